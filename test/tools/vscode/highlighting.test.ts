import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import { describe, expect, test } from "vitest";
import "../../../editors/vscode/build.ts";
import manifest from "../../../editors/vscode/package.json" with { type: "json" };
import { parseSource } from "../../../src/compiler/module/parse-source.ts";
import { readModule } from "../../../src/compiler/module/module.ts";
import { programFixtures } from "../../support/fixtures.ts";

const { resolve } = createRequire(import.meta.url);
const HOSTS = {
  "source.ts": "typescript",
  "source.tsx": "tsx",
  "source.js": "javascript",
  "source.js.jsx": "jsx",
};
const TEXT = "meta.embedded.block.classy";
const CLAUSE = "storage.modifier.clause";
const TYPE = "entity.name.type";
const FUNCTION = "entity.name.function";
const FIELD = "variable.object.property";
const VARIABLE = "variable.other";

await oniguruma.loadWASM(readFileSync(resolve("vscode-oniguruma/release/onig.wasm")));

/** Loads grammars as VS Code does, from what the manifest contributes. */
function registry(contributed) {
  return new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    getInjections: (host) =>
      contributed.filter(({ injectTo }) => injectTo.includes(host)).map(({ scopeName }) => scopeName),
    async loadGrammar(scope) {
      const own = contributed.find(({ scopeName }) => scopeName === scope);
      if (!own && !HOSTS[scope]) return null;
      const file = own
        ? new URL(`../../../editors/vscode/${own.path}`, import.meta.url)
        : resolve(`tm-grammars/grammars/${HOSTS[scope]}.json`);
      return textmate.parseRawGrammar(readFileSync(file, "utf8"), "grammar.json");
    },
  });
}

/** The scopes of each character. */
function scopesOf(grammar, source) {
  let state = textmate.INITIAL;
  return source.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    const scopesAt = (column) => (tokens.find(({ endIndex }) => column < endIndex) ?? tokens.at(-1)).scopes;
    return Array.from({ length: line.length + 1 }, (_, column) => scopesAt(column));
  });
}

const extended = registry(manifest.contributes.grammars);
const plain = registry([]);

