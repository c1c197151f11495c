import { definst, deftypeclass, summon } from "classy.macro";

const Merge = deftypeclass`
  abstract merge(a: T, b: T): T;
  @law idempotent(a, times: number[]) { return this.merge(a, a) === a }
`;
definst(Merge)`
  for number;
  merge(a, b) { return Math.max(a, b) }
  @samples arbitrary(fc) { return fc.nat() }
`;
const adding = definst(Merge)`local; lawless; for number; merge(a, b) { return a + b }`;

const link = Merge.__classy__;
console.log(Object.keys(Merge), Array.from(link.locals.keys()), summon(Merge)`number`.__classy__.samples?.({ nat: () => "nat" }));
for (const instance of [summon(Merge)`number`, adding]) {
  console.log(link.laws?.(instance).map(({ name, parameters, check }) => [name, parameters.join(" "), check(1)]));
}
