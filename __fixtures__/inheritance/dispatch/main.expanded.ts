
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
function Node$build(fields, tag) {
  return { __struct__: tag };
}
function Node$struct(fields) { return Node$build(fields, "Node"); }
const Node$tables = /*#__PURE__*/ classy$newTables("name", "label", "toString");
function Node$name$dispatch(self, arg1, arg2) {
  const tag = self?.__struct__;
  switch (tag) {
    case "Node": case "Stem": return Node$name(self, arg1, arg2);
    case "Leaf": return Leaf$name(self, arg1, arg2);
    case "Bud": return Bud$name(self, arg1, arg2);
  }
  return (Node$tables.name[tag] ?? classy$unknownTag("Node", "name", self))(...arguments);
}
function Node$label$dispatch(self) {
  const tag = self?.__struct__;
  switch (tag) {
    case "Node": case "Leaf": case "Bud": case "Stem": return Node$label(self);
  }
  return (Node$tables.label[tag] ?? classy$unknownTag("Node", "label", self))(...arguments);
}
function Node$toString$dispatch(self) {
  const tag = self?.__struct__;
  switch (tag) {
    case "Node": case "Leaf": case "Bud": case "Stem": return Node$toString(self);
  }
  return (Node$tables.toString[tag] ?? classy$unknownTag("Node", "toString", self))(...arguments);
}
const Node = {
  struct: Node$struct,
  new: Node$new,
  is: (value) => classy$tagOf(value) in Node.__classy__.family,
  name: Node$name,
  label: Node$label,
  toString: Node$toString,
  version: Node$version,
  dispatch: {
    name: Node$name$dispatch,
    label: Node$label$dispatch,
    toString: Node$toString$dispatch,
  },
  __classy__: {
    version: 1,
    tag: "Node",
    parents: [],
    defaults: {},
    build: Node$build,
    family: { __proto__: null, Node: () => Node, Leaf: () => Leaf, Bud: () => Bud, Stem: () => Stem },
    tables: Node$tables,
  },
};
function Leaf$name(self, suffix = "") { return "leaf of " + Node$name(self, suffix); }
function Leaf$version() { return Node$version() + 1; }
function Leaf$secret(self) { return "leaf's"; }
function Leaf$reveal(self) { return Leaf$secret(self); }
function Leaf$build(fields, tag) {
  const { size = 1 } = fields ?? {};
  return { __struct__: tag, size };
}
function Leaf$struct(fields) { return Leaf$build(fields, "Leaf"); }
const Leaf$tables = /*#__PURE__*/ classy$newTables("reveal");
function Leaf$reveal$dispatch(self) {
  const tag = self?.__struct__;
  switch (tag) {
    case "Leaf": case "Bud": return Leaf$reveal(self);
  }
  return (Leaf$tables.reveal[tag] ?? classy$unknownTag("Leaf", "reveal", self))(...arguments);
}
const Leaf = {
  struct: Leaf$struct,
  new: Leaf$struct,
  is: (value) => classy$tagOf(value) in Leaf.__classy__.family,
  name: Leaf$name,
  label: Node$label,
  toString: Node$toString,
  version: Leaf$version,
  reveal: Leaf$reveal,
  dispatch: {
    name: Node$name$dispatch,
    label: Node$label$dispatch,
    toString: Node$toString$dispatch,
    reveal: Leaf$reveal$dispatch,
  },
  __classy__: {
    version: 1,
    tag: "Leaf",
    parents: [Node],
    defaults: { size: 1 },
    build: Leaf$build,
    family: { __proto__: null, Leaf: () => Leaf, Bud: () => Bud },
    tables: Leaf$tables,
  },
};
function Bud$name(self, suffix = "", extra = "") { return "bud of " + Leaf$name(self, suffix) + extra; }
function Bud$secret(self) { return "bud's"; }
function Bud$build(fields, tag) {
  const { size = 1 } = fields ?? {};
  return { __struct__: tag, size };
}
function Bud$struct(fields) { return Bud$build(fields, "Bud"); }
const Bud$tables = /*#__PURE__*/ classy$newTables("secret");
function Bud$secret$dispatch(self) {
  const tag = self?.__struct__;
  switch (tag) {
    case "Bud": return Bud$secret(self);
  }
  return (Bud$tables.secret[tag] ?? classy$unknownTag("Bud", "secret", self))(...arguments);
}
const Bud = {
  struct: Bud$struct,
  new: Bud$struct,
  is: (value) => classy$tagOf(value) in Bud.__classy__.family,
  name: Bud$name,
  label: Node$label,
  toString: Node$toString,
  version: Leaf$version,
  reveal: Leaf$reveal,
  secret: Bud$secret,
  dispatch: {
    name: Node$name$dispatch,
    label: Node$label$dispatch,
    toString: Node$toString$dispatch,
    reveal: Leaf$reveal$dispatch,
    secret: Bud$secret$dispatch,
  },
  __classy__: {
    version: 1,
    tag: "Bud",
    parents: [Leaf],
    defaults: { size: 1 },
    build: Bud$build,
    family: { __proto__: null, Bud: () => Bud },
    tables: Bud$tables,
  },
};
function Stem$build(fields, tag) {
  return { __struct__: tag };
}
function Stem$struct(fields) { return Stem$build(fields, "Stem"); }
const Stem = {
  struct: Stem$struct,
  new: Stem$struct,
  is: (value) => classy$tagOf(value) in Stem.__classy__.family,
  name: Node$name,
  label: Node$label,
  toString: Node$toString,
  version: Node$version,
  dispatch: {
    name: Node$name$dispatch,
    label: Node$label$dispatch,
    toString: Node$toString$dispatch,
  },
  __classy__: {
    version: 1,
    tag: "Stem",
    parents: [Node],
    defaults: {},
    build: Stem$build,
    family: { __proto__: null, Stem: () => Stem },
  },
};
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
