import { parse } from "@babel/parser";
import { traverseFast } from "@babel/types";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ENGINES } from "../support/engines.ts";
import { Modules } from "./modules.ts";
import { expandWithCore, type Source } from "./twins.ts";

const SIGNS = ['"', "'", "`", "\\", "${", "*/", "/*", "//", "</script>", "<!--", "$&", "{name}", ";", "😀"];
const OTHERS = ["\n", "\r", "\u2028", "\u2029", "\0", " ", "\\u0041", "é", "classy$link", "global$Object"];

const textOf = (units: string[]) =>
  fc.string({ unit: fc.constantFrom(...units), minLength: 1, maxLength: 5 });
const text = textOf([...SIGNS, ...OTHERS, '");escaped();("']);

const texts = fc.record({
  tag: text,
  field: text,
  method: text,
  typeClass: text,
  literal: text,
  operator: textOf(["<", ">", "/", "*", "!", "-", "&", "|", "∘"]).filter((signs) => !/\/[/*]/.test(signs)),
  // A backslash in a path is a separator.
  file: textOf([...SIGNS, ...OTHERS].filter((unit) => !/[\\/\0]/.test(unit))),
});

type Texts = typeof texts extends fc.Arbitrary<infer Value> ? Value : never;

/** A string literal that holds none of the characters in question, so all that the output has are ours. */
const escaped = (value: string) =>
  `"${value.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)}"`;

function moduleWith(given: Texts): Source {
  const [tag, field, method, typeClass, literal, operator] = (
    ["tag", "field", "method", "typeClass", "literal", "operator"] as const
  ).map((key) => escaped(given[key]));
  const source = `
    import { defclass, deftypeclass, definst, infix } from "classy.macro";
    export const Flat = defclass(${tag})\`
      ${field}: string;
      ${method}(this) { return this[${field}] }
      relay(this) { return this[${method}]() }
    \`;
    export const Linked = defclass(${tag.replace(/"$/, '2"')})\`
      extends \${[Flat][0]};
      ${field} = "default";
      ${method}(this) { return super[${method}]() + "!" }
    \`;
    export const Named = deftypeclass(${typeClass})\`@operator(${operator}) abstract ${method}(a: T, b: T): T;\`;
    definst(Named)\`for ${literal}; ${method}(a, b) { return a + b }\`;
    export const joined = infix(Named)\`\${${literal}} ${given.operator} \${${literal}}\`;
  `;
  return { filename: `${given.file}.ts`, text: source };
}

/** The kinds of the nodes, in order: all that is left of a program without its names and strings. */
function outline(code: string): string {
  const kinds: string[] = [];
  traverseFast(parse(code, { sourceType: "module" }), ({ type }) => void kinds.push(type));
  return kinds.join(" ");
}

const PLAIN = {
  tag: "a b",
  field: "b c",
  method: "c d",
  typeClass: "d e",
  literal: "e",
  operator: "+",
  file: "f",
};

test("no text changes the shape of the generated code", () => {
  const expected = outline(expandWithCore(moduleWith(PLAIN)) as string);
  const property = fc.property(texts, (given) => {
    // A name that is an identifier needs no quotes, which is another shape.
    const source = moduleWith({ ...given, field: ` ${given.field}`, method: ` ${given.method}` });
    const expansion = expandWithCore(source);
    if (typeof expansion !== "string") throw expansion;
    expect(outline(expansion)).toBe(expected);
    expect(expansion).not.toMatch(/<\/script|<!--|[\u2028\u2029]/);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test.each(ENGINES)("text comes out of %s as it went in", (engine) => {
  const property = fc.property(texts, (given) => {
    const { tag, field, method, typeClass, literal } = given;
    // A named type class registers itself on the global object.
    const globals = Object.create(globalThis);
    const loaded = new Modules({ globalThis: globals }).load(moduleWith(given), engine);
    // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the members have random names
    const { Flat, Linked, Named, joined } = loaded as Record<string, any>;
    expect(Flat.struct({ [field]: "given" })).toEqual({ __struct__: tag, [field]: "given" });
    expect(() => Flat.struct()).toThrow(field);
    expect(Flat.relay(Linked.struct())).toBe("default!");
    expect(Flat.dispatch[method]({ __struct__: tag, [field]: 1 })).toBe(1);
    expect(joined).toBe(literal + literal);
    expect(() => Named[method](0, 0)).toThrow(method);
    expect([...globals[Symbol.for("classy.macro/type-classes@1")].keys()]).toEqual([typeClass]);
  });
  fc.assert(property, { seed: 1, numRuns: 15 });
});
