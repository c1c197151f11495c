import js from "@eslint/js";
import { ESLint, Linter } from "eslint";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";
import { describe, expect, test } from "vitest";
import classy from "../../src/tools/eslint/index.ts";
import { errorFixtures, programFixtures } from "../support/fixtures.ts";
import { createProject, programs, root } from "./typescript/support/project.ts";

// As in an editor, where files change between runs. On CI the parser would assume that they do not.
process.env.TSESTREE_SINGLE_RUN = "false";

/** In these samples `~` stands for a backtick and `#{` begins a hole. */
const spell = (text: string) => text.replaceAll("~", "`").replaceAll("#{", "${");
const unspell = (text: string) => text.replaceAll("`", "~").replaceAll("${", "#{");
const IMPORT =
  'import { defclass, definst, deftypeclass, infix, summon } from "classy.macro"; // eslint-disable-line\n';
const file = (text: string) => IMPORT + spell(text);

/** Each message's rule, and the text that it underlines. */
function found(source: string, messages: Linter.LintMessage[]): string[] {
  const lines = source.replace(/^\uFEFF/, "").split(/\r?\n/);
  return messages.map(({ ruleId, message, line, column, endLine, endColumn }) => {
    const text = lines[line - 1].slice(column - 1, endLine === line ? endColumn! - 1 : undefined);
    return ruleId ? `${ruleId.split("/").at(-1)}: ${unspell(text)}` : message;
  });
}

const quiet = { linterOptions: { reportUnusedDisableDirectives: "off" } } as const;
const PARSERS = {
  "zoo.js": [js.configs.recommended],
  "zoo.ts": [js.configs.recommended, ...typescript.configs.recommended],
};

