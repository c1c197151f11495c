
function Stack$onPush$default() { return (item) => "pushed " + item; }
function Stack$tidy(items) { return items.filter((item) => item !== null); }
function Stack$top(self) { return self.items.at(-1); }
const Stack$dispatchers = {};
const Stack = /*#__PURE__*/ classy$openClass(() => "classy.macro:main.ts", {
  tag: "Stack",
  build(fields, tag) {
    const { items = [], onPush = Stack$onPush$default(), onPop = null, size = "a field" } = fields ?? {};
    return { __struct__: tag, items, onPush, onPop, size };
  },
  parameters: ["T"],
  types: { items: ["Array", "$T"] },
  defaults: { items: () => [], onPush: Stack$onPush$default, onPop: null, size: "a field" },
  methods: {
    size(self) { return self.items.length; },
    peek(self) { return Stack$top(self) + "/" + Stack$dispatchers.size(self) + "/" + self.size + "/" + Stack$tidy([null, 1]); },
    push(self, item, ...more) { return { ...self, items: [...self.items, item, ...more] }; },
    map(self, change = (item) => item) { return self.items.map(change); },
    notify(self) { return [self.onPush(1), self.onPop?.(2), Stack$dispatchers.size(self)]; },
    nested(self) {
  const other = { name: "other", read() { return this.name; } };
  return [[0].map(() => Stack$dispatchers.size(self)), other.read(), Stack$dispatchers.size(self), Stack$dispatchers.size(self)];
},
    *each(self) { yield* self.items; },
    async total(self) { return (await Promise.all(Stack$dispatchers.each(self))).reduce((sum, item) => sum + item, 0); },
    async *later(self) { yield await Stack$dispatchers.total(self); },
    "odd name"(self) { return Stack$dispatchers.size(self); },
  },
  statics: {
    new(...items) { return Stack.struct({ items: Stack$tidy(items) }); },
    empty() { return Stack.new(); },
    limit() { return 10; },
  },
  versions(made) {
    made.__classy__.inferred = { onPush: ["T"] };
  },
  dispatchers: Stack$dispatchers,
  dispatcher: classy$tableDispatcher,
  readTag: (value) => value?.__struct__,
});

const stack = Stack.push(Stack.new(1, null, 2), 3, 4);
console.log(stack.items, Stack.peek(stack), Stack.map(stack), Stack.notify(stack), Stack.nested(stack));
console.log(Stack.empty().items, Stack.limit(), Stack["odd name"](stack));
console.log(["top", "tidy"].map((name) => name in Stack), Object.keys(Stack.dispatch));
Stack.later(stack).next().then(console.log);
