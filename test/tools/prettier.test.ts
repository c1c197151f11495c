import fc from "fast-check";
import { format as prettier, type Options } from "prettier";
import { parsers } from "prettier/plugins/typescript";
import { describe, expect, test } from "vitest";
import { CompileError } from "../../src/compiler/diagnostics/error.ts";
import { attempt } from "../../src/compiler/parse/definition.ts";
import classy from "../../src/tools/prettier/index.ts";
import { reprint } from "../../src/tools/testing/reprint.ts";
import { transform } from "../../src/tools/transform.ts";
import { printClasses } from "../generative/classes/print.ts";
import { classPrograms } from "../generative/classes/programs.ts";
import { printTypeClasses } from "../generative/typeclasses/print.ts";
import { typeClassPrograms } from "../generative/typeclasses/programs.ts";
import { errorFixtures, programFixtures } from "../support/fixtures.ts";
import { compileProgram, type Program, runProgram } from "../support/programs.ts";

// Prettier would otherwise swallow an exception of ours, and print the template as it was.
process.env.PRETTIER_DEBUG = "1";

const IMPORT = 'import { defclass, definst, deftype, deftypeclass, infix, summon } from "classy.macro";\n';
const ODD: Options = { semi: false, singleQuote: true, useTabs: true, printWidth: 30 };

async function format(source: string, filepath: string, options: Options = {}): Promise<string> {
  const settings = { filepath, plugins: [classy], ...options };
  const once = await prettier(source, settings);
  expect(await prettier(once, settings), "formatting twice").toBe(once);
  return once;
}

/** In these samples `~` stands for a backtick and `#{` begins a hole. */
const spell = (text: string) => text.replaceAll("~", "`").replaceAll("#{", "${");

async function layout(source: string, options?: Options, filepath = "zoo.ts"): Promise<string> {
  const formatted = await format(IMPORT + spell(source), filepath, options);
  return formatted
    .replace(/^[^]*?classy\.macro.*\r?\n/, "")
    .replaceAll("`", "~")
    .replaceAll("${", "#{");
}

const lines = (...items: string[]) => `${items.join("\n")}\n`;

