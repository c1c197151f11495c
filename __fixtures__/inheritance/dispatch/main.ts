import { defclass } from "classy.macro";

function attempt(action: () => unknown) {
  try {
    return action();
  } catch (error) {
    return String(error);
  }
}

const Node = defclass`
  name(this, suffix = "") { return "node" + suffix }
  label(this) { return "<" + this.name("!") + ">" }
  toString(this) { return this.label() }
  version() { return 1 }
  new(unused) { return Node.struct() }
`;
const Leaf = defclass`
  extends Node;
  size = 1;
  name(this, suffix = "") { return "leaf of " + super.name(suffix) }
  version() { return super.version() + 1 }
  private secret(this) { return "leaf's" }
  reveal(this) { return this.secret() }
`;
const Bud = defclass`
  extends Leaf;
  name(self, suffix = "", extra = "") { return "bud of " + super.name(suffix) + extra }
  secret(this) { return "bud's" }
`;
const Stem = defclass`extends Node;`;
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
