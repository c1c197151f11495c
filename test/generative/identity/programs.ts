import fc from "fast-check";
import { filePlan, printedAs, rarely } from "../modules.ts";
import type { Source } from "../twins.ts";
import { ANCESTORS, type Parent } from "./model.ts";

export const TAGS = ["Made", "Sent", "Lost"];
/** The first two have one path in two packages. */
const PLACES = ["node_modules/first/index", "node_modules/second/index", "src/index"];

const parent = fc.constantFrom(...(Object.keys(ANCESTORS) as Parent[]));
const definition = fc.record({ tag: fc.constantFrom(...TAGS), isComputed: fc.boolean(), derives: rarely(3) });

/** Each file has a function for each of its `factories`, and may define a class as it loads. */
const file = fc.record({
  plan: filePlan,
  factories: fc.array(definition, { minLength: 1, maxLength: 2 }),
  onLoad: fc.option(fc.tuple(definition, parent), { freq: 2 }),
});

const step = fc.record({ file: fc.nat(PLACES.length - 1), reloads: rarely(4), factory: fc.nat(1), parent });

const programs = fc.record({
  files: fc.array(file, { minLength: PLACES.length, maxLength: PLACES.length }),
  steps: fc.array(step, { minLength: 1, maxLength: 14, size: "max" }),
});

export type IdentityProgram = typeof programs extends fc.Arbitrary<infer Value> ? Value : never;
export type Definition = IdentityProgram["files"][number]["factories"][number];

export const identityPrograms = programs.map((program) =>
  printedAs(program, () => [
    ...printFiles(program),
    { filename: "steps", text: JSON.stringify(program.steps) },
  ]),
);

export const BASE: Source = {
  filename: "base.js",
  text: `import { defclass, deftypeclass } from "classy.macro";
    export const Base = defclass\`stamp(this) { return 0 }\`;
    export const Left = defclass\`extends Base;\`;
    export const Right = defclass\`extends Base;\`;
    export const Other = defclass\`stamp(this) { return 0 }\`;
    export const Stamp = deftypeclass\`
      abstract of(value: T): number;
      @derive product(shape) { return { of: () => shape.struct().made } }
    \`;`,
};

/** The global `now` gives the stamp of the step that is running. */
export function printFiles({ files }: IdentityProgram): Source[] {
  const print = ({ tag, isComputed, derives }: Definition, parent: string) =>
    `defclass(${isComputed ? `String("${tag}")` : `"${tag}"`})\`extends ${parent}; ` +
    `${derives ? "deriving Stamp; " : ""}made = stamp; stamp(this) { return stamp }\``;
  return files.map(({ plan, factories, onLoad }, index) => ({
    filename: `${PLACES[index]}.${plan.extension}`,
    text: `import { defclass } from "classy.macro";
      import { Base, Left, Other, Right, Stamp } from "./base.js";
      expose([${factories.map((each) => `(Parent, stamp) => ${print(each, "Parent")}`).join(",\n")}]);
      export const stamp = now();
      ${onLoad ? `export const Loaded = ${print(...onLoad)};` : ""}`,
  }));
}