describe("layout", () => {
  test("a sealed class, with interfaces and constants", async () => {
    expect(await layout(`const A = defclass.sealed( 'a' )~implements B,C< 1 >;static ZERO=A.new( )~`)).toBe(
      lines('const A = defclass.sealed("a")~', "  implements B, C<1>;", "  static ZERO = A.new();", "~;"),
    );
  });

  test("earlier tags, and decorators on the line where they were written", async () => {
    const source = `const A = defclass~was 'B',"C"
      @was( 'r' ) radius=1
      @upgrade
      fix(data){return data}
      @fallback other(){return A.new()}~`;
    expect(await layout(source)).toBe(
      lines(
        "const A = defclass~",
        '  was "B", "C";',
        '  @was("r") radius = 1;',
        "  @upgrade",
        "  fix(data) {",
        "    return data;",
        "  }",
        "  @fallback other() {",
        "    return A.new();",
        "  }",
        "~;",
      ),
    );
  });

  test("checks, and skipped fields with holes", async () => {
    const source = "const A = defclass~@skip( Eq,#{ Show } ) pin=1;@check set(this){return this.pin>0}~";
    expect(await layout(source)).toBe(
      lines(
        "const A = defclass~",
        "  @skip(Eq, #{Show}) pin = 1;",
        "  @check set(this) {",
        "    return this.pin > 0;",
        "  }",
        "~;",
      ),
    );
  });

  test.each(["zoo.ts", "zoo.js", "zoo.tsx"])("a class in %s", async (filepath) => {
    const source = `const A = defclass~<T,U extends {a:1}> extends  #{ B },C<'x'>;deriving Eq,
      Monoid via  string


      abstract; x=1;y?:#{User}
      m(this,a:T){return {...this,x:a}}~`;
    expect(await layout(source, {}, filepath)).toBe(
      lines(
        "const A = defclass~",
        "  <T, U extends { a: 1 }>;",
        '  extends #{B}, C<"x">;',
        "  deriving Eq, Monoid via string;",
        "",
        "  abstract;",
        "  x = 1;",
        "  y?: #{User};",
        "  m(this, a: T) {",
        "    return { ...this, x: a };",
        "  }",
        "~;",
      ),
    );
  });

  test("the other four macros", async () => {
    const source = `const S = deftypeclass~minimal a|b,c;@operator('/') abstract a(x:T):T; @law  l(x){}~;
      definst(S)~for T[]|null;where T:S&Eq,Sub<T,A>;a(){}~.else~for  unknown;lawless;lawless(){}~;
      summon(S)~ Map<string,
        'a'> ,#{X}~.a(infix(S)~#{a+1}/( b . c / 'x')~);`;
    expect(await layout(source)).toBe(
      lines(
        "const S = deftypeclass~",
        "  minimal a | b, c;",
        '  @operator("/") abstract a(x: T): T;',
        "  @law l(x) {}",
        "~;",
        "definst(S)~",
        "  for T[] | null;",
        "  where T: S & Eq, Sub<T, A>;",
        "  a() {}",
        "~.else~",
        "  for unknown;",
        "  lawless;",
        "  lawless() {}",
        "~;",
        'summon(S)~Map<string, "a">, #{X}~.a(infix(S)~#{a + 1} / (b.c / "x")~);',
      ),
    );
  });

  test("a deftype is laid out as an alias is", async () => {
    const names = ["alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota"];
    const source = `const A = deftype~ <T=1> {a:T[],b?:#{B}}; ~;
      const C = deftype<D>~{${names.slice(0, 4).map((name) => `${name}:string`)}}~;
      const E = deftype~${names.map((name) => `'${name}'`).join("|")}~;`;
    expect(await layout(source)).toBe(
      lines(
        "const A = deftype~<T = 1>; { a: T[]; b?: #{B} }~;",
        "const C = deftype<D>~{",
        ...names.slice(0, 4).map((name) => `  ${name}: string;`),
        "}~;",
        "const E = deftype~",
        ...names.map((name) => `  | "${name}"`),
        "~;",
      ),
    );
  });

  test("prefix operators", async () => {
    expect(await layout("infix(S)~- a+ -  1 + !  !#{b} and not(c)~;")).toBe(
      lines("infix(S)~-a + - 1 + ! !#{b} and not (c)~;"),
    );
  });

  test("follows the user's options, and never breaks a clause", async () => {
    const source = `{ definst(S)~for "north" | "south" | "east" | "west"; a(x) { return { x: "a" } }~ }`;
    expect(await layout(source, { ...ODD, endOfLine: "crlf" })).toBe(
      lines(
        "{",
        "\tdefinst(S)~",
        "\t\tfor 'north' | 'south' | 'east' | 'west'",
        "\t\ta(x) {",
        "\t\t\treturn { x: 'a' }",
        "\t\t}",
        "\t~",
        "}",
      ).replaceAll("\n", "\r\n"),
    );
  });

  test("keeps comments, holes and escapes", async () => {
    const source = String.raw`const A = defclass~// first, \~quoted\~
      extends /* a */  B; deriving #{Eq /* b */} // why
      /** doc */ x = \~a\#{b+#{c+1}}\n\~+/\d/.source+'\\'
      // prettier-ignore
      y   = [ #{d} ];
      z = #{defclass("Z")~a=1~} // last
      ~`;
    expect(await layout(source)).toBe(
      lines(
        "const A = defclass~",
        String.raw`  // first, \~quoted\~`,
        "  extends /* a */  B;",
        "  deriving #{Eq /* b */}; // why",
        String.raw`  /** doc */ x = \~a\#{b + #{c + 1}}\n\~ + /\d/.source + "\\";`,
        "  // prettier-ignore",
        "  y   = [ #{d} ];",
        '  z = #{defclass("Z")~',
        "    a = 1;",
        "  ~}; // last",
        "~;",
      ),
    );
  });

  test.each([
    "const A = defclass~ m( {  ~;",
    "const A = defclass~extends ;  x=1~;",
    "const A = defclass~~;",
    "summon(S)~ Map<a, ~;",
    "summon(S)~ A /* b */ ~;",
    "const A = deftype~ B // c ~;",
    "const A = deftype~{ b:~;",
    "infix(S)~a  +~;",
    "infix(S)~a  + /* b */ c~;",
    "// prettier-ignore\nconst A = defclass~x=1~;",
    "const f = (defclass) => defclass~x=1~;",
  ])("leaves %j alone", async (source) => expect(await layout(source)).toBe(`${source}\n`));

  test("keeps the semicolons that a template cannot do without", async () => {
    expect(await layout("const A = defclass~readonly; m() {}~", { semi: false })).toContain("readonly;");
  });

  test("puts no comma after the last item of a field's tuple", async () => {
    const source = "const A = defclass~x: [Aaaaaaaaaaaaaaa, Bbbbbbbbbbbbbbb]~";
    expect(await layout(source, { printWidth: 30 })).toContain("Bbbbbbbbbbbbbbb\n");
  });

  test("follows a renamed import, and leaves other languages to Prettier", async () => {
    const source = spell('const { defclass: d } = require("classy.macro"); const A = d~x=1~; css~a{b:c}~');
    expect(await format(source, "zoo.cjs")).toMatch(/d`\n {2}x = 1;\n`[^]*b: c;/);
  });

  test("works beside a plugin that wraps the parser, wherever that stands", async () => {
    const preprocess = (text: string) => text.replace("x=1", "y=2");
    const other = { parsers: { typescript: { ...parsers.typescript, preprocess } } };
    expect(await layout("const A = defclass~x=1~", { plugins: [other, classy] })).toContain("y = 2;");
    expect(await layout("const A = defclass~x=1~", { plugins: [classy, other] })).toContain("y = 2;");
  });

  test.each([
    ["zoo.md", "```ts\n", "```\n"],
    ["zoo.vue", "<script>\n", "</script>\n"],
  ])("reaches the code in %s", async (filepath, before, after) => {
    const source = `${before}${IMPORT}const A = defclass\`x=1\`;\n${after}`;
    expect(await format(source, filepath)).toContain("defclass`\n  x = 1;\n`");
  });
});

