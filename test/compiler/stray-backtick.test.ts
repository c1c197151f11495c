import { describe, expect, test } from "vitest";
import { diagnoseSource } from "../../src/compiler/diagnose-source.ts";
import { typeFile } from "../../src/tools/typescript/typed-file.ts";
import { transform } from "../../src/tools/transform.ts";
import { compileError } from "../support/engines.ts";

const IMPORT = 'import { defclass, definst, deftypeclass } from "classy.macro";\n';

/** In these samples `~` stands for a backtick, `^` for the one to blame, and `#{` begins an interpolation. */
const sourceOf = (sample: string) => IMPORT + sample.replace(/[~^]/g, "`").replaceAll("#{", "${");
const inClass = (members: string) => `const A = defclass~\n  ${members}\n~;`;
const inMethod = (code: string) => inClass(`m(this) {\n    ${code}\n  }`);

describe.each([
  inMethod("throw new RangeError(^No step #{this.id} defined~);"),
  inMethod("return ^#{this.a}-#{this.b}~;"),
  inMethod("return this.words.join(^, ~);"),
  inMethod("return this.words.join(^-~);"),
  inMethod("return ^~;"),
  inMethod("return html^\n<b>bold</b>\n~;"),
  inMethod("throw new Error(\n      ^(none)~,\n    );"),
  inMethod('return "^";'),
  inMethod("return [#{{ a: ~a~ }}, \\~\\#{1}\\~, ^b~];"),
  inClass("// The ^id~ is kept.\n  id = 0;"),
  inClass("/** As ^@was~ does. */\n  id = 0;"),
  inClass("name = ^Rex~;"),
  "const A = defclass.sealed('A')~m(this) { return ^a~ }~;",
  "definst(S)~for A; m(a) { return a.join(^-~) }~;",
  "definst(S)~for A;~.else~for B; m() { return ^b~ }~;",
])("%j", (sample) => {
  const source = sourceOf(sample);
  const start = IMPORT.length + sample.indexOf("^");
  const blamed = { code: "stray-backtick", range: { start, end: start + 1 } };

  test("is blamed on its backtick", () => {
    expect(diagnoseSource(source, "a.ts")).toMatchObject([blamed]);
    expect(typeFile("a.ts", source, false)?.errors).toMatchObject([blamed]);
    expect(() => transform(source, { filename: "a.ts" })).toThrow("error[stray-backtick]");
    expect(compileError("babel", source, { filename: "a.ts" })).toContain("error[stray-backtick]");
  });
});

test.each([
  `${inMethod("return 1;")}\nconst b = (1;`,
  "const A = defclass~a = 1~.new(), B = defclass~~;\nconst b = (1;",
  "// Use ~defclass~ here.\nconst b = (1, ~a~;",
  "const A = defclass~\n  m(this) {\n~;",
  "const A = defclass~a = ~;",
  `const b = (1;\n${inMethod("return ~a~;")}`,
])("the error in %j is not blamed on a backtick", (sample) => {
  const [{ code, hint }] = diagnoseSource(sourceOf(sample), "a.ts");
  expect(code).toMatch(/^(source-)?syntax$/);
  expect(hint).not.toContain("backtick");
});

test("a guess does not refuse a file that parses", () => {
  const source = sourceOf("const A = defclass~\n  a = 1~as object;");
  expect(diagnoseSource(source, "a.ts")).toEqual([]);
});
