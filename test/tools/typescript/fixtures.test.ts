import { test } from "vitest";
import { errorFixtures, programFixtures } from "../../support/fixtures.ts";
import { assertTypedForm } from "./support/typed-form.ts";

test.each(errorFixtures)("the checker gives the build's error for $name", ({ filename, source }) => {
  assertTypedForm(filename, source);
});

test.each(programFixtures)("TypeScript can read the typed form of $name", ({ files }) => {
  for (const [filename, source] of Object.entries(files)) assertTypedForm(filename, source);
});
