import { describe, expect, test } from "vitest";
import { diagnoseSource } from "../../src/compiler/diagnose-source.ts";
import { readModule } from "../../src/compiler/module/module.ts";
import { parseSource } from "../../src/compiler/module/parse-source.ts";
import { parseDefinition } from "../../src/compiler/parse/definition.ts";
import { sourceRange } from "../../src/compiler/parse/template.ts";
import { outlineOf } from "../../src/compiler/recovery/outline.ts";
import { recover } from "../../src/compiler/recovery/recover.ts";
import { errorFixtures, programFixtures } from "../support/fixtures.ts";

const IMPORT = 'import { defclass, definst, deftypeclass, summon } from "classy.macro";\n';

/** Each finding's code, and the text that it underlines. In a sample, `~` stands for a backtick. */
function found(text: string, filename = "zoo.ts"): string[] {
  const source = IMPORT + text.replaceAll("~", "`");
  return diagnoseSource(source, filename).map(
    ({ code, range }) => `${code}: ${source.slice(range.start, range.end)}`,
  );
}

describe("recovery", () => {
  // One fixture of each code. The tests of ESLint take them all.
  const kinds = new Map(errorFixtures.map((fixture) => [fixture.code, fixture]));
  const refused = [...kinds.values()].filter(
    ({ code }) => !/^(source-syntax|too-many-generations)$/.test(code),
  );

  test("gets past every kind of error, to a file that compiles", () => {
    const stuck = refused.filter(({ source, filename, code }) => {
      const { errors, model } = recover(source, filename, parseSource(source, filename));
      return !model || errors[0]?.code !== code;
    });
    expect(stuck.map(({ name }) => name)).toEqual([]);
  });

  test("finds the same members in a template as the parser does", () => {
    const oddest = programFixtures.filter(({ name }) =>
      /erased-types|raw-text|holes|tight|spellings/.test(name),
    );
    expect(oddest).not.toEqual([]);
    for (const [filename, source] of oddest.flatMap(({ files }) => Object.entries(files))) {
      const module = readModule(source, parseSource(source, filename));
      for (const site of module.sites) {
        const syntax = parseDefinition(module, site, site.templates[0]);
        if (!syntax) continue;
        const outlined = outlineOf(syntax.template).map(({ start, end }) => source.slice(start, end));
        for (const member of syntax.members) {
          const { start, end } = sourceRange(syntax.template, member.range);
          expect(outlined).toContain(source.slice(start, end));
        }
      }
    }
  });

  test("names each method that is missing", () => {
    const source = `${IMPORT}const A = defclass\`abstract a(this); abstract b(this);\`, B = defclass\`extends A\`;`;
    expect(diagnoseSource(source, "zoo.js").map(({ message }) => message)).toEqual([
      "B does not implement a, which A declares abstract",
      "B does not implement b, which A declares abstract",
    ]);
  });

  test.each([
    [
      "a prerequisite of an instance that lacks a method",
      `const S = deftypeclass~lawless; abstract s(a: T);~; definst(S)~for T[]; where T: S;~;`,
      ["instance-method-missing: T[]"],
    ],
    [
      "the use of a hook that is misspelt",
      `const S = deftypeclass~lawless; abstract s(a: T); @derive prodcut(shape) {}~; const A = defclass~deriving S~;`,
      ["hook-unknown: prodcut"],
    ],
    [
      "the other signatures of an overload",
      `const A = defclass~at(this, a: number,,): 1; at(this, a: string): 1; at(this, a) { return 1 }~;`,
      ["syntax: "],
    ],
    [
      "the subclass of a class that is all wrong",
      `const A = defclass~class A { m(this) {} }~; const B = defclass~extends A; override m(this) { super.m() }~;`,
      ["class-in-template: class"],
    ],
  ])("blames nothing on %s", (_, text, expected) => {
    expect(found(text)).toEqual(expected);
  });

  test("goes on after errors outside templates", () => {
    const text = `export * from "classy.macro"; import * as all from "classy.macro"; f(summon);
      const A = defclass("")~get a() {}~; export default defclass~~;`;
    expect(found(text).map((each) => each.split(":")[0])).toEqual([
      ...["macro-reexported", "macro-import", "macro-as-value", "tag-invalid", "accessor", "tag-missing"],
    ]);
  });

  test("gives one error for a file that does not parse", () => {
    expect(found("const A = defclass~get a() {}~; )")).toEqual(["source-syntax: "]);
  });
});

describe("warnings", () => {
  test("find the uses of a class that always throw, in templates and outside them", () => {
    const text = `const A = defclass~abstract m(this); n(this, x) { return x instanceof A || A.m(x) }~;
      const B = defclass~abstract; extends A;~, C = defclass~extends B; m(this) {}~;
      x instanceof B, B.m(x), C.m(x), A.dispatch.m(x), typeof A.m, A instanceof Object, (A) => x instanceof A;`;
    expect(found(text, "zoo.js")).toEqual([
      ...["instanceof-class: A", "abstract-called: A.m", "instanceof-class: B", "abstract-called: B.m"],
    ]);
  });

  test("find a skipped override and a value of an abstract class, as far as the file shows the value's type", () => {
    const text = `const A = defclass~abstract; m(this) {}~, B = defclass~extends A; m(this) { A.m(this) }~;
      const C = defclass~extends A; id: unknown~, c = C.new({ id: undefined });
      (a: A, other: C, all: A[], some) => [A.m(a), A.m(other), A.m(c), all.map(A["m"]), (A).m(some), A.new()];`;
    const shown = ["required-undefined: id", "override-skipped: A.m", 'override-skipped: A["m"]'];
    expect(found(text)).toEqual([...shown, "abstract-constructed: A.new"]);
    expect(found(text, "zoo.js")).toEqual([
      ...shown,
      "override-skipped: (A).m",
      "abstract-constructed: A.new",
    ]);
  });

  test("leave alone what a parent in another file, or a subclass, may explain", () => {
    const text = `import { Base } from "./base.js";
      const A = defclass~extends Base; override a(this) { return [this.a, this.a.bind(1)] }~;
      const B = defclass~b(this) { return this.b }~, C = defclass~extends B; b = 1;~;`;
    expect(found(text)).toEqual(["method-read: this.a"]);
  });

  test("name the types that are made from a class, which deriving cannot follow", () => {
    const text = `import { Eq } from "./eq.js"; const Dog = defclass~~; interface Pet extends Dog { x: 1 }
      const A = defclass~deriving Eq; a: Dog & { x: 1 }; b: Pet[]; c: Partial<Dog>; d: { x: 1 } & { y: 1 }; e: string & Dog~;`;
    expect(found(text)).toEqual(["Dog & { x: 1 }", "Pet[]"].map((type) => `type-unfollowed: ${type}`));
  });

  test("differ from errors in that a comment can expect them", () => {
    const source = `${IMPORT}const A = defclass\`
      toJSON(this) {}
      // @ts-expect-error
      valueOf(this) {}
      // @ts-expect-error
      get size() {}\`;`;
    expect(diagnoseSource(source, "zoo.ts")).toMatchObject([
      { severity: "warning", code: "method-never-called", message: expect.stringContaining("toJSON") },
      { severity: "error", code: "accessor" },
    ]);
  });
});
