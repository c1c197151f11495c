import js from "@eslint/js";
import { Linter } from "eslint";
import typescript from "typescript-eslint";
import { describe, expect, test } from "vitest";
import { CompileError } from "../../src/compiler/diagnostics/error.ts";
import classy from "../../src/tools/eslint/index.ts";
import { transform } from "../../src/tools/transform.ts";
import { errorFixtures, programFixtures } from "../support/fixtures.ts";

const IMPORT = 'import { defclass, definst, deftypeclass, infix, summon } from "classy.macro";\n';
const withTypes = {
  files: ["**/*.{ts,tsx,js,jsx,cjs}"],
  languageOptions: { parser: typescript.parser },
  plugins: { "@typescript-eslint": typescript.plugin },
};
const SETUPS = {
  espree: { filename: "zoo.js", config: { rules: { "no-unused-vars": "error" } } },
  "typescript-eslint's parser": {
    filename: "zoo.ts",
    config: { ...withTypes, rules: { "no-unused-vars": "error" } },
  },
  "typescript-eslint's rule": {
    filename: "zoo.ts",
    config: { ...withTypes, rules: { "@typescript-eslint/no-unused-vars": "error" } },
  },
};

const lint = (source, configs, filename = "zoo.ts") =>
  new Linter().verify(source, [...configs, classy.configs.recommended], filename);

/** The unused names, macros aside, and then any other problem. */
function problems(source, { filename, config } = SETUPS["typescript-eslint's rule"]) {
  return lint(IMPORT + source, [config], filename)
    .map(({ ruleId, message }) => (ruleId?.endsWith("no-unused-vars") ? message.split("'")[1] : message))
    .filter((name) => !IMPORT.includes(` ${name},`) && name !== "summon");
}

// Each program below follows an import of `x`, `X` and `Show`. Those in USED name one of the first two.
const asClass = (text) => `export const A = defclass\`${text}\`;`;
const asTypeClass = (text) => `export const A = deftypeclass\`${text}\`;`;
const asInstance = (text) => `definst(Show)\`orphan; ${text}\`;`;

const USED = [
  ...[
    "size = x",
    "@skip(Show, X) size = 1",
    "@skip(${X}) size = 1",
    "@check m(this) { return x }",
    "size = { x }",
    "size = { [x]: 1 }",
    "size = ${x}",
    "size = \\`a \\${x}\\`",
    "m(this, a = x) {}",
    "m(this) { { let x } return x }",
    "static m() { return new X() }",
    "private m() { return x?.y }",
    "static SIZE = x",
    "implements Show, X<1>",
    "extends X",
    "extends X.Base",
    "extends Show,\n X",
    "extends Show<{ a: X }>",
    "deriving Show, X",
    "deriving Show via X; size = 1",
    "<T extends X>",
    "<T = X>; size = 1",
    "size: X",
    "size?: X.Inner[]",
    "size: typeof x.y",
    "size: { [x]: 1 }",
    "size: \\`a\\${X}\\`",
    "size: { [X in keyof X]: 1 }",
    "size: 1 extends infer X ? 1 : X",
    "m(this, { a }: X) {}",
    "m(this): Promise<X> {}",
    "m<T extends X>(this) {}",
    "m<X>(this) {} n(this): X {}",
    "m(this, X): X {}",
    "m<X>(this) { return X }",
    "m(this) { return 1 as X }",
    "m(this) { return new Map<X, 1>() }",
    "m(this) { type Y = X }",
    "m(this) { interface Y extends X {} }",
    "m(this) { class Y implements X {} }",
    "m(this, a: X): 1; m(this, a) {}",
    "abstract m(this, a: X): void",
    "size = ${defclass('Inner')`size = x`}",
  ].map(asClass),
  ...[
    "extends X",
    "<A extends X>; abstract m(a: A): 1",
    "abstract m(a: T): X",
    "m(a) { return x }",
    "@law holds(a: T) { return x(a) }",
  ].map(asTypeClass),
  ...[
    "for X; m() {}",
    "for Map<string, X[]> | null; m() {}",
    "for T[]; where T: Show & X; m() {}",
    "for T[]; where X<T, number>; m() {}",
    "for number; m(a: X) {}",
    "for number; @samples arbitrary(fc) { return x }",
    "for T; where T: Show; m() {}`.else`orphan; for unknown; m() { return x }",
  ].map(asInstance),
  "export const a = summon(Show)`Array<X>`;",
  "export const a = summon(Show)`number, X.Inner`;",
  "export const a = summon(Show)`Partial<Pick<X, 'a'>>`;",
  'import { deftype } from "classy.macro"; export const A = deftype`<T extends X>; { a: T[] }`;',
  "export const a = infix(Show)`1 <> (2 <> x.y)`;",
];

