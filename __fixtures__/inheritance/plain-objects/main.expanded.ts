
const defaults = {
  tags: ["a", { deep: [] }],
  since: new Date(0),
  missing: undefined,
  size: 1,
  double: (value: { size: number }) => value.size * 2,
  triple(value: { size: number }) { return this.double(value) + value.size },
};
const Item$calls = { this: { double: null, triple: null } };
const Item = /*#__PURE__*/ classy$linkClass(classy$origin, {
  tag: "Item",
  parents: [["defaults", () => defaults]],
  extend: (build) => (fields, tag) => {
    const value = build(fields, tag);
    ({ size: value.size = 2 } = fields ?? {});
    return value;
  },
  defaults: { size: 2 },
  methods: {
    report(self) { return Item$calls.this.double(self) + " " + Item$calls.this.triple(self); },
  },
  calls: Item$calls,
  bind: classy$bindCalls,
  readTag: (value) => value?.__struct__,
});
const Big$calls = { super: { double: null } };
const Big = classy$linkClass(classy$origin, {
  tag: "Big",
  parents: [["Item", () => Item], ["a parent", () => ({ extra: [1] })]],
  methods: {
    double(self) { return Big$calls.super.double(self) * 10; },
  },
  calls: Big$calls,
  bind: classy$bindCalls,
});
const [first, second] = [Big.new(), Big.new()];

console.log(first, Item.report(Item.new()), Item.report(first));
console.log(first.tags[1].deep === second.tags[1].deep, first.since === second.since, first.extra === second.extra);
