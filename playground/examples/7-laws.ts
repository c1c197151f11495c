import { definst, deftypeclass } from "classy.macro";
import { checkLaws } from "classy.macro/testing";

// A law must hold for every instance.
// Untick "laws" below to leave it out of the code.
const Merge = deftypeclass`
  abstract merge(a: T, b: T): T;
  @law orderDoesNotCount(a: T, b: T) {
    return this.merge(a, b) === this.merge(b, a);
  }
`;

definst(Merge)`
  for boolean;
  merge(a, b) {
    return a || b;
  }
`;

// This one breaks it. Try: a > b ? a : b
definst(Merge)`
  for string;
  merge(a, b) {
    return a + b;
  }
`;

await checkLaws(Merge, { seed: 1 }).then(
  ({ passed }) => console.log(passed, "laws held"),
  (error) => console.log(error.message),
);
