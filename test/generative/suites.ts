import fc from "fast-check";
import { checkAgreement } from "./agreement/check.ts";
import { checkClasses } from "./classes/check.ts";
import { classPrograms } from "./classes/programs.ts";
import { fuzzDecoder } from "./decoder/check.ts";
import { checkIdentity } from "./identity/check.ts";
import { identityPrograms } from "./identity/programs.ts";
import { checkMutant } from "./mutation/check.ts";
import { mutants } from "./mutation/mutants.ts";
import { checkOrder } from "./order/check.ts";
import { orderPrograms } from "./order/programs.ts";
import { checkAgainstReleases } from "./releases/check.ts";
import { checkStoredTypes } from "./stored/check.ts";
import { checkTypeClasses } from "./typeclasses/check.ts";
import { typeClassPrograms } from "./typeclasses/programs.ts";
import { checkWireOptions } from "./wire/check.ts";

/** How many inputs had each outcome. */
export type Tally = Record<string, number>;

function suite<Input>(inputs: fc.Arbitrary<Input>, check: (input: Input) => string) {
  return (seed: number, count: number): Tally => {
    const tally: Tally = {};
    const property = fc.property(inputs, (input) => {
      const outcome = check(input);
      tally[outcome] = (tally[outcome] ?? 0) + 1;
    });
    fc.assert(property, { seed, numRuns: count, unbiased: true, includeErrorInReport: true });
    return tally;
  };
}

/** Each checks `count` inputs, and throws the smallest failing one that it can find. */
export const SUITES = {
  classes: suite(classPrograms, checkClasses),
  typeclasses: suite(typeClassPrograms, checkTypeClasses),
  identity: suite(identityPrograms, checkIdentity),
  order: suite(orderPrograms, checkOrder),
  mutants: suite(mutants, checkMutant),
  stored: checkStoredTypes,
  wire: (seed: number, count: number) => checkWireOptions(seed, count),
  decoder: (seed: number, count: number) => fuzzDecoder(seed, count),
  agreement: checkAgreement,
  releases: checkAgainstReleases,
};

export type SuiteName = keyof typeof SUITES;