const UNUSED = [
  ...[
    'size = "x X"',
    "size = /x X/",
    "size = \\`x X\\`",
    "// x\n size = 1 /* X */",
    "extends Show /* X */",
    "extends Show.X",
    "extends Show<{ x: 'X' }>",
    "x = 1; X(this) { return this.x }",
    "size = { x: 1, X() {} }.x",
    "m(this, x, { a: [X] }) { return x + X }",
    "m(this) { x(X); var X; function x() {} }",
    "m(this) { try {} catch (x) { for (const X of x) X } }",
    "m(this) { x: while (1) break x }",
    "<X>; size: X",
    "<X>; extends Show<X>",
    "m<X>(this, x: X): typeof x {}",
    "abstract m<X>(this, x: X): typeof x",
    "m(this) { type X = 1; let x: X, y: typeof x }",
    "m(this) { class X {} let y: X }",
    "size: (x: 1) => x is 1",
    "size: [x: 1, y: Show.X]",
    "size: { x: 1; X(): 1 }",
    "size: { [X in 'a']: X }",
    "size: 1 extends (infer X)[] ? X : 1",
    "size: import('x').X",
  ].map(asClass),
  ...["<X>; minimal x; x(a: X) {}", '@operator("x") abstract m(a: T, b: T): T'].map(asTypeClass),
  ...['for "x"; m() {}', "<X>; for X[]; where X: Show; m(a: X) { return X.m(a) }"].map(asInstance),
  'export const a = summon(Show)`"x" /* X */`;',
  'export const a = infix(Show)`"X" x Show.x`;',
  "export const a = String.raw`x X`;",
  "export function f(defclass) { return defclass`size = x` }",
];

describe.each(Object.entries(SETUPS))("unused names, with %s", (_, setup) => {
  const unused = (code) => problems(`import { x, X, Show } from "./other.js"; Show();\n${code}`, setup);

  test.each(USED)("sees the use in %s", (code) => {
    expect(unused(code)).toEqual([/\bX\b/.test(code) ? "x" : "X"]);
  });

  test.each(UNUSED)("sees no use in %s", (code) => {
    expect(unused(code)).toEqual(["x", "X"]);
  });

  test("takes the nearest variable around the template", () => {
    const source = "const size = 1;\nexport function make(size) { return defclass('A')`a = size` }";
    const messages = lint(IMPORT + source, [setup.config], setup.filename);
    expect(messages.filter(({ message }) => message.includes("size")).map(({ line }) => line)).toEqual([2]);
  });

  test("does not take the words of the language for names", () => {
    const source = `import { law, via, T, self, local, Show } from "./other.js";
      export const A = deftypeclass\`abstract m(a: T): T; @law holds(a: T) { return true }\`;
      export const B = defclass\`deriving Show via string; text = ""; m(self) { return self.text }\`;
      export const c = definst(Show)\`local; for number; m() {}\`;`;
    expect(problems(source, setup)).toEqual(["law", "via", "T", "self", "local"]);
  });

  test("follows a renamed import and a require", () => {
    const body = "const size = 1, spare = 2; console.log(define('A')`a = size`);";
    for (const head of [
      'import { defclass as define } from "classy.macro";',
      'const { defclass: define } = require("classy.macro");',
    ]) {
      const messages = lint(head + body, [setup.config], setup.filename);
      expect(messages.map(({ message }) => message.split("'")[1])).toEqual(["spare"]);
    }
  });

  test.each(["m(this) { return x(", 'a = "open\n b = x', "a = x; get b() {}", "a = x; b = ${this}"])(
    "gives one error and no false warning for the broken %j",
    (text) => expect(unused(asClass(text))).toEqual(["X", expect.stringContaining("hint:")]),
  );
});