// Each «marked» piece must have, as its innermost scope, the next one in the list.
const SAMPLES = [
  [
    "const A = «defclass»`\n  «abstract»\n  «extends» «B», // note\n    «C»<«string»>\n  «legs» = «4»\n`;",
    [FUNCTION, CLAUSE, CLAUSE, TYPE, TYPE, "support.type", FIELD, "constant.numeric"],
  ],
  [
    "const A = defclass`<«T» «extends» B>; «deriving» «Eq», Monoid «via» «string»; «text»: «T»`;",
    [TYPE, "storage.modifier", CLAUSE, TYPE, CLAUSE, "support.type", FIELD, TYPE],
  ],
  ["const A = defclass`\n  <«T»>\n  «extends» B<T>\n  «item»?: T\n`;", [TYPE, CLAUSE, FIELD]],
  [
    'export default «defclass»("«zoo/Dog»")`\n  «async» «sound»(«this», «times»: «number») {\n    «return» "«Woof»";\n  }\n`;',
    [
      FUNCTION,
      "string.quoted",
      "storage.modifier",
      FUNCTION,
      "variable.language.this",
      "variable.parameter",
      "support.type",
      "keyword.control",
      "string.quoted",
    ],
  ],
  [
    "const A = defclass`\n  «abstract» «area»(this): number;\n  «private» «help»() {}\n  //« note»\n`;",
    ["storage.modifier.ts", FUNCTION, "storage.modifier.ts", FUNCTION, "comment"],
  ],
  [
    "const A = defclass`\n  «@»skip(«Eq», ${«Show»}) «pin» = 1;\n  «@»check «valid»(«this») { «return» true }\n`;",
    [
      "punctuation.decorator",
      VARIABLE,
      VARIABLE,
      FIELD,
      "punctuation.decorator",
      FUNCTION,
      "variable.language.this",
      "keyword.control",
    ],
  ],
  [
    'const A = defclass`\n  «was» "«B»",\n    "«C»"\n  «@»was("«r»") «radius» = 1; «was»;\n  @«upgrade» «fix»(«data») {}\n`;',
    [
      CLAUSE,
      "string",
      "string",
      "punctuation.decorator",
      "string",
      FIELD,
      FIELD,
      VARIABLE,
      FUNCTION,
      "variable.parameter",
    ],
  ],
  ["definst(A)`for A; «where»(a) { «for» (;;) «local» }`;", [FUNCTION, "keyword.control", VARIABLE]],
  ["definst(A)`for A; «lawless»; «lawless»(a) {}`;", [CLAUSE, FUNCTION]],
  [
    'const A = defclass.«sealed»("a")`\n  «implements» «B», C\n  «static» «ZERO» = 0; «implements»;\n`;',
    ["entity.name.function.tagged-template", CLAUSE, TYPE, "storage.modifier", FIELD, FIELD],
  ],
  ["const A = defclass`«extends» = 1; «deriving»: string; «local»;`;", [FIELD, FIELD, FIELD]],
  [
    'const A = deftypeclass`\n  «lawless»; «minimal» «equal» | other\n  «@»operator("«==»") abstract «equal»(a: «T»): T;\n  @law «same»(a) {}\n`;',
    [CLAUSE, CLAUSE, FUNCTION, "punctuation.decorator", "string.quoted", FUNCTION, TYPE, FUNCTION],
  ],
  [
    "definst(«Show»)`«for» «Array»<T>; «where» «T»: «Show» & Eq; «orphan»; «show»(a) {}`\n  .«else»`«for» «unknown»`.else`\n  «derived»\n`;",
    [VARIABLE, CLAUSE, TYPE, CLAUSE, TYPE, TYPE, CLAUSE, FUNCTION, FUNCTION, CLAUSE, "support.type", CLAUSE],
  ],
  ["«summon»(Show)`«Map»<«string», «Dog»[]>`.«show»(x);", [FUNCTION, TYPE, "support.type", TYPE, FUNCTION]],
  ["«deftype»`<«T»>; { «items»: «T»[] }`;", [FUNCTION, TYPE, "variable.object.property", TYPE]],
  ["«deftype»<«Db»['«a»']>`«string»`.«b»;", [FUNCTION, TYPE, "string", "support.type", "variable"]],
  ["f(summon(\n  «Show»,\n)`«Dog»`, ...summon(A)`«B»`);", [VARIABLE, TYPE, TYPE]],
  ["log(`a ${summon(Show)`«Dog»`.show(x)} «b»`);", [TYPE, "string.template"]],
  ["infix(A)`«not» ${a} <> «~»«b» <> «abs» (c)`;", ["keyword", "keyword", VARIABLE, "keyword"]],
  [
    'infix(A)`«${»«a»«}» «<>» ("«b»" «mappend» «c».d) «<>»${«1»}`;',
    ["punctuation", VARIABLE, "punctuation", "keyword", "string", "keyword", VARIABLE, "keyword", "constant"],
  ],
  [
    'const A = defclass`\n  extends ${«B»};\n  m(this) {\n    if (${«f»({ a: "}" }, `«b»`)}) {\n      «return» 1 } }\n  «n»() {}\n`;',
    [VARIABLE, FUNCTION, "string.template", "keyword.control", FUNCTION],
  ],
  [
    "const A = defclass`\n  m(this) {\n    ${summon(Show)`«Dog»`}.show(1);\n    «if» (a) b;\n  }\n`;",
    [TYPE, "keyword.control"],
  ],
  ['const A = defclass`\n  a = ${defclass("B")`\n    «extends» C\n  `};\n  «b» = 1;\n`;', [CLAUSE, FIELD]],
  [
    "const A = defclass`\n  m(this) {\n    return \\`«a» «\\${»«this».b.map((c) => \\`«d»\\${«c»}\\`)}\n «e»\\` + «f»;\n  }\n  «n»() {}\n`;",
    ["string", "punctuation", "variable.language", "string", VARIABLE, "string", VARIABLE, FUNCTION],
  ],
  ['const A = defclass`a = "\\`«b»"; «c» = «/»\\d/`;', ["string.quoted", FIELD, "punctuation.definition"]],
  ["const A = defclass`\n  m(this) {\n    «return» «f»(1) }`;", ["keyword.control", FUNCTION]],
];