/** What the compiler makes of a file, whatever its layout: the code, or the name of the error. */
function meaningOf(source: string, filename: string): string {
  const result = attempt(() => transform(source, { filename }));
  if (result instanceof CompileError) return result.diagnostic.code;
  return reprint(result ? result.code.slice(0, result.helpersStart) : source, filename);
}

test.each(programFixtures)("$name does the same when formatted", async ({ files, options }) => {
  const run = (program: Program) => runProgram(compileProgram("babel", program, { options }));
  for (const settings of [{}, ODD]) {
    const formatted = { ...files };
    for (const name of Object.keys(files)) formatted[name] = await format(files[name], name, settings);
    // Most compile to the very same code, which spares running them.
    if (Object.keys(files).every((name) => meaningOf(formatted[name], name) === meaningOf(files[name], name)))
      continue;
    expect(await run(formatted)).toBe(await run(files));
  }
});

test("each refused fixture is refused alike when formatted", async () => {
  for (const { source, filename, code } of errorFixtures) {
    // Prettier itself cannot read some of them.
    if (!(await prettier(source, { filepath: filename }).catch(() => false))) continue;
    expect(meaningOf(await format(source, filename), filename), filename).toBe(code);
  }
});

test("generated programs compile to the same code when formatted", async () => {
  const sources = [
    ...fc.sample(classPrograms, { seed: 1, numRuns: 12 }).flatMap(printClasses),
    ...fc.sample(typeClassPrograms, { seed: 1, numRuns: 3 }).flatMap(printTypeClasses),
  ];
  for (const [index, { filename, text }] of sources.entries()) {
    const formatted = await format(text, filename, index % 2 ? ODD : {});
    expect(formatted, "a template was left on one line").not.toMatch(/(def\w+(\(.*?\))?|\.else)`[^\n`]/);
    expect(meaningOf(formatted, filename)).toBe(meaningOf(text, filename));
  }
});