describe("types", () => {
  test("type imports, aliases and interfaces count", () => {
    const source = `import type { A, Spare } from "./other.js"; type B = 1; interface C { c: 1 }
      export const D = defclass\`a: A; m(this, b: B): C {}\`;`;
    expect(problems(source)).toEqual(["Spare"]);
  });

  test("a type is not hidden by a value of its name, nor the reverse", () => {
    const source = `type A = 1; const B = 1;
      export function make(A: 1) { type B = 2; return defclass("C")\`a: A; b = B\` }`;
    const messages = lint(IMPORT + source, [SETUPS["typescript-eslint's rule"].config]);
    expect(messages.filter(({ line }) => line > 1).map(({ line }) => line)).toEqual([3, 3]);
  });

  test("a class that is only used as a type counts", () => {
    const source = `const Node = defclass\`\`, Leaf = defclass\`\`, Tree = defclass\`\`, Spare = defclass\`\`;
      export const Forest = defclass\`trees: Tree[]\`;
      export type Part = Node | Leaf;`;
    expect(problems(source)).toEqual(["Spare"]);
  });
});

describe("other rules", () => {
  const fixed = (source, rules) =>
    new Linter().verifyAndFix(
      IMPORT + source,
      [{ ...withTypes, rules }, classy.configs.recommended],
      "zoo.ts",
    ).output;

  test.each(["return count++ + step", "[count] = [step]"])("prefer-const sees %s", (body) => {
    const output = fixed(`let count = 0; let step = 1; ${asClass(`m() { ${body} }`)}`, { "prefer-const": 2 });
    expect(output).toContain("let count = 0; const step = 1;");
  });

  test("prefer-const holds off while the template is broken", () => {
    expect(fixed(`let count = 0; ${asClass("m() { count++")}`, { "prefer-const": 2 })).toContain("let count");
  });

  test("consistent-type-imports keeps a parent a value", () => {
    const source = `import { Animal } from "./animal.js"; import { Food } from "./food.js";
      export type Meal = [Animal, Food]; ${asClass("extends Animal; food: Food")}`;
    expect(fixed(source, { "@typescript-eslint/consistent-type-imports": 2 })).toContain(
      'import { Animal } from "./animal.js"; import type { Food }',
    );
  });

  test("the recommended sets pass an instance, but not a value that is thrown away", () => {
    const source = `${IMPORT}let cache;
      export const Show = deftypeclass\`@operator("+") abstract show(a: T, b: T): string\`;
      export const Dog = defclass\`name(this) { return (cache ??= "Rex") }\`;
      definst(Show)\`for Dog; show() { return "dog" }\`;
      export const cached = () => cache;
      summon(Show)\`Dog\`;
      infix(Show)\`1 + 2\`;`;
    const messages = lint(source, [js.configs.recommended, ...typescript.configs.recommended]);
    expect(messages.map(({ line, ruleId }) => `${line} ${ruleId}`)).toEqual([
      "7 @typescript-eslint/no-unused-expressions",
      "8 @typescript-eslint/no-unused-expressions",
    ]);
  });

  test("every rule copes with what we add to the tree", () => {
    const source = `${IMPORT}import { Show, Base } from "./other.js";
      let count = 0; var total;
      for (const step of [1]) { ${asInstance("for Base; m() { total = count += step }")} }
      ${asInstance("for Base; m() { count++ }")}`;
    const all = [js.configs.all, ...typescript.configs.all, typescript.configs.disableTypeChecked];
    const rules = lint(source, all).map(({ ruleId }) => ruleId);
    expect(rules).toContain("no-var");
    expect(rules).not.toContain("prefer-const");
  });
});

