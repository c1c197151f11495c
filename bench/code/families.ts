import { type Files, MACRO_IMPORT, range } from "../scratch.ts";

const TAGS =
  `Circle Square Triangle Ellipse Hexagon Octagon Rhombus Trapezoid Kite Pentagon Sector Segment Annulus
  Crescent Star Cross Arrow Heart Spiral Capsule Lens Parabola Polygon Ring Wedge Chevron Diamond Oval Ribbon Shield
  Cloud Gear`.split(/\s+/);

/**
 * One family in one style: three levels and five fields, of which each leaf has one of its own, with a method
 * `area` that reads it.
 */
export interface Family {
  files: Files;
  /** Goes at the top of `main.js`. */
  setup: string;
  /** For each leaf, an expression that makes a value with the given `x`. */
  constructors: string[];
  /** Calls `area` on `value`. */
  call: string;
}

interface Leaf {
  tag: string;
  field: string;
  area: (self: string) => string;
}

export function leavesOf(count: number): Leaf[] {
  return range(count).map((index) => ({
    tag: TAGS[index]!,
    field: `size${index}`,
    area: (self) => `${self}.size${index} + ${index}`,
  }));
}

const SHAPE = "Shape = defclass`x = 0; y = 0; abstract area(this): number;`;\n";
const FILLED = 'Filled = defclass`extends Shape; abstract; colour = "red"; opacity = 1;`;\n';
const classyLeaf = ({ tag, field, area }: Leaf): string =>
  `${tag} = defclass\`extends Filled; ${field} = 3; area(this) { return ${area("this")} }\`;\n`;
const classyUse = (leaves: Leaf[]): Pick<Family, "constructors" | "call"> => ({
  constructors: leaves.map(({ tag }) => `${tag}.new({ x })`),
  call: "Shape.dispatch.area(value)",
});

export function classyInOneFile(leaves: Leaf[]): Family {
  const definitions = [SHAPE, FILLED, ...leaves.map(classyLeaf)].map((definition) => `const ${definition}`);
  return { files: {}, setup: MACRO_IMPORT + definitions.join(""), ...classyUse(leaves) };
}

export function classyAcrossFiles(leaves: Leaf[]): Family {
  const importOf = (name: string): string => `import { ${name} } from "./${name}.js";\n`;
  const files: Files = {
    "Shape.js": `${MACRO_IMPORT}export const ${SHAPE}`,
    "Filled.js": `${MACRO_IMPORT}${importOf("Shape")}export const ${FILLED}`,
  };
  for (const leaf of leaves) {
    files[`${leaf.tag}.js`] = `${MACRO_IMPORT}${importOf("Filled")}export const ${classyLeaf(leaf)}`;
  }
  return {
    files,
    setup: ["Shape", ...leaves.map(({ tag }) => tag)].map(importOf).join(""),
    ...classyUse(leaves),
  };
}

export function native(leaves: Leaf[]): Family {
  const classes = leaves.map(
    ({ tag, field, area }) =>
      `class ${tag} extends Filled { ${field} = 3; area() { return ${area("this")} } }\n`,
  );
  return {
    files: {},
    setup: `class Shape { x = 0; y = 0; constructor(x) { this.x = x } }
      class Filled extends Shape { colour = "red"; opacity = 1 }\n${classes.join("")}`,
    constructors: leaves.map(({ tag }) => `new ${tag}(x)`),
    call: "value.area()",
  };
}

function plainData(leaves: Leaf[], setup: string): Family {
  const constructors = leaves.map(
    ({ tag, field }) => `({ __struct__: "${tag}", x, y: 0, colour: "red", opacity: 1, ${field}: 3 })`,
  );
  return { files: {}, setup, constructors, call: "area(value)" };
}

/** One class, and no dispatch. */
export function plainFunction(): Family {
  const leaves = leavesOf(1);
  return plainData(leaves, `function area(shape) { return ${leaves[0]!.area("shape")} }`);
}

export function handWrittenSwitch(leaves: Leaf[]): Family {
  const cases = leaves.map(({ tag, area }) => `case "${tag}": return ${area("shape")};`).join("\n");
  return plainData(
    leaves,
    `function area(shape) { switch (shape.__struct__) { ${cases} } throw new TypeError(); }`,
  );
}

export function defmulti(leaves: Leaf[]): Family {
  const methods = leaves.map(({ tag, area }) => `${tag}: (shape) => ${area("shape")}`).join(", ");
  return plainData(
    leaves,
    `import { defmulti } from "@thi.ng/defmulti";
    const area = defmulti((shape) => shape.__struct__, {}, { ${methods} });`,
  );
}

export function tsPattern(leaves: Leaf[]): Family {
  // Matching on the tag alone is several times faster than matching on an object pattern.
  const arms = leaves.map(({ tag, area }) => `.with("${tag}", () => ${area("shape")})`).join("");
  return plainData(
    leaves,
    `import { match } from "ts-pattern";\nconst area = (shape) => match(shape.__struct__)${arms}.exhaustive();`,
  );
}

export function effect(leaves: Leaf[]): Family {
  const classes = leaves.map(
    ({ tag, area }) => `class ${tag} extends TaggedClass("${tag}") { area() { return ${area("this")} } }\n`,
  );
  return {
    files: {},
    setup: `import { TaggedClass } from "effect/Data";\n${classes.join("")}`,
    constructors: leaves.map(
      ({ tag, field }) => `new ${tag}({ x, y: 0, colour: "red", opacity: 1, ${field}: 3 })`,
    ),
    call: "value.area()",
  };
}

export function immutable(leaves: Leaf[]): Family {
  const classes = leaves.map(
    ({ tag, field, area }) =>
      `class ${tag} extends Record({ x: 0, y: 0, colour: "red", opacity: 1, ${field}: 3 }) {
        area() { return ${area("this")} }
      }\n`,
  );
  return {
    files: {},
    setup: `import { Record } from "immutable";\n${classes.join("")}`,
    constructors: leaves.map(({ tag }) => `new ${tag}({ x })`),
    call: "value.area()",
  };
}

/** A program in which `makeValues(count)` gives values of the family's leaves, in a fixed random order. */
export function programWith({ files, setup, constructors }: Family, body: string): Files {
  const main = `${setup}
    const makers = [${constructors.map((constructor) => `(x) => ${constructor}`).join(", ")}];
    let seed = 1;
    const makeValues = (length) =>
      Array.from({ length }, (_, x) => makers[(seed = (seed * 48271) % 2147483647) % makers.length](x));
    ${body}`;
  return { ...files, "main.js": main };
}

/** The end of a program that sums an expression of `value` over `values`. */
export function sumOverValues(expression: string): string {
  return `export const count = values.length;
    export function run() {
      let sum = 0;
      for (let index = 0; index < values.length; index++) {
        const value = values[index];
        sum += ${expression};
      }
      return sum;
    }`;
}