const AFTER = "`;\nlet after = [1, 'two', `three`]; // four";
const UNFINISHED = [
  "sound(this) {",
  "sound(this, a: Map<",
  "sound(this) { if (a) { return [f({",
  'name = "open',
  "name = /* open",
  "name = 1 // open",
  "name = \\`open \\${",
  "name = ${a} + (",
  "name = ${f(\n1)} + (",
  "name = 1 \\\\",
  "extends A,",
  "for Array<",
  "<T extends",
  "@operator(",
  "}}) }",
  "",
];

describe.each(Object.keys(HOSTS))("in %s", async (host) => {
  const grammar = await extended.loadGrammar(host);
  const hostGrammar = await plain.loadGrammar(host);

  test.each(SAMPLES)("colours %j", (marked, expected) => {
    const scopes = scopesOf(grammar, marked.replace(/[«»]/g, ""));
    const actual = [...marked.matchAll(/«(.*?)»/g)].map(({ index, 1: text }, count) => {
      const innermost = scopes[index - 2 * count].at(-1);
      return `${text}: ${innermost.startsWith(expected[count]) ? "right" : innermost}`;
    });
    expect(actual).toEqual([...marked.matchAll(/«(.*?)»/g)].map(([, text]) => `${text}: right`));
  });

  test.each(UNFINISHED)("ends at the backtick after %j", (text) => {
    const tail = (source, tokenizer) => scopesOf(tokenizer, source).slice(-AFTER.length);
    for (const macro of [
      "defclass",
      "deftypeclass",
      "definst(A)",
      "definst(A)``.else",
      "deftype",
      "deftype<A>",
      "summon(A)",
      "infix(A)",
    ]) {
      for (const body of [text, `\n  ${text}\n`, `\n  ${text}`, `${text}\n\n  `]) {
        const source = `const A = ${macro}\`${body}${AFTER}`;
        expect(tail(source, grammar), source).toEqual(tail(source, hostGrammar));
      }
    }
  });

  test.each([
    "// defclass`a = 1`",
    'let a = "summon(A)`b`", c = `${"infix(A)`d`"}`;',
    "mydefclass`a = 1`; other.summon(A)`b`; other.else`for c`;",
    "function infix(a) { return summon(a) + `b` }",
    'import { defclass, summon } from "classy.macro";',
  ])("leaves %j alone", (source) => {
    expect(scopesOf(grammar, source)).toEqual(scopesOf(hostGrammar, source));
  });
});

test("a template in JSX ends where it should", async () => {
  const source = "<p title={summon(A)`B`.show(a)}>{infix(A)`a <> b`} tail</p>";
  const scopes = scopesOf(await extended.loadGrammar("source.tsx"), source);
  expect(scopes[source.indexOf("<>")].at(-1)).toBe("keyword.operator.infix.classy");
  expect(scopes[source.indexOf("tail")].at(-1)).toBe("meta.jsx.children.tsx");
});

test.each(programFixtures)(
  "$name: the text is exactly what the compiler takes for text",
  async ({ files }) => {
    const grammar = await extended.loadGrammar("source.ts");
    for (const [filename, source] of Object.entries(files)) {
      if (filename.endsWith("x")) continue;
      const sites = readModule(source, parseSource(source, filename)).sites.filter(({ macro, nameRange }) =>
        // A grammar cannot follow a renamed import.
        source.startsWith(macro, nameRange.start),
      );
      const within = (ranges, offset) => ranges.some(({ start, end }) => start <= offset && offset < end);
      const chunks = sites.flatMap(({ templates }) => templates.flatMap(({ chunks }) => chunks));
      const ranges = sites.map(({ range }) => range);
      const wrong = scopesOf(grammar, source).findIndex((scopes, offset) => {
        if (!source[offset]?.trim()) return false;
        return scopes.includes(TEXT) ? !within(ranges, offset) : within(chunks, offset);
      });
      expect(wrong < 0 ? "" : source.slice(wrong)).toBe("");
    }
  },
);
