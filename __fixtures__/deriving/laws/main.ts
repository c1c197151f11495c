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
const adding = definst(Merge)`local; for number; merge(a, b) { return a + b }`;

const link = Merge.__classy__;
console.log(Object.keys(Merge), Array.from(link.locals.keys()), summon(Merge)`number`.__classy__.samples?.({ nat: () => "nat" }));
for (const instance of [summon(Merge)`number`, adding]) {
  console.log(link.laws?.(instance).map(({ name, parameters, check }) => [name, parameters.join(" "), check(1)]));
}

// Waived laws
const Rule = deftypeclass`
  lawless(value: T) { return "default" }
  @law holds(a: T, f: (a: T, ...more: T[]) => Promise<void>, test: (a: unknown) => a is T) { return true }
`;
definst(Rule)`for number; lawless; lawless() { return "waived" }`;
definst(Rule)`for string; lawless() { return "a method" }`;
definst(Rule)`
  for boolean
  lawless
  (value) { return "a method on two lines" }
`;
const local = definst(Rule)`
  local
  lawless
  for bigint
  @samples arbitrary(fc) { return fc.bigInt() }
`;

for (const instance of [summon(Rule)`number`, summon(Rule)`string`, summon(Rule)`boolean`, local])
  console.log(instance.lawless(), instance.__classy__.lawless);
