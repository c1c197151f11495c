
const defaults = {
  tags: ["a", { deep: [] }],
  since: new Date(0),
  missing: undefined,
  size: 1,
  double: (value: { size: number }) => value.size * 2,
  triple(value: { size: number }) { return this.double(value) + value.size },
};
function Item$report(self) { return Item$calls.this.double(self) + " " + Item$calls.this.triple(self); }
const Item$calls = { this: { double: null, triple: null } };
const Item = /*#__PURE__*/ classy$link({
  tag: "Item",
  parents: [["defaults", () => defaults]],
  defaults: { size: 2 },
  methods: { report: Item$report },
  extend: (build) => (fields, tag) => {
    const value = build(fields, tag);
    const { size = 2 } = fields ?? {};
    value.size = size;
    return value;
  },
  bind: (...linked) => classy$bindCalls(Item$calls, ...linked),
});
function Big$double(self) { return Big$calls.super.double(self) * 10; }
const Big$calls = { super: { double: null } };
const Big = classy$link({
  tag: "Big",
  parents: [["Item", () => Item], ["a parent", () => ({ extra: [1] })]],
  methods: { double: Big$double },
  bind: (...linked) => classy$bindCalls(Big$calls, ...linked),
});
const [first, second] = [Big.new(), Big.new()];

console.log(first, Item.report(Item.new()), Item.report(first));
console.log(first.tags[1].deep === second.tags[1].deep, first.since === second.since, first.extra === second.extra);
