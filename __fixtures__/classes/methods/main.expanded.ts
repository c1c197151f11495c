
function Stack$onPush$default() { return (item) => "pushed " + item; }
function Stack$new(...items) { return Stack.struct({ items: Stack$tidy(items) }); }
function Stack$empty() { return Stack.new(); }
function Stack$limit() { return 10; }
function Stack$tidy(items) { return items.filter((item) => item !== null); }
function Stack$top(self) { return self.items.at(-1); }
function Stack$size(self) { return self.items.length; }
function Stack$peek(self) { return Stack$top(self) + "/" + Stack$size$dispatch(self) + "/" + self.size + "/" + Stack$tidy([null, 1]); }
function Stack$push(self, item, ...more) { return { ...self, items: [...self.items, item, ...more] }; }
function Stack$map(self, change = (item) => item) { return self.items.map(change); }
function Stack$notify(self) { return [self.onPush(1), self.onPop?.(2), Stack$size$dispatch(self)]; }
function Stack$nested(self) {
  const other = { name: "other", read() { return this.name; } };
  return [[0].map(() => Stack$size$dispatch(self)), other.read(), Stack$size$dispatch(self), Stack$size$dispatch(self)];
}
function* Stack$each(self) { yield* self.items; }
async function Stack$total(self) { return (await Promise.all(Stack$each$dispatch(self))).reduce((sum, item) => sum + item, 0); }
async function* Stack$later(self) { yield await Stack$total$dispatch(self); }
function Stack$odd_name(self) { return Stack$size$dispatch(self); }
function Stack$build(fields, tag) {
  const { items = [], onPush = Stack$onPush$default(), onPop = null, size = "a field" } = fields ?? {};
  return { __struct__: tag, items, onPush, onPop, size };
}
function Stack$struct(fields) { return Stack$build(fields, "Stack"); }
const Stack$tables = /*#__PURE__*/ classy$newTables("size", "peek", "push", "map", "notify", "nested", "each", "total", "later", "odd name");
function Stack$size$dispatch(self) {
  const tag = self?.__struct__;
  switch (tag) {
    case "Stack": return Stack$size(self);
  }
  return (Stack$tables.size[tag] ?? classy$unknownTag("Stack", "size", self))(...arguments);
}
function Stack$peek$dispatch(self) {
  const tag = self?.__struct__;
  switch (tag) {
    case "Stack": return Stack$peek(self);
  }
  return (Stack$tables.peek[tag] ?? classy$unknownTag("Stack", "peek", self))(...arguments);
}
function Stack$push$dispatch(self, ...args) {
  const tag = self?.__struct__;
  switch (tag) {
    case "Stack": return Stack$push(self, ...args);
  }
  return (Stack$tables.push[tag] ?? classy$unknownTag("Stack", "push", self))(...arguments);
}
function Stack$map$dispatch(self, arg1) {
  const tag = self?.__struct__;
  switch (tag) {
    case "Stack": return Stack$map(self, arg1);
  }
  return (Stack$tables.map[tag] ?? classy$unknownTag("Stack", "map", self))(...arguments);
}
function Stack$notify$dispatch(self) {
  const tag = self?.__struct__;
  switch (tag) {
    case "Stack": return Stack$notify(self);
  }
  return (Stack$tables.notify[tag] ?? classy$unknownTag("Stack", "notify", self))(...arguments);
}
function Stack$nested$dispatch(self) {
  const tag = self?.__struct__;
  switch (tag) {
    case "Stack": return Stack$nested(self);
  }
  return (Stack$tables.nested[tag] ?? classy$unknownTag("Stack", "nested", self))(...arguments);
}
function Stack$each$dispatch(self) {
  const tag = self?.__struct__;
  switch (tag) {
    case "Stack": return Stack$each(self);
  }
  return (Stack$tables.each[tag] ?? classy$unknownTag("Stack", "each", self))(...arguments);
}
function Stack$total$dispatch(self) {
  const tag = self?.__struct__;
  switch (tag) {
    case "Stack": return Stack$total(self);
  }
  return (Stack$tables.total[tag] ?? classy$unknownTag("Stack", "total", self))(...arguments);
}
function Stack$later$dispatch(self) {
  const tag = self?.__struct__;
  switch (tag) {
    case "Stack": return Stack$later(self);
  }
  return (Stack$tables.later[tag] ?? classy$unknownTag("Stack", "later", self))(...arguments);
}
function Stack$odd_name$dispatch(self) {
  const tag = self?.__struct__;
  switch (tag) {
    case "Stack": return Stack$odd_name(self);
  }
  return (Stack$tables["odd name"][tag] ?? classy$unknownTag("Stack", "odd name", self))(...arguments);
}
const Stack = {
  struct: Stack$struct,
  new: Stack$new,
  is: (value) => classy$tagOf(value) in Stack.__classy__.family,
  empty: Stack$empty,
  limit: Stack$limit,
  size: Stack$size,
  peek: Stack$peek,
  push: Stack$push,
  map: Stack$map,
  notify: Stack$notify,
  nested: Stack$nested,
  each: Stack$each,
  total: Stack$total,
  later: Stack$later,
  "odd name": Stack$odd_name,
  dispatch: {
    size: Stack$size$dispatch,
    peek: Stack$peek$dispatch,
    push: Stack$push$dispatch,
    map: Stack$map$dispatch,
    notify: Stack$notify$dispatch,
    nested: Stack$nested$dispatch,
    each: Stack$each$dispatch,
    total: Stack$total$dispatch,
    later: Stack$later$dispatch,
    "odd name": Stack$odd_name$dispatch,
  },
  __classy__: {
    version: 1,
    tag: "Stack",
    parents: [],
    defaults: { items: () => [], onPush: Stack$onPush$default, onPop: null, size: "a field" },
    build: Stack$build,
    family: { __proto__: null, Stack: () => Stack },
    tables: Stack$tables,
    parameters: ["T"],
    types: () => ({ items: ["Array", "$T"] }),
  },
};

const stack = Stack.push(Stack.new(1, null, 2), 3, 4);
console.log(stack.items, Stack.peek(stack), Stack.map(stack), Stack.notify(stack), Stack.nested(stack));
console.log(Stack.empty().items, Stack.limit(), Stack["odd name"](stack));
console.log(["top", "tidy"].map((name) => name in Stack), Object.keys(Stack.dispatch));
Stack.later(stack).next().then(console.log);
