
// Type classes
const Print = /*#__PURE__*/ classy$typeClass({
  name: "Print",
  methods: {
    print: {
      abstract: true,
      picks: [0],
      takes: ["$T"],
      gives: "?",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).print)(...args);
        return find(args[0]).print(...args);
      },
    },
  },
});
const Zero = /*#__PURE__*/ classy$typeClass({
  name: "Zero",
  methods: {
    zero: { abstract: true, takes: [], gives: "$T" },
  },
  features: [classy$narrowing],
});
const Reset = /*#__PURE__*/ classy$typeClass({
  name: "Reset",
  methods: {
    reset: {
      abstract: true,
      picks: [0],
      takes: ["$T"],
      gives: "?",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).reset)(...args);
        return find(args[0]).reset(...args);
      },
    },
  },
});
const Log = /*#__PURE__*/ classy$typeClass({
  name: "Log",
  methods: {
    log: {
      abstract: true,
      picks: [0],
      takes: ["$T"],
      gives: "?",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).log)(...args);
        return find(args[0]).log(...args);
      },
    },
  },
});
const Loop = /*#__PURE__*/ classy$typeClass({
  name: "Loop",
  methods: {
    loop: {
      abstract: true,
      picks: [0],
      takes: ["$T"],
      gives: "?",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).loop)(...args);
        return find(args[0]).loop(...args);
      },
    },
  },
});

// Types
const Box = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Box",
  build(fields, tag) {
    const { content = classy$missingField(tag, "content") } = fields ?? {};
    return { __struct__: tag, content };
  },
  parameters: ["T"],
  types: { content: "$T" },
});

// Instances
classy$instance(Print, classy$origin, {
  for: ["number"],
  methods: (self) => ({
    print(value) { return "#" + value; },
  }),
});
classy$instance(Print, classy$origin, {
  for: ["string"],
  methods: (self) => ({
    print(value) { return "'" + value + "'"; },
  }),
});
classy$instance(Print, classy$origin, {
  for: [["Array", "$T"]],
  arguments: classy$matchArguments,
  where: classy$where(["T"], [Print, "$T"]),
  methods: (self, T) => ({
    print(items) { return "[" + items.map(T.print) + "]"; },
  }),
});
classy$instance(Print, classy$origin, {
  for: [["Set", "$Item"]],
  arguments: classy$matchArguments,
  where: classy$where(["Item"], [Print, "$Item"]),
  methods: (self, Item) => ({
    print(items) { return "{" + Array.from(items).map(Item.print) + "}"; },
  }),
});
classy$instance(Print, classy$origin, {
  for: [["Map", "$K", "$V"]],
  arguments: classy$matchArguments,
  where: classy$where(["K", "V"], [Print, "$K"], [Print, "$V"]),
  methods: (self, K, V) => ({
    print(map) { return Array.from(map).map(([key, value]) => K.print(key) + "=" + V.print(value)).join(" "); },
  }),
});
classy$instance(Print, classy$origin, {
  for: [["named", "Box", Box, "$T"]],
  arguments: classy$matchClassArguments,
  where: classy$where(["T"], [Print, "$T"]),
  methods: (self, T) => ({
    print(box) { return "box " + T.print(box.content); },
  }),
});
classy$instance(Zero, classy$origin, {
  for: ["number"],
  methods: (self) => ({
    zero() { return 0; },
  }),
});
classy$instance(Zero, classy$origin, {
  for: ["string"],
  methods: (self) => ({
    zero() { return ""; },
  }),
});
classy$instance(Zero, classy$origin, {
  for: [["tuple", "$A", "$B"]],
  arguments: classy$matchArguments,
  where: classy$where(["A", "B"], [Zero, "$A"], [Zero, "$B"]),
  methods: (self, A, B) => ({
    zero() { return [A.zero(), B.zero()]; },
  }),
});
classy$instance(Reset, classy$origin, {
  for: [["Array", "$T"]],
  arguments: classy$matchArguments,
  where: classy$where(["T"], [Print, "$T"], [Zero, "$T"]),
  methods: (self, T) => ({
    reset(items) { return T.print(items[0]) + " to " + T.print(T.zero()); },
  }),
});
classy$instance(Log, classy$origin, {
  for: ["$T"],
  takesUnion: classy$takesUnion,
  where: classy$where(["T"], [Print, "$T"]),
  methods: (self, T) => ({
    log(value) { return T.print(value); },
  }),
}, {
  for: ["boolean"],
  methods: (self) => ({
    log() { return "flag"; },
  }),
}, {
  for: ["unknown"],
  takesUnion: classy$takesUnion,
  methods: (self) => ({
    log() { return "opaque"; },
  }),
});
classy$instance(Loop, classy$origin, {
  for: ["$T"],
  takesUnion: classy$takesUnion,
  where: classy$where(["T"], [Loop, "$T"]),
  methods: (self, T) => ({
    loop() { return "never"; },
  }),
});

// Calls
console.log(Print.print([1, ["a", []], new Set([2])]), Print.print(new Map([["a", [1]]])));
console.log(Print.print(Box.new({ content: [1] })), (classy$summoned2.instance ?? classy$summon(classy$summoned2, Print)).print([1, "a"]));
console.log((classy$summoned3.instance ?? classy$summon(classy$summoned3, classy$withTuples(Zero))).zero(), Reset.reset([5, 6]));
attempt(() => Print.print([new Date()]));
attempt(() => (classy$summoned4.instance ?? classy$summon(classy$summoned4, Print)));
attempt(() => (classy$summoned5.instance ?? classy$summon(classy$summoned5, Print, Box)));
attempt(() => (classy$summoned6.instance ?? classy$summon(classy$summoned6, Print)));
attempt(() => Loop.loop(1));
console.log([1, true, [1], [1, true], null].map(Log.log));
classy$instance(Print, classy$origin, {
  for: ["boolean"],
  methods: (self) => ({
    print(value) { return value ? "yes" : "no"; },
  }),
});
console.log([true, [1, true]].map(Log.log));

const cyclic: unknown[] = [];
cyclic.push(cyclic, cyclic);
const Size = /*#__PURE__*/ classy$typeClass({
  name: "Size",
  methods: {
    size: {
      abstract: true,
      picks: [0],
      takes: ["$T"],
      gives: "?",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).size)(...args);
        return find(args[0]).size(...args);
      },
    },
  },
});
classy$instance(Size, classy$origin, {
  for: [["Array", "$T"]],
  arguments: classy$matchArguments,
  where: classy$where(["T"], [Size, "$T"]),
  methods: (self, T) => ({
    size(items) { return items.length; },
  }),
});
console.log(Size.size(cyclic));

const printerFor = (type: unknown) => classy$summon(classy$summoned7, classy$withForms(Print, classy$summoned7), type);
console.log(printerFor(Number).print([1]), printerFor(String).print(["a"]), printerFor(String) === printerFor(String));

function attempt(action: () => unknown) {
  try {
    console.log("no error:", action());
  } catch (error) {
    console.log(String(error));
  }
}
