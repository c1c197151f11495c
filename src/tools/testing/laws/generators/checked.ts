import { checksOf } from "../../../../library/helpers/classes/checks.ts";
import type { Class } from "../../../../library/helpers/classes/link-format.ts";
import { type Generators, NoGenerator, type Values } from "./context.ts";

/** fast-check filters without end, so at least `NEEDED` of `TRIES` values must pass. */
const TRIES = 1000;
const NEEDED = 5;
const REFUSED = Symbol("refused");

/** What `make` gives for each input, but for the values that a `@check` of the class refuses. */
export function passingValues(
  { fc }: Generators,
  owner: unknown,
  inputs: Values,
  make: (input: never) => unknown,
): Values {
  const link = (owner as Partial<Class> | undefined)?.__classy__;
  if (!link || checksOf(link).length === 0) return inputs.map((input) => make(input as never));
  const values = inputs.map((input) => {
    try {
      return make(input as never);
    } catch {
      // A check that throws leaves no value either.
      return REFUSED;
    }
  });
  const passes = (value: unknown): boolean => value !== REFUSED;
  const hasEnough = (numRuns: number): boolean =>
    fc.sample(values, { numRuns, seed: 0 }).filter(passes).length >= NEEDED;
  if (hasEnough(20) || hasEnough(TRIES)) return values.filter(passes);
  throw new NoGenerator(`${link.tag}, since random values hardly ever pass its @check`);
}
