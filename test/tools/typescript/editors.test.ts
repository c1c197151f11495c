import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { languageServer, tsserver } from "./support/editors.ts";
import { namesAndCalls, showingGenerated } from "./support/generated-text.ts";
import { createProject, programs, root, STRICT } from "./support/project.ts";

const IMPORT = 'import { defclass, definst, deftypeclass } from "classy.macro";\n';
const files = {
  "src/shape.ts": `import { defclass, deftypeclass } from "classy.macro";

export const Shape = defclass\`
  sides = 0;
  abstract area(this, unit: string): number;
  abstract grow(this, by?: number): this;
  scale(this, by: number, label = "") {
    const size = this.area(label) * by;
    return size + this.sides;
  }
\`;
export const Box = defclass\`
  <T>
  item: T;
  map<U>(this, change: (item: T) => U): U { return change(this.item) }
\`;
export const Same = deftypeclass\`
  lawless;
  minimal same | differs;
  abstract hash(a: T): number;
  same(a: T, b: T): boolean { return !this.differs(a, b) }
  differs(a: T, b: T): boolean { return !this.same(a, b) }
\`;
`,
  "src/line.ts": `import { defclass, definst } from "classy.macro";
import { Same, Shape } from "./shape.js";

export const Line = defclass\`
  extends Shape;
  length = 1;
  area(this, unit: string): number { return this.scale(2, unit) + this.length * 2 }
  grow(this): this { return this }
\`;
definst(Same)\`for Line; hash(line) { return line.length } same(a, b) { return a === b }\`;

export function longest(lines: Line[]) {
  return Math.max(...lines.map((line) => line.length), 3 * 4);
}
`,
  "src/main.ts": `import { Line } from "./line.js";
import { Same } from "./shape.js";

export const line: Line = Line.new({ length: 2 });
export const area = Line.area(line, "m") + Same.hash(line);
export const form$Input = Line;
`,
};
const [SHAPE, LINE, MAIN] = Object.keys(files);
const ACCEPTED = path.join(programs, "accepted");

