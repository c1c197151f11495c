import { defclass } from "classy.macro";

const defaults = {
  tags: ["a", { deep: [] }],
  since: new Date(0),
  missing: undefined,
  size: 1,
  double: (value: { size: number }) => value.size * 2,
  triple(value: { size: number }) { return this.double(value) + value.size },
};
const Item = defclass`
  extends defaults;
  size = 2;
  report(this) { return this.double() + " " + this.triple() }
`;
const Big = defclass`
  extends Item, ${{ extra: [1] }};
  double(this) { return super.double() * 10 }
`;
const [first, second] = [Big.new(), Big.new()];

console.log(first, Item.report(Item.new()), Item.report(first));
console.log(first.tags[1].deep === second.tags[1].deep, first.since === second.since, first.extra === second.extra);