describe("diagnostics", () => {
  test.each(Object.entries(SETUPS))("underline the exact place, with %s", (_, { config, filename }) => {
    const source = `\uFEFF${IMPORT}export const Café = defclass\`\r\n\tsign = "🐕"; get weight() {}\r\n\`;`;
    const messages = lint(source, [{ ...config, rules: {} }], filename);
    expect(messages).toMatchObject([
      { ruleId: "classy/valid-templates", severity: 2, line: 3, column: 19, endLine: 3, endColumn: 25 },
    ]);
    expect(messages[0].message).toMatch(/weight.* \[accessor\]\nhint: \S/);
  });

  test("warn of a type that deriving cannot follow, unless a comment expects it", () => {
    const source = `${IMPORT}import { Eq, type Role } from "./other.js";
      export const User = defclass\`deriving Eq; role: Role;
        // @ts-expect-error
        other: Role;\`;`;
    expect(lint(source, [withTypes])).toEqual([]);
    expect(lint(source, [withTypes, { rules: { "classy/followed-types": "warn" } }])).toMatchObject([
      {
        ruleId: "classy/followed-types",
        severity: 1,
        line: 3,
        message: expect.stringContaining("field role"),
      },
    ]);
  });

  const ours = (source, filename) =>
    lint(source, [withTypes], filename).filter(({ ruleId, fatal }) => fatal || ruleId?.startsWith("classy/"));

  // In any other fixture, a second error would be the recovery's own.
  const WITH_TWO_ERRORS = /\/(constant-assigned.loop|field-keyword|instance-method-(inherited|unknown))$/;

  // ESLint reports a syntax error outside a template before any rule runs.
  test.each(errorFixtures.filter(({ code }) => code !== "source-syntax"))(
    "$name is reported where the compiler reports it",
    ({ name, source, filename, code }) => {
      const messages = ours(source, filename);
      expect(messages).toHaveLength(WITH_TWO_ERRORS.test(name) ? 2 : 1);
      const message = messages.find(({ message }) => message.includes(`[${code}]`));
      expect(() => transform(source, { filename })).toThrow(CompileError);
      expect(() => transform(source, { filename })).toThrow(
        `${filename}:${message.line}:${message.column}\n`,
      );
    },
  );

  test.each(programFixtures)("$name has none", ({ files }) => {
    for (const [filename, source] of Object.entries(files)) expect(ours(source, filename)).toEqual([]);
  });

  test.each([
    [
      "defclass",
      "<T>; extends A<T>; deriving B via C; a: T[] = []; m(this, b = /x/) { return 'c' + this.a }",
    ],
    ["deftypeclass", '<A, B>; extends C<A>; minimal m | n; @operator("+") m(a: A): B {} @law n() {}'],
    ["definst(A)", "for Map<K, V[]> | 1; where K: B & C; orphan; lawless; m(a) { return K.m(a) }"],
    ["summon(A)", "Map<B.C, [1, 'd']>"],
    ["infix(A)", "(a.b <> 'c') + 1"],
  ])("%s is linted at every keystroke without a crash", (macro, text) => {
    const counts = [...text].map(
      (_, end) => ours(`${IMPORT}export const Z = ${macro}\`${text.slice(0, end)}\`;`, "zoo.ts").length,
    );
    // A half-written member adds one error to any in the clauses.
    expect([1, 2]).toContain(Math.max(...counts));
  });

  test.each(["", "; let z = { a: 1 }; z.a++"])(
    "a component gets no error, and its templates count%s",
    (more) => {
      const blankTags = (text) => text.replace(/<\/?script>/g, (tag) => " ".repeat(tag.length));
      const parser = { parseForESLint: (text) => typescript.parser.parseForESLint(blankTags(text)) };
      const config = {
        files: ["**/*.vue"],
        languageOptions: { parser },
        rules: { "no-unused-vars": "error" },
      };
      const source = `<script>import { defclass } from "classy.macro"; import { x, y } from "z";
      ${asClass("size = x")}${more}</script>`;
      expect(lint(source, [config], "zoo.vue").map(({ message }) => message.split("'")[1])).toEqual(["y"]);
    },
  );
});