describe.each(Object.entries(PARSERS))("in %s", (filename, presets) => {
  // First, so that a parser which is set later must not undo it.
  const configOf = (rules = {}) => [classy.configs.templates, ...presets, quiet, { rules }];
  const lint = (source: string, rules?: Linter.RulesRecord) =>
    found(source, new Linter().verify(source, configOf(rules), filename));
  const fix = (text: string, rules: Linter.RulesRecord) =>
    unspell(new Linter().verifyAndFix(file(text), configOf(rules), filename).output.slice(IMPORT.length));

  test.each(["\n", "\r\n"])("rules find the exact place, with the line end %j", (end) => {
    const source = file(String.raw`
      export const S = deftypeclass~abstract m(a: T): 1; @law é(a: T) { return a == 1 }~;
      export const A = defclass~
        extends #{S == 2};
        x: string = \~a\#{S != 3}\~
        m(this, a: number): void { debugger; return a + #{defclass("B")~y = S == 4~} }
      ~;
      definst(S)~for T[]; m(a) { return missing(a) }~.else~for A; m(a) { if (a) {} }~;`);
    expect(lint(`\uFEFF${source.replaceAll("\n", end)}`, { eqeqeq: 2, "no-undef": 2 })).toEqual([
      ...["eqeqeq: ==", "eqeqeq: ==", "eqeqeq: !=", "no-debugger: debugger;", "eqeqeq: =="],
      ...["no-undef: missing", "no-empty: {}"],
    ]);
  });

  test("the language's own spellings are no mistakes", () => {
    const source = file(`import { Base, Eq, User, Owner } from "./other.js";
      export const A = defclass~
        <T>; extends Base<T>; deriving #{Eq}; abstract;
        size: number = 1; owner: #{User} | Owner | T; tags: Set<string> = new Set();
        size(self) { return 1 }
        abstract area(this, scale: number): number;
        at(this, index: number): T;
        at(this, index) { const item = #{Base}
          #{[Base]}.push(item); return super.at(index) }
        private new() {}
      ~;
      export const S = deftypeclass~<A>; @operator("+") abstract m(a: A, b: A): A; @derive product() { return {} }~;
      definst(S)~for T[]; where T: S; m(items) { return items.map(T.m) }~;
      export const n = infix(S)~1 + #{summon(S)~A~}~;`);
    const rules = { "no-undef": 2, "no-dupe-class-members": 2, "class-methods-use-this": 2 } as const;
    // Owner is imported only as a type, which is worth its warning.
    expect(lint(source, { ...rules, "no-extra-parens": 2, "no-unexpected-multiline": 2 })).toEqual([
      "followed-types: #{User} | Owner | T",
    ]);
  });

  test("the types of `deftype` and `summon` are not taken for values", () => {
    const source = file(`import { deftype } from "classy.macro";
      import { S } from "./other.js";
      export const Page = deftype~<T>; { items: T[]; next: Partial<T> }~;
      export const s = summon(S)~Partial<{ counts: number[]; at: #{Missing} }>~;`);
    expect(lint(source, { "no-undef": 2 })).toEqual(["no-undef: Missing"]);
  });

  test("it does what `recommended` does, and also sees a template's own locals", () => {
    const source = file(`import { used, spare } from "./other.js";
      export const A = defclass~extends used; m(this, idle) { let local }~;
      export const B = defclass~get size() {}~;`);
    expect(lint(source)).toEqual([
      ...["spare", "idle", "local"].map((name) => `no-unused-vars: ${name}`),
      "valid-templates: size",
    ]);
  });

  test("it reports every error of a file, and warns of pitfalls", () => {
    const source = file(`export const A = defclass~
      get size() { return 1 }
      abstract area(this);
      grow(this) { this.size = arguments[0] }
      // @ts-expect-error
      toJSON(this) {}
    ~;
    export const test = (x) => x instanceof A && A.area(x);`);
    expect(lint(source)).toEqual([
      ...["valid-templates: size", "valid-templates: this.size"],
      ...["no-pitfalls: arguments", "no-pitfalls: A", "no-pitfalls: A.area"],
    ]);
    const plain = new Linter().verify(source, [...presets, quiet, classy.configs.recommended], filename);
    expect(found(source, plain)).toEqual(["valid-templates: size", "valid-templates: this.size"]);
  });

  test("directives work inside a template", () => {
    const source = spell(`import { defclass } from "classy.macro";
      export const A = defclass~
        /* eslint eqeqeq: error */
        abstract;
        // eslint-disable-next-line no-debugger
        a() { debugger }
        b() { debugger } // eslint-disable-line no-debugger
        c() { return 1 == A } // eslint-disable-line no-empty
      ~;`);
    const messages = new Linter().verify(source, [...presets, classy.configs.templates], filename);
    expect(found(source, messages)).toEqual(["eqeqeq: ==", expect.stringMatching(/Unused.*no-empty/)]);
  });

  test.each([
    ["let a: 1 = 1; return typeof a == 'number'", 'const a: 1 = 1; return typeof a === "number"'],
    ["return 'a' + this.x + f(#{A.b})", String.raw`return \~a\#{this.x}\#{f(#{A.b})}\~`],
    // This fix would lose the hole.
    ['return #{A} + "a"', 'return #{A} + "a"'],
    [String.raw`if (A) return \~a\#{1}\~`, String.raw`if (A) {return \~a\#{1}\~}`],
    ["return #{'a' + A}", "return #{~a#{  A}~}"],
    // Joining these would have to take the literal apart.
    [String.raw`return \~a\#{1}\~ + "n"`, String.raw`return \~a\#{1}\~ + "n"`],
  ])("fixes %s", (before, after) => {
    const rules = { "prefer-const": 2, eqeqeq: 2, quotes: 2, "prefer-template": 2, curly: 2 } as const;
    const wrap = (body: string) => `export const A = defclass~abstract; m(this) { ${body} }~;`;
    const squeeze = (text: string) => text.replace(/#\{\s*(.*?)\s*\}/g, "#{$1}");
    expect(squeeze(fix(wrap(before), rules))).toBe(squeeze(wrap(after)));
  });

  test("rules of layout accept a tidy template, and spare its clauses", () => {
    const tidy =
      "export const A = defclass~\n  extends #{Object};\n\n  m(this, a: 1) {\n    return a;\n  }\n~;\n";
    const rules = { indent: [2, 2], semi: 2, "padded-blocks": [2, "never"], "brace-style": 2 };
    expect(fix(tidy, rules)).toBe(tidy);
    expect(fix(tidy.replace("    return a;", "return a"), rules)).toBe(tidy);
  });
});

describe("fixtures", () => {
  const linter = (...overrideConfig: Linter.Config[]) =>
    new ESLint({ overrideConfigFile: true, overrideConfig: [...overrideConfig, classy.configs.templates] });
  const ours = async (eslint: ESLint, filePath: string, source: string) =>
    (await eslint.lintText(source, { filePath }))[0].messages
      // Some fixtures show what a pitfall does.
      .filter(({ ruleId, fatal }) => fatal || /^classy\/(?!no-pitfalls)/.test(ruleId ?? ""))
      .map(({ message }) => message)
      // And some, what a hook is told of a function or of `this` in a field's type.
      .filter((message) => !/^deriving cannot follow the type (\(.*\) =>|this,)/.test(message));
  const parser = { files: ["**/*.{ts,tsx,jsx}"], languageOptions: { parser: typescript.parser } };

  test("every template is shown to the rules, and errors are still reported", async () => {
    const eslint = linter(parser);
    for (const [filename, source] of programFixtures.flatMap(({ files }) => Object.entries(files))) {
      expect(await ours(eslint, filename, source), filename).toEqual([]);
    }
    const sample = errorFixtures.filter(({ code }, index) => code !== "source-syntax" && index % 5 === 0);
    for (const { filename, source, code } of sample) {
      expect(await ours(eslint, filename, source), filename).toContainEqual(
        expect.stringContaining(`[${code}]`),
      );
    }
  });

  test("every core rule copes with the oddest", async () => {
    const eslint = linter(parser, js.configs.all);
    const oddest = programFixtures.filter(({ name }) => /erased-types|raw-text|holes|tight/.test(name));
    expect(oddest.length).toBeGreaterThan(3);
    for (const [filename, source] of oddest.flatMap(({ files }) => Object.entries(files))) {
      expect(await ours(eslint, filename, source), filename).toEqual([]);
    }
  });
});

describe("beside other configs", () => {
  const source = file("export const A = defclass~x = 1 == 2~;");
  const lint = (config: Linter.Config) =>
    new Linter().verify(
      source,
      [classy.configs.templates, quiet, { rules: { eqeqeq: 2 } }, config],
      "zoo.js",
    );

  test.each([
    [
      { processor: { preprocess: (text) => [text], postprocess: (lists) => lists.flat() } },
      "another processor",
    ],
    [{ languageOptions: { ecmaVersion: 2020 } }, "the parser refused"],
  ])("says when templates cannot be linted: %#", (config, reason) => {
    expect(lint(config)).toMatchObject([{ line: 2, message: expect.stringContaining(reason) }]);
  });

  test("a rule for `js/js` runs, and sees the file's own text", () => {
    const create = (context) => ({
      PropertyDefinition: (node) => context.report({ node, message: context.sourceCode.text }),
    });
    const plugins = { other: { rules: { text: { meta: { languages: ["js/js"] }, create } } } };
    expect(lint({ plugins, rules: { "other/text": 2 } }).map(({ message }) => message)).toContain(source);
  });

  test("the fixes of eslint-plugin-prettier are passed on as they are", () => {
    const at = source.indexOf("x = 1");
    const fix = { range: [at, at], text: "`.else`" };
    const create = (context) => ({
      PropertyDefinition: (node) => context.report({ node, message: "m", fix: () => fix }),
    });
    const plugins = { prettier: { rules: { prettier: { meta: { fixable: "code" }, create } } } };
    expect(lint({ plugins, rules: { "prettier/prettier": 2 } })[0].fix).toEqual(fix);
  });

  test("other kinds of file keep their own config", async () => {
    const overrideConfig = [{ files: ["**/*.vue"] }, classy.configs.templates];
    const eslint = new ESLint({ overrideConfigFile: true, overrideConfig });
    expect((await eslint.calculateConfigForFile("zoo.vue")).processor).toBeUndefined();
    expect(await eslint.calculateConfigForFile("zoo.ts")).toBeUndefined();
  });
});

describe("a fix is whole or withheld", () => {
  /** The text after one fix that replaces every `before`, as a rule that knows only native classes might. */
  function fixed(text: string, before: string, after: string): string {
    const source = file(text);
    const places = [...source.matchAll(new RegExp(before, "g"))];
    const fix = (fixer) =>
      places.map(({ index, 0: found }) =>
        fixer.replaceTextRange([index, index + found.length], spell(after)),
      );
    const create = (context) => ({
      Program: () => context.report({ loc: { line: 1, column: 0 }, message: "m", fix }),
    });
    const plugins = { other: { rules: { replace: { meta: { fixable: "code" }, create } } } };
    const config = {
      plugins,
      rules: { "other/replace": 2 },
      linterOptions: { noInlineConfig: true },
    } as const;
    const messages = new Linter().verify(source, [classy.configs.templates, config], "zoo.js");
    const { range = [0, 0], text: added = "" } = messages.find(({ message }) => message === "m")!.fix ?? {};
    return unspell((source.slice(0, range[0]) + added + source.slice(range[1])).slice(IMPORT.length));
  }
  const zoo = `const step = 1; export const Dog = defclass~
    abstract; legs: number = 4; tail = step; walk(this, far) { return this.run(far, step) } run(this) {}
  ~;`;

  test.each([
    ["step", "stride"],
    ["far", "distance"],
    ["= 4", "= 2 + 2"],
  ])("%s may become %s", (before, after) => {
    expect(fixed(zoo, before, after)).toBe(zoo.replaceAll(before, after));
  });

  test.each([
    ["the tag", "Dog", "Hound"],
    ["a clause", "abstract;", ""],
    ["a field's type", ": number", ""],
    ["a field's default", " = 4", ""],
    ["the order of fields", "legs: number = 4; tail = step;", "tail = step; legs: number = 4;"],
    ["a member's name", "walk", "stroll"],
    ["a call on the receiver", "this\\.run\\(", "this.run.call(this, "],
    ["the backticks", "step", "~step~"],
  ])("%s may not change", (_, before, after) => {
    expect(fixed(zoo, before, after)).toBe(zoo);
  });
});

describe("with types", () => {
  const ANIMAL = file(`export const Animal = defclass~
    name = "";
    async save(this): Promise<void> { await Promise.resolve(this.name) }
    each(this, visit: () => void, extra?: unknown) { visit(); return extra }
  ~;`);
  const project = createProject("6", { types: ["node"], allowJs: true })
    .link("@types", `${root}/node_modules/@types`)
    .copy(`${programs}/accepted`, "src/accepted")
    .write({ "src/animal.ts": ANIMAL, "src/dog.ts": "", "src/use.ts": "", "src/cat.js": "" });
  const examples = ["classes", "deriving", "type-classes"];
  for (const name of examples) project.copy(`${root}/examples/${name}`, `src/examples/${name}`);

  const linter = (
    preset: Linter.Config[],
    options: ESLint.Options = {},
    parserOptions: object = { projectService: true },
  ) =>
    new ESLint({
      cwd: project.folder,
      overrideConfigFile: true,
      overrideConfig: defineConfig(preset, classy.configs.templates, quiet, {
        languageOptions: { parserOptions: { tsconfigRootDir: project.folder, ...parserOptions } },
      }),
      ...options,
    });
  const recommended = typescript.configs.recommendedTypeChecked;
  const lint = async (filePath: string, source: string, eslint = linter(recommended)) =>
    found(source, (await eslint.lintText(source, { filePath }))[0].messages);
  const dog = (members: string) =>
    file(
      `import { Animal } from "./animal.js";\nexport const Dog = defclass~extends #{Animal}; ${members}~;`,
    );

  test("correct programs get no error", async () => {
    const results = await linter(recommended).lintFiles([
      "src/examples",
      "src/accepted/{animal,dog,show}.ts",
    ]);
    expect(results.length).toBe(6);
    expect(results.flatMap(({ source, messages }) => found(source ?? "", messages))).toEqual([]);
  });

  test("a promise is followed through a parent in another file", async () => {
    const source = dog(`
      a(this) { this.save(); super.save(); Animal.dispatch.save(this); this.b() }
      async b(self) { await self.save(); await self.name }`);
    expect(await lint("src/dog.ts", source)).toEqual([
      ...["this.save();", "super.save();", "Animal.dispatch.save(this);", "this.b()"].map(
        (text) => `no-floating-promises: ${text}`,
      ),
      "await-thenable: await self.name",
    ]);
  });

  test("the arguments of a call on the receiver meet the right parameters", async () => {
    const source = dog(`a(this) {
      this.each(() => {}, JSON.parse("1"));
      this.each(JSON.parse("2"));
      this.each(async () => { await this.save() }, async () => { await this.save() });
    }`);
    expect(await lint("src/dog.ts", source)).toEqual([
      'no-unsafe-argument: JSON.parse("2")',
      expect.stringMatching(/^no-misused-promises/),
    ]);
  });

  test("a file with no macro has its imports' types, and our functions work detached", async () => {
    const source = `import { Animal } from "./animal.js";
      const { save } = Animal;
      save(Animal.new());
      export const all = [Animal.dispatch.save, Animal.is, new Date().getTime];`;
    expect(await lint("src/use.ts", source)).toEqual([
      "no-floating-promises: save(Animal.new());",
      "unbound-method: new Date().getTime",
    ]);
  });

  test("a template in a JavaScript file has the types of the code around it", async () => {
    const source = file("export const Cat = defclass~m(this, a: number) { Promise.resolve(a) }~;");
    expect(await lint("src/cat.js", source)).toEqual(["no-floating-promises: Promise.resolve(a)"]);
  });

  test.each(["a(this) { this.", "a(this) { this.save(", "get a() {}"])(
    "the half-written %j gives one error",
    async (text) => {
      const source = `${dog(text)}\nexport const name: string = Animal.new().name;`;
      expect(await lint("src/dog.ts", source)).toEqual([expect.stringMatching(/^valid-templates/)]);
    },
  );

  test("fixes and suggestions apply to the template", async () => {
    const source = dog("a(this) { this.save(); return this.name! }");
    const [{ output, messages }] = await linter(recommended, { fix: true }).lintText(source, {
      filePath: "src/dog.ts",
    });
    expect(output).toBe(source.replace("name!", "name"));
    const { range, text } = messages[0].suggestions![0].fix;
    expect(output!.slice(0, range[0]) + text + output!.slice(range[1])).toContain("{ void this.save();");
  });

  test("an edit to one file changes the answers in another", async () => {
    const eslint = linter(recommended, {}, { project: "tsconfig.json" });
    const source = dog("a(this) { this.save() }");
    expect(await lint("src/dog.ts", source, eslint)).toEqual(["no-floating-promises: this.save()"]);
    await lint("src/animal.ts", file("export const Animal = defclass~save(this) {}~;"), eslint);
    expect(await lint("src/dog.ts", source, eslint)).toEqual([]);
  });

  test("every type-aware rule copes", async () => {
    const results = await linter(typescript.configs.all).lintFiles(["src/accepted/classes.ts"]);
    const messages = results.flatMap(({ messages }) => messages);
    expect(messages.map(({ ruleId }) => ruleId)).toContain("@typescript-eslint/require-await");
    expect(messages.filter(({ fatal, message }) => fatal || /\$[A-Z]|classy\$/.test(message))).toEqual([]);
  });
});
