import { defclass, definst, deftypeclass, summon } from "classy.macro";
import { checkLaws } from "classy.macro/testing";
import { expect, test } from "vitest";

const Add = deftypeclass`
  abstract add(a: T, b: T): T;
  @law associative(a: T, b: T, c: T) {
    return String(this.add(this.add(a, b), c)) === String(this.add(a, this.add(b, c)));
  }
`;
const Zero = deftypeclass`
  extends Add;
  abstract zero(): T;
  @law isIdempotent() { return String(this.add(this.zero(), this.zero())) === String(this.zero()) }
`;
definst(Add)`for number; lawless; add(a, b) { return a + b / 2 }`;
definst(Add)`for bigint; add(a, b) { return a + b }`;
definst(Zero)`for number; zero() { return 0 }`;

const statuses = ({ instances }) =>
  Object.fromEntries(
    instances.map(({ instance, laws }) => [instance, laws.map(({ status }) => status).join()]),
  );

test("a lawless instance is waived, with one that borrows it, and is no stand-in for a type variable", async () => {
  const Metres = defclass`deriving Add via number; value = 0;`;
  definst(Add)`for [T]; where T: Add; add([a], [b]) { return [T.add(a, b)] }`;
  definst(
    Add,
  )`for Set<T>; where T: Zero & ${deftypeclass`abstract none(): T;`}; lawless; add(a) { return a }`;
  const report = await checkLaws(Add, { seed: 1 });
  expect(report).toMatchObject({ passed: 2, failed: 0, skipped: 0, waived: 3 });
  expect(statuses(report)).toEqual({
    number: "waived",
    bigint: "passed",
    [Metres.new().__struct__]: "waived",
    "[T]": "passed",
    "Set<T>": "waived",
  });
  expect(await checkLaws(summon(Add)`number`)).toMatchObject({ passed: 0, waived: 1 });
});

test("a subclass's instance is excused only the laws of the methods that it inherits", async () => {
  const own = definst(Zero)`local; for number; add(a, b) { return a - b } zero() { return 0 }`;
  const excused = definst(Zero)`local; lawless; for number; add(a, b) { return a - b } zero() { return 1 }`;
  const { message, report } = await checkLaws(Zero, { seed: 1 }).catch((error) => error);
  expect(Object.values(statuses(report))).toEqual(["waived,passed", "failed,passed", "waived,waived"]);
  expect(message).toMatch(/^3 instances: 2 laws held, 1 failed, 3 waived .*\nFAIL Zero for own /);
  await expect(checkLaws(own)).rejects.toThrow("associative");
  expect(await checkLaws(excused)).toMatchObject({ waived: 2 });
});