describe.each([
  ["the tsserver plugin", "6", tsserver],
  ["classy lsp", "7", languageServer],
] as const)("%s", (_, version, start) => {
  let project: ReturnType<typeof createProject>;
  let editor: Awaited<ReturnType<typeof start>>;
  const changed = new Set(Object.keys(files));
  async function reset() {
    for (const file of changed) await editor.open(file, files[file]);
    changed.clear();
  }
  const write = (file: string, text: string) => (changed.add(file), editor.open(file, text));
  const edit = (file: string, from: string, to: string) =>
    write(
      file,
      files[file].replace(from, () => to),
    );
  const names = async (file: string, marked: string) =>
    (await editor.complete(file, marked)).map(({ name }) => name).sort();

  beforeAll(async () => {
    project = createProject(version, {
      plugins: [{ name: "classy.macro/tsserver" }],
      paths: { "@/*": ["./src/*"] },
    })
      .write({ ...files, "node_modules/office/package.json": { type: "module", types: "library.d.ts" } })
      .copy(path.join(root, "test/compatibility/format-1/declarations"), "node_modules/office");
    editor = await start(project);
    await reset();
  });
  afterEach(reset);
  afterAll(() => editor.stop());

  test("reports nothing in correct files, and each error at its place", async () => {
    for (const file of Object.keys(files)) expect(await editor.errors(file)).toEqual([]);
    await edit(LINE, "return line.length }", "return line.width }");
    expect(await editor.errors(LINE)).toEqual([
      [expect.stringContaining("line.[width]"), "Property 'width' does not exist on type 'Line'."],
    ]);
    await edit(MAIN, "hash(line)", "hash(1)");
    expect(await editor.errors(MAIN)).toEqual([
      [expect.stringContaining("[Same].hash(1)"), "no Same for number [no-instance]"],
    ]);
  });

  test("reports every error and warning of a template, and none that follows from them", async () => {
    const members = `
  get half() { return this.length / 2 }
  broken(this) { return 1 + ; }
  reset(this) { this.length = this.half + this.broken() + this.width }
  toJSON(this) { return this.length }
  length = 1;`;
    await edit(LINE, "\n  length = 1;", members);
    const texts = (await editor.errors(LINE)).map(([, text]) => /\[(.*)\]$/.exec(text)?.[1] ?? text);
    expect(texts.sort()).toEqual([
      "Property 'width' does not exist on type 'Line'.",
      ...["accessor", "method-never-called", "receiver-mutated", "syntax"],
    ]);
    expect(await editor.errors(MAIN)).toEqual([]);
  });

  test("outlines definitions with their members, and nothing generated", async () => {
    expect(await editor.outline(SHAPE)).toEqual([
      "Shape { sides, area, grow, scale { size } }",
      "Box { item, map }",
      "Same { hash, same, differs }",
    ]);
    expect(await editor.outline(LINE)).toEqual([
      "Line { length, area, grow }",
      "Same for Line { hash, same }",
      "longest { lines.map() callback }",
    ]);
    await write(
      MAIN,
      `${IMPORT}export default defclass.sealed("Odd")\`"a b" = 1; static ONE = 1; at(this): 1; at(this) { this.at(() => 1) }\`;`,
    );
    expect((await editor.outline(MAIN))[0]).toContain("Odd { a b, ONE, at { this.at() callback } }");
    expect((await editor.search("Shape")).filter((name) => /shape/i.test(name))).toEqual(["Shape"]);
    expect(await editor.search("Overriding")).toEqual([]);
  });

  test("folds templates, their methods and the code around them", async () => {
    const spanning = async (file: string) => (await editor.folds(file)).filter(([start, end]) => start < end);
    expect(await spanning(SHAPE)).toEqual([
      [2, 10],
      [6, 9],
      [11, 15],
      [16, 22],
    ]);
    expect(await spanning(LINE)).toEqual([
      [0, 1],
      [3, 8],
      [11, 13],
    ]);
  });

  test("hovers and completes with no generated name, but keeps the user's that look like one", async () => {
    expect(await editor.hover(LINE, "this.len|gth")).toBe("(property) Line.length: number");
    expect(await editor.hover(MAIN, "Line.ar|ea")).toBe(
      "(method) Line.area(self: Line, unit: string): number",
    );
    const inTemplate = await names(LINE, "return |this }");
    expect(inTemplate).toContain("Box");
    expect(inTemplate.filter((name) => name.includes("$") || name === "self")).toEqual(["form$Input"]);
    await edit(LINE, "return this }", "return this. }");
    expect(await names(LINE, "return this.| }")).toEqual([
      "__struct__",
      "area",
      "grow",
      "length",
      "scale",
      "sides",
    ]);
  });

  test.each([
    ["this.scale(2, unit)", "this.scale(|2", "by: number"],
    ["this.scale(2, unit)", "this.scale(2, |unit", "label?: string"],
    ["this.scale()", "this.scale(|)", "by: number"],
    ["super.scale([1, 2][0]!, )", "!, |)", "label?: string"],
    ["0;\n    this.scale(1, \n    ;\n", "this.scale(1, |\n", "label?: string"],
  ])("marks the parameter in %j", async (call, marked, parameter) => {
    await edit(LINE, "this.scale(2, unit)", call);
    expect(await editor.signature(LINE, marked)).toEqual([
      "scale(by: number, label?: string): number",
      parameter,
    ]);
  });

  test("keeps the receiver in the help for a call that spells it out, and gives none for a generated call", async () => {
    await edit(LINE, "this.scale(2, unit)", "this.scale(Shape.scale(this, 1))");
    expect((await editor.signature(LINE, "Shape.scale(|this"))[1]).toBe("self: Shape");
    expect(await editor.signature(LINE, "return line.len|gth")).toBeNull();
    await edit(LINE, "this.scale(2, unit)", "Shape.dispatch.area(this, unit) + this.grow(1).sides");
    expect(await editor.signature(LINE, "area(this, |unit) +")).toEqual([
      "area(self: Shape, unit: string): number",
      "unit: string",
    ]);
  });

  test("leads to the template from the members that every class has", async () => {
    const template = ["line.ts: export const [Line] = defclass`"];
    expect(await editor.define(MAIN, "Line.n|ew")).toEqual(template);
    await edit(MAIN, "Line.new({ length: 2 })", "Line.struct(); Line.is(1); Line.dispatch.grow(line)");
    for (const marked of ["Line.str|uct", "Line.i|s", "Line.disp|atch"])
      expect(await editor.define(MAIN, marked)).toEqual(template);
    expect(await editor.define(LINE, "this.sc|ale")).toEqual([
      'shape.ts: [scale](this, by: number, label = "") {',
    ]);
  });

  test("checks an update, and renames and completes its keys", async () => {
    const update = (changes: string) =>
      edit(LINE, "return this }", `return this } set(this, sides: number) { ${changes} }`);
    await update("return { ...this, lenght: sides }");
    expect(await editor.errors(LINE)).toEqual([
      [expect.stringContaining("[lenght]: sides"), expect.stringContaining("[update-unknown-field]")],
    ]);
    expect(await names(LINE, "...this, len|ght")).toContainEqual(expect.stringMatching(/^length\??$/));
    await update("const next = { ...this, length: 2 }; return [next.length].map(() => ({ ...this, sides }))");
    for (const marked of ["len|gth = 1", "this, len|gth: 2"])
      expect(await editor.renamed(LINE, marked, LINE)).toMatch(
        /renamed = 1[^]*this, renamed: 2 }; return .next.renamed/,
      );
    expect(await editor.renamed(SHAPE, "si|des = 0", LINE)).toContain(
      "set(this, sides: number) { const next = { ...this, length: 2 }; return [next.length].map(() => ({ ...this, renamed: sides }))",
    );
    await edit(LINE, "return this }", "return this } set(self) { return { ...self, length: self.sides } }");
    expect(await editor.renamed(LINE, "set(se|lf", LINE)).toContain(
      "set(renamed) { return { ...renamed, length: renamed.sides } }",
    );
  });

  test("shows which fields an update fills, and only a method's own type parameters", async () => {
    await write(
      LINE,
      `${files[LINE]}import { deftypeclass } from "classy.macro";
const Note = defclass\`by?: string; sign(this) { return { ...this, by: "" } } wipe(this) { return { ...this, by: null } }\`;
const signed = Note.sign(Note.new()), wiped = Note.wipe(signed);
const Mapping = deftypeclass\`<F>; lawless; abstract map<A, B>(fa: F<A>, f: (a: A) => B): F<B>;\`;
definst(Mapping)\`for Array; map(items, f) { return items.map(f) }\`;
Mapping.map([signed, wiped].map(String), Number); void Mapping.map;`,
    );
    expect(await editor.hover(LINE, "const sig|ned")).toBe("const signed: Note & { by: {} }");
    expect(await editor.hover(LINE, ", wi|ped =")).toBe("const wiped: Note");
    expect(await editor.hover(LINE, "wi|pe(this)")).toMatch(/wipe<This extends Note>\(self: This\): This$/);
    expect(await editor.hover(LINE, "Mapping.m|ap([")).toMatch(
      /map(: )?\(fa: string\[\], f: \(a: string\) => number\)(:| =>) number\[\]$/,
    );
    expect(await editor.hover(LINE, "void Mapping.m|ap")).toMatch(
      /map(: )?<A, B>\(fa: F<A>, f: \(a: A\) => B\)(:| =>) F<B>$/,
    );
  });

  test("says what to write for the habits of native classes, also with a library's", async () => {
    await write(
      MAIN,
      `${files[MAIN]}import { Memo as Note } from "office";
const note = Note.new({ title: "" });
line.scale(2); note.summary(); note instanceof Note; note.format(); line.hash();`,
    );
    expect(await editor.hintsOfErrors(MAIN)).toEqual([
      "a value is plain data, with no methods. Write Line.dispatch.scale(line, 2).",
      "a value is plain data, with no methods. Write Memo.dispatch.summary(note).",
      "write Note.is(note).",
      undefined,
      undefined,
    ]);
    expect(await editor.hover(MAIN, "Note.n|ew")).toContain("Memo.new: (fields: Partial<Memo>) =>");
    await edit(MAIN, "Line.new(", "Line.dispatch.area; Line.new(");
    const details = [
      ...(await editor.details(MAIN, "Line.|new")),
      ...(await editor.details(MAIN, "dispatch.|area")),
    ];
    expect(details).toContainEqual(expect.stringContaining("(fields?: Partial<Line>"));
    expect(showingGenerated(details)).toEqual([]);
  });

  test("renames across templates and files", async () => {
    expect(await editor.rename(MAIN, "Same.ha|sh")).toEqual([
      expect.stringContaining("line.ts: definst(Same)`for Line; [hash](line)"),
      expect.stringContaining("Same.[hash](line)"),
      "shape.ts: abstract [hash](a: T): number;",
    ]);
    expect(await editor.rename(SHAPE, "abstract ar|ea")).toEqual([
      expect.stringContaining("line.ts: [area](this"),
      expect.stringContaining("Line.[area](line"),
      "shape.ts: abstract [area](this, unit: string): number;",
      "shape.ts: const size = this.[area](label) * by;",
    ]);
    expect(await editor.rename(LINE, "const Li|ne")).toHaveLength(8);
  });

  test("shows inlay hints for the user's code alone", async () => {
    expect((await editor.hints(LINE)).split("\n").slice(3, 10)).toEqual([
      "export const Line = defclass`",
      "  extends Shape;",
      "  length = 1;",
      "  area(this, unit: string): number { return this.scale(«by:»2, «label:»unit) + this.length * 2 }",
      "  grow(this): this { return this }",
      "`;",
      "definst(Same)`for Line; hash(line«: Line»)«: number» { return line.length } same(a«: Line», b«: Line»)«: boolean» { return a === b }`;",
    ]);
    expect((await editor.hints(MAIN)).split("\n").slice(4, 6)).toEqual([
      'export const area«: number» = Line.area(line, «unit:»"m") + Same.hash(«a:»line);',
      "export const form$Input = Line;",
    ]);
  });

  test("completes the methods to override, with a parent's type arguments", async () => {
    await edit(LINE, "  grow(this): this { return this }\n", "  sc\n");
    expect((await editor.complete(LINE, "  sc|\n")).map(({ text }) => text).sort()).toEqual([
      'grow(this, by?: number): this { throw new Error("Not implemented") }',
      "scale(this, by: number, label?: string): number { return super.scale(by, label) }",
    ]);
    await edit(LINE, "return a === b }", "return a === b } ");
    expect(await editor.complete(LINE, "a === b } |")).toEqual([
      { name: "differs", text: 'differs(a, b) { throw new Error("Not implemented") }' },
    ]);
    await write(
      MAIN,
      `${IMPORT}import { Box } from "./shape.js";\nexport const Bag = defclass\`extends Box<string[]>; \`;`,
    );
    expect(await editor.complete(MAIN, "[]>; |")).toEqual([
      { name: "map", text: "map<U>(this, change: (item: string[]) => U): U { return super.map(change) }" },
    ]);
  });

  test.each([
    [
      "another file",
      'import { Shape } from "./shape.js";\nexport const Dot = defclass`\n  extends Shape;\n`;',
      ["Implement area, grow"],
    ],
    [
      "the same file",
      "const A = defclass`abstract m(this, ...all: number[]): void`;\nexport const B = defclass`extends A`;",
      ["Implement m"],
    ],
    [
      "a type class",
      'import { Same } from "./shape.js";\ndefinst(Same)`for Date; orphan; same(a, b) { return a === b }`;',
      ["Implement hash"],
    ],
    [
      "a minimal clause",
      'import { Same } from "./shape.js";\ndefinst(Same)`for Date; orphan; hash(a) { return +a }`;',
      ["Implement differs", "Implement same"],
    ],
    [
      "the prelude",
      'import { Show } from "classy.macro/prelude";\ndefinst(Show)`for Error; orphan`;',
      ["Implement show"],
    ],
  ])("adds the methods that %s asks for", async (_, code, titles) => {
    await write(MAIN, IMPORT + code);
    const fixes = (await editor.fixes(MAIN)).filter(([title]) => !title.includes("hole"));
    expect(fixes.map(([title]) => title).sort()).toEqual(titles);
    for (const [, fixed] of fixes) {
      await write(MAIN, fixed);
      expect((await editor.errors(MAIN)).filter(([, text]) => !/never (read|used)/.test(text))).toEqual([]);
    }
  });

  test("puts an import in a hole, but not a local that hides one", async () => {
    expect(await editor.actionsAt(LINE, "extends Sha|pe")).toEqual([
      ["Put the import Shape in a hole", files[LINE].replace("extends Shape", "extends ${Shape}")],
    ]);
    await edit(LINE, "return this }", "const Shape = this; return Shape }");
    expect(
      (await editor.actionsAt(LINE, "return Sha|pe")).filter(([title]) => title.includes("hole")),
    ).toEqual([]);
  });

  test("gives a type of another file a deftype, as classy fix does", async () => {
    const shape = `${files["src/shape.ts"]}export interface Span { from: Date }\n`;
    await write("src/shape.ts", shape);
    const text = `import { defclass } from "classy.macro";
import { Eq } from "classy.macro/prelude";
import type { Span } from "./shape.js";
export const Stay = defclass\`deriving Eq; span: Span;\`;`;
    await write(MAIN, text);
    expect(await editor.fixes(MAIN)).toEqual([
      ["Put Span in a hole", text.replace("import type", "import").replace(": Span", ": ${Span}")],
    ]);
    expect(await editor.fixes(MAIN, "src/shape.ts")).toEqual([
      [
        "Put Span in a hole",
        `${shape.replace("defclass,", "defclass, deftype,")}export const Span = deftype\`Span\`;\n`,
      ],
    ]);
  });

  test("warns of a call that skips an override in another file, and makes it dispatch", async () => {
    await edit(LINE, "  grow(this)", "  scale(this) { return 0 }\n  grow(this)");
    const text = `import { defclass } from "classy.macro";
import { Shape } from "@/shape.js";
const Dot = defclass\`extends Shape; area(this) { return 0 } grow(this): this { return this }\`;
export const sizes = (shape: Shape, dot: Dot, dots: Dot[]) =>
  [Shape.scale(dot, 1), dots.map((each) => Shape.scale(each, 1)), Shape.scale(Dot.grow(dot), 1),
  Shape.scale(shape, 2),
  // @ts-expect-error
  Shape.scale(shape, 3)];`;
    await write(MAIN, text);
    expect(await editor.errors(MAIN)).toEqual([
      ["main.ts: [Shape.scale](shape, 2),", expect.stringContaining("skips the override in Line")],
    ]);
    expect(await editor.fixes(MAIN)).toEqual([
      ["Call Shape.dispatch.scale", text.replace("scale(shape, 2)", "dispatch.$&")],
    ]);
  });

  test.each([
    ['import { Shape } from "./shape.js";', 'import "./line.js";'],
    ["import { Shape } from '@/shape.js' // the parent", "import '@/line.js'"],
  ])("imports the subclass that a client module lacks, after %s", async (first, added) => {
    const client = (imports: string) =>
      `"use client";\n${imports}\nexport const area = (shape: Shape) => Shape.dispatch.area(shape, "m");\n`;
    await write(MAIN, client(first));
    expect(await editor.errors(MAIN)).toEqual([
      [
        expect.stringContaining("[Shape.dispatch]"),
        expect.stringContaining("does not load its subclass Line"),
      ],
    ]);
    expect(await editor.fixes(MAIN)).toEqual([["Import the subclass", client(`${first}\n${added}`)]]);
    await write(MAIN, client(`${first}\n${added}`));
    expect(await editor.errors(MAIN)).toEqual([]);
  });

  test("keeps the line ends of a file from Windows", async () => {
    const lines = (...members: string[]) =>
      [
        IMPORT.trim(),
        "const A = defclass`abstract m(this): void`;",
        "export const B = defclass`",
        "\textends A;",
        ...members,
        "`;",
      ].join("\r\n");
    await write(MAIN, lines());
    expect(await editor.fixes(MAIN)).toEqual([
      ["Implement m", lines('\tm(this): void { throw new Error("Not implemented") }')],
    ]);
  });

  test("adds an import for a name in a template", async () => {
    await edit(LINE, "length = 1;", "length = 1; box = Box.struct({ item: 1 });");
    const [[, fixed]] = await editor.fixes(LINE);
    expect(fixed).toContain('import { Box, Same, Shape } from "./shape.js";');
  });

  async function openAccepted() {
    project.copy(ACCEPTED, "accepted").write({ "accepted/tsconfig.json": { compilerOptions: STRICT } });
    const texts = readdirSync(ACCEPTED).map((name) => [
      `accepted/${name}`,
      readFileSync(path.join(ACCEPTED, name), "utf8"),
    ]);
    for (const [file, text] of texts) await editor.open(file, text);
    return texts;
  }

  test("shows nothing generated for any name or call", async () => {
    // The two share what rewrites a type, so the quicker one alone is given all the accepted programs.
    const texts = [...Object.entries(files), ...(start === languageServer ? await openAccepted() : [])];
    const answers = texts.flatMap(([file, text]) =>
      namesAndCalls(text).map(({ position, isCall }) => editor.shownAt(file, position, isCall)),
    );
    const shown = (await Promise.all(answers)).flat().filter((text) => !text.includes("form$Input"));
    expect(new Set(shown).size).toBeGreaterThan(answers.length / 2);
    expect(showingGenerated(shown)).toEqual([]);
  });

  // TypeScript 7 has none.
  if (start !== tsserver) return;

  describe("refactorings", () => {
    test.each([
      ["+ |this.length * 2|", "const newLocal = this.length * 2;"],
      ["return |this.scale(2, unit)|", "const newLocal = this.scale(2, unit);"],
      ["+ |this.length * 2|", "+ newFunction(this)"],
      ["|3 * 4|", "function newFunction()"],
      ["|3 * 4|", "const newLocal = 3 * 4;"],
    ])("of %s are each correct, and one gives %s", async (marked, expected) => {
      const results = (await editor.refactors(LINE, marked)).map(([, text]) => text);
      expect(results).toContainEqual(expect.stringContaining(expected));
      for (const text of results) {
        expect(text).not.toBe(files[LINE]);
        await write(LINE, text);
        expect(await editor.errors(LINE)).toEqual([]);
      }
    });

    test("move a function to a file, and are not offered for a template", async () => {
      const moves = async (marked: string) =>
        (await editor.refactors(LINE, marked)).filter(([title]) => title.startsWith("Move"));
      const [[, moved]] = await moves(`|${/export function[^]*\n}/.exec(files[LINE])[0]}|`);
      expect(moved).not.toContain("longest");
      expect(await moves(`|${/export const[^]*?\n`;/.exec(files[LINE])[0]}|`)).toEqual([]);
    });

    test("are known to an editor that asks which errors have fixes", async () => {
      expect(await editor.server.request("getSupportedCodeFixes")).toContain("990000");
    });
  });
});
