
function attempt(action: () => unknown) {
  try {
    return action();
  } catch (error) {
    return String(error);
  }
}

function Node$name(self, suffix = "") { return "node" + suffix; }
function Node$label(self) { return "<" + Node$name$dispatch(self, "!") + ">"; }
function Node$toString(self) { return Node$label$dispatch(self); }
function Node$version() { return 1; }
function Node$new(unused) { return Node.struct(); }
const Node$dispatchers = {};
function Node$name$dispatch(self, arg1, arg2) {
  switch (self?.__struct__) {
    case "Node": case "Stem": return Node$name(self, arg1, arg2);
    case "Leaf": return Leaf$name(self, arg1, arg2);
    case "Bud": return Bud$name(self, arg1, arg2);
  }
  return Node$dispatchers.name(...arguments);
}
function Node$label$dispatch(self) {
  switch (self?.__struct__) {
    case "Node": case "Leaf": case "Bud": case "Stem": return Node$label(self);
  }
  return Node$dispatchers.label(...arguments);
}
function Node$toString$dispatch(self) {
  switch (self?.__struct__) {
    case "Node": case "Leaf": case "Bud": case "Stem": return Node$toString(self);
  }
  return Node$dispatchers.toString(...arguments);
}
const Node = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Node",
  build(fields, tag) {
    return { __struct__: tag };
  },
  methods: {
    name: Node$name,
    label: Node$label,
    toString: Node$toString,
  },
  statics: {
    version: Node$version,
    new: Node$new,
  },
  descendants: { Leaf: () => Leaf, Bud: () => Bud, Stem: () => Stem },
  switches: { name: Node$name$dispatch, label: Node$label$dispatch, toString: Node$toString$dispatch },
  dispatchers: Node$dispatchers,
  dispatcher: classy$tableDispatcher,
  readTag: (value) => value?.__struct__,
});
function Leaf$name(self, suffix = "") { return "leaf of " + Node$name(self, suffix); }
function Leaf$version() { return Node$version() + 1; }
function Leaf$secret(self) { return "leaf's"; }
function Leaf$reveal(self) { return Leaf$secret(self); }
const Leaf$dispatchers = {};
function Leaf$reveal$dispatch(self) {
  switch (self?.__struct__) {
    case "Leaf": case "Bud": return Leaf$reveal(self);
  }
  return Leaf$dispatchers.reveal(...arguments);
}
const Leaf = /*#__PURE__*/ classy$openSubclass(classy$origin, [Node], {
  tag: "Leaf",
  build(fields, tag) {
    const { size = 1 } = fields ?? {};
    return { __struct__: tag, size };
  },
  defaults: { size: 1 },
  methods: {
    name: Leaf$name,
    reveal: Leaf$reveal,
  },
  statics: {
    version: Leaf$version,
  },
  descendants: { Bud: () => Bud },
  switches: { reveal: Leaf$reveal$dispatch },
  dispatchers: Leaf$dispatchers,
  dispatcher: classy$tableDispatcher,
});
function Bud$name(self, suffix = "", extra = "") { return "bud of " + Leaf$name(self, suffix) + extra; }
function Bud$secret(self) { return "bud's"; }
const Bud = /*#__PURE__*/ classy$openSubclass(classy$origin, [Leaf], {
  tag: "Bud",
  build(fields, tag) {
    const { size = 1 } = fields ?? {};
    return { __struct__: tag, size };
  },
  methods: {
    name: Bud$name,
    secret: Bud$secret,
  },
  dispatcher: classy$tableDispatcher,
});
const Stem = /*#__PURE__*/ classy$openSubclass(classy$origin, [Node], {
  tag: "Stem",
  build(fields, tag) {
    return { __struct__: tag };
  },
});
const values = structuredClone([Node.new(), Leaf.new({ size: 2 }), Bud.new(), Stem.new()]);

console.log(values, values.map((value) => Node.dispatch.toString(value)));
console.log(Node.name(values[2]), Leaf.dispatch.name(values[2], "?", "+"), Bud.reveal(values[2]));
console.log(Stem.version(), Bud.version(), "version" in Bud.dispatch, "secret" in Leaf);
console.log([Node, Leaf, Bud, Stem].map(({ is }) => values.map(is)));
for (const __struct__ of ["Wolf", "__proto__", "constructor", "toString", 1, undefined]) {
  console.log(Node.is({ __struct__ }), attempt(() => Node.dispatch.label({ __struct__ })));
}
console.log(attempt(() => Leaf.dispatch.reveal(null)));
console.log([null, undefined, 1, "Node", { __struct__: ["Node"] }, { get __struct__() { throw 1 } }].map(Node.is));
