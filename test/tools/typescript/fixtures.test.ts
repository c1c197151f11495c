import { expect, test } from "vitest";
import { expandWithCore } from "../../generative/twins.ts";
import { errorFixtures, programFixtures } from "../../support/fixtures.ts";
import { assertTypedForm } from "./support/typed-form.ts";

test.each(errorFixtures)("the checker gives the build's error for $name", ({ filename, source }) => {
  assertTypedForm(filename, source);
});

test.each(programFixtures)("TypeScript can read the typed form of $name", ({ files }) => {
  for (const [filename, source] of Object.entries(files)) assertTypedForm(filename, source);
});

test.each([
  "summon(Show)`@`",
  "definst(Show)`<T>; for Box<T | @>; where T: Subtype<@>; show() { return '' }`",
  "const Item = defclass`deriving Show via Array<@>; items: any`",
  "const Item = defclass`extends Box<@>; implements Partial<@>`",
  "const Item = deftypeclass`<T extends @>; extends Subtype<T, @>; lawless`",
])("a line may end before the < or [] of a type in %s", (site) => {
  const type = "Map\n<${Box}\n[] // rows\n[], (string | null)\n[]>\n[]";
  const text = `import { defclass, definst, deftypeclass, summon } from "classy.macro";
    import { Show, Subtype } from "classy.macro/prelude";
    const Box = defclass\`<T>; item: T\`;
    ${site.replaceAll("@", type)};`;
  expect(expandWithCore({ filename: "main.ts", text })).toBeTypeOf("string");
  assertTypedForm("main.ts", text);
});
