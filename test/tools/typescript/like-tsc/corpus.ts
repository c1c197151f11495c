// Projects with no template, on which `classy check` must do what tsc does.

export type Files = Record<string, string | object>;

/** In the place of TypeScript's own library, which takes longer to read than all the rest. */
const GLOBALS = `interface Array<T> { length: number; [index: number]: T }
interface ReadonlyArray<T> { readonly [index: number]: T }
${"Boolean Function IArguments NewableFunction Number Object RegExp String"
  .split(" ")
  .map((name) => `interface ${name} {}`)
  .join("\n")}
interface CallableFunction { call<A extends unknown[]>(this: (...args: A) => void, self: unknown, ...args: A): void }
interface Function { call(...args: any[]): any }
`;

const BASE = { target: "es2022", module: "esnext", moduleResolution: "bundler", types: [], noLib: true };
const config = (options: object = {}, rest: object = {}) => ({
  compilerOptions: { ...BASE, ...options },
  ...rest,
});
const OUT = { rootDir: ".", outDir: "out" };
const RIGHT = "export const right = 1;\n";
const WRONG = "export const wrong: { a: string } = { a: [1] };\n";
const UNDECLARABLE = "export const Hidden = class { private secret = 1 };\n";

const single = (files: Files, options: object = OUT, rest?: object): Files => ({
  "globals.d.ts": GLOBALS,
  "tsconfig.json": config(options, rest),
  ...files,
});

/** Has something for most flags to change: an error that one finds or hides, or output that one shapes. */
export const SENSITIVE = single(
  {
    "package.json": {
      type: "module",
      imports: { "#own": { special: "./src/other.ts", default: "./src/plain.ts" } },
    },
    "src/main.ts": `import "./missing.js";
import { Kind, plain } from "./plain.js";
import * as own from "#own";
import data from "./data.json";
import { other } from "./other.ts";
import { script } from "./script.js";
import sheet from "./sheet.css";
export { Kind };
/** A comment. */
export const enum Size { Small }
/** @internal */
export const internal = [own.plain, data, other, script, sheet, plain, umd, extra];
export const nothing: string = null;
export const first: number = [1][0];
export const optional: { a?: 1 } = { a: undefined };
export const narrow: (a: unknown) => void = (a: string) => {};
export function loose(parameter, bag: { [key: string]: 1 }) {
  const unused = this;
  label: switch (bag.key) { case 1: loose.call(0); default: }
  try { if (parameter) return 1; } catch (error) { return error.message; }
}
export function partial(a: 1) { if (a) return 1; }
export function early() { throw 1; early(); }
declare function mark(...args: any[]): any;
class Base { field: number; method() {} }
export class Derived extends Base { @mark method() {} }
export const long: 1 = { ${Array.from({ length: 40 }, (_, index) => `property${index}: ""`).join(", ")} };
`,
    "src/plain.ts": "export type Kind = 1;\nexport const plain = 1;\n",
    "src/plain.special.ts": "export {};\n",
    "src/other.ts": "export const other = import(`./${1}.ts`);\n",
    "src/view.tsx": "export const view = <><p /></>;\n",
    "src/global.ts": "var __hidden = 1;\n",
    "src/old.cts": 'import plain from "./plain.js";\nexport const copy = { plain };\n',
    "src/script.js": '/** @type {number} */\nexport const script = "";\n',
    "src/data.json": "{}",
    "src/sheet.d.css.ts": "export default 1 as number;\n",
    "src/umd.d.ts": "export as namespace umd;\nexport const broken: Missing;\n",
    "extra/kit/index.d.ts": "declare const extra: 1;\n",
  },
  { ...OUT, strict: false, jsx: "react", typeRoots: ["extra"] },
  { include: ["src", "globals.d.ts"] },
);

const part = (name: string, files: Files, options: object = {}, references: string[] = []): Files => ({
  [`${name}/tsconfig.json`]: config(
    { composite: true, ...OUT, ...options },
    { include: ["*.ts", "../globals.d.ts"], references: references.map((each) => ({ path: `../${each}` })) },
  ),
  ...Object.fromEntries(Object.entries(files).map(([file, text]) => [`${name}/${file}`, text])),
});
const solution = (...parts: Files[]): Files =>
  Object.assign(
    { "globals.d.ts": GLOBALS, "tsconfig.json": { files: [], references: [{ path: "app" }] } },
    ...parts,
  );

/** Its type comes from a global that only its own project has. */
const LIBRARY = {
  "index.ts": "export const width = screenWidth;\n/** @internal */\nexport const hidden = 1;\n",
  "screen.d.ts": "declare const screenWidth: number;\n",
};
const library = part("lib", LIBRARY, { stripInternal: true });
const app = (text: string) =>
  part(
    "app",
    { "index.ts": `import * as lib from "../lib/index.js";\nexport const width = lib.width;\n${text}` },
    {},
    ["lib"],
  );
const MISUSE = "export const wrong: string = lib.width;\nlib.hidden;\n";

export const REFERENCES = solution(part("lib", { ...LIBRARY, "wrong.ts": WRONG }), app(MISUSE));

const broken = (text: string) => single({ "a.ts": WRONG, "tsconfig.json": text });
const OPTIONS = JSON.stringify({ ...BASE, ...OUT }).slice(1, -1);

/** A name, the files, and the commands to run in turn. */
export const PROJECTS: [string, Files, ...string[]][] = [
  ...[
    "",
    "--noEmit",
    "--noEmitOnError",
    "--declaration",
    "--declaration --noEmit",
    "--declaration --noEmitOnError",
    "--declaration --emitDeclarationOnly",
    "--composite --noEmit",
    "--composite",
  ].flatMap((flags) =>
    Object.entries({
      "no error": RIGHT,
      "a type error": WRONG,
      "a syntax error": `${WRONG}let let;\nconst = ;`,
      "a type that cannot be declared": UNDECLARABLE,
      "both kinds of error": WRONG + UNDECLARABLE,
    }).map(
      ([name, text]) => [name, single({ "a.ts": text, "b.ts": RIGHT }), flags] as [string, Files, string],
    ),
  ),
  ["a syntax error beside the package's name", single({ "a.ts": "// classy.macro\nconst = ;" }), ""],
  [
    "a global type that is missed late",
    single({ "a.ts": "export function* each() {}\nexport async function later() {}" }),
    "",
  ],
  ["no global types", { "a.ts": WRONG, "tsconfig.json": config(OUT) }, ""],
  [
    "the real library",
    {
      "a.ts": "export const a = [1].at(0);",
      "tsconfig.json": config({ ...OUT, noLib: false, skipLibCheck: true }),
    },
    "--lib es5,es2015.core",
  ],
  ["a byte-order mark and CRLF", single({ "a.ts": `\uFEFF// é😀\r\n/* 😀 */ ${WRONG}` }), ""],
  ["an output over an input", single({ "a.js": RIGHT, "b.ts": RIGHT }, { allowJs: true }), ""],
  [
    "two outputs in one place",
    single({ "a.ts": RIGHT, "a.tsx": RIGHT }, OUT, { files: ["a.ts", "a.tsx", "globals.d.ts"] }),
    "",
  ],
  [
    "its own outputs",
    single({ "a.ts": RIGHT }, { rootDir: "." }),
    "--declaration --outDir dist",
    "--declaration --outDir dist",
  ],
  ["an option that is unset", single({ "a.ts": RIGHT }), "--outDir null"],
  ["options that disagree", single({ "a.ts": WRONG }, { ...OUT, sourceMap: true }), "--inlineSourceMap"],
  [
    "options that disagree, and none in the file",
    single({ "a.ts": WRONG, "tsconfig.json": "{}" }),
    "--noLib --sourceMap --inlineSourceMap",
  ],
  ["a removed option", single({ "a.ts": WRONG }, { ...OUT, importsNotUsedAsValues: "error" }), ""],
  [
    "a file of arguments",
    single({ "a.ts": WRONG, "arguments.txt": "--noEmit\n--module preserve" }),
    "@arguments.txt",
  ],
  ["an unknown flag", single({ "a.ts": WRONG }), "--nonsense"],
  ["a wrong value", single({ "a.ts": WRONG }), "--target 1999"],
  [
    "files, and no tsconfig.json",
    { "globals.d.ts": GLOBALS, "a.ts": WRONG },
    "--noLib --target es2022 a.ts globals.d.ts missing.ts",
  ],
  [
    "a project in another folder",
    solution(part("lib", { "a.ts": WRONG })),
    "-p lib --outDir built --declarationDir types",
  ],
  ["no inputs", { "tsconfig.json": config() }, ""],
  ["a listed file that is missing", single({}, OUT, { files: ["globals.d.ts", "missing.ts"] }), ""],
  ["an empty tsconfig.json", broken("// Nothing yet."), "--noLib --target es2022 --outDir out"],
  [
    "comments and last commas",
    broken(`{ "compilerOptions": { ${OPTIONS}, }, /* } */ } // }`),
    "--outDir built",
  ],
  ["missing commas", broken(`{ "compilerOptions": { ${OPTIONS} "strict": true "noEmit": true } }`), ""],
  [
    "a merge conflict",
    broken(`{\n<<<<<<< ours\n"compilerOptions": { ${OPTIONS} }\n=======\n>>>>>>> theirs\n}`),
    "",
  ],
  ["a tsconfig.json that is cut short", broken(`{ "compilerOptions": { ${OPTIONS}`), "--outDir built"],
  ["a tsconfig.json that is no object", broken("[]"), "--noLib --target es2022 --outDir built"],
  ["wrong options", single({ "a.ts": WRONG }, { ...OUT, strict: 1, nonsense: true }), ""],
  ["a missing base", single({ "a.ts": WRONG }, OUT, { extends: "./missing.json" }), ""],
  [
    "a broken base",
    single({ "main.ts": WRONG, "base.json": '{ "a" 1 }' }, OUT, { extends: "./base.json" }),
    "",
  ],
  ...["", "--declaration null --outDir null"].map((flags): [string, Files, string] => [
    "options of a base that are unset",
    single(
      { "a.ts": WRONG, "base.json": config({ declaration: true, noEmit: true }) },
      { ...OUT, noEmit: null },
      { extends: "./base.json" },
    ),
    flags,
  ]),
  [
    "an error after the options",
    single({ "a.ts": WRONG }, OUT, { include: 1, references: [{ path: "none" }] }),
    "--sourceMap",
  ],
  [
    "a base with paths",
    single(
      {
        "a.ts": 'import { right } from "alias";\nexport const a: "" = right;',
        "b.ts": RIGHT,
        "base/base.json": {
          compilerOptions: { paths: { alias: ["../b.ts"] }, outDir: "${configDir}/built" },
        },
      },
      { rootDir: "." },
      { extends: "./base/base.json" },
    ),
    "",
  ],
  ...["-b", "-b app", "-b --stopBuildOnErrors"].flatMap((flags): [string, Files, string][] => [
    ["references with no error", solution(library, app("")), flags],
    ["an error in the referring project", solution(library, app(MISUSE)), flags],
    ["an error in each project", REFERENCES, flags],
  ]),
  ["references, built twice", solution(library, app(MISUSE)), "-b", "-b --force"],
  ["a reference that is not built", solution(library, app("")), "-p app"],
  ["a reference that was built before", solution(library, app(MISUSE)), "-b lib", "-p app --noEmit"],
  ["a list of references, without --build", REFERENCES, ""],
  ["a list of projects that write nothing", solution(part("app", { "a.ts": WRONG })), "-b --noEmit"],
  ["a reference that is missing", solution(app("")), "-b"],
  ["a reference that is not composite", solution(part("lib", LIBRARY, { composite: false }), app("")), "-b"],
  [
    "a reference that is broken",
    solution(library, app(""), {
      "lib/tsconfig.json": `{ "compilerOptions": { ${OPTIONS} "composite": true }, "include": ["*.ts", "../*.ts"] }`,
    }),
    "-b",
  ],
  [
    "a reference that writes nothing on an error",
    solution(part("lib", { ...LIBRARY, "a.ts": WRONG }, { noEmitOnError: true }), app("")),
    "-b",
  ],
  [
    "a reference that cannot be declared",
    solution(part("lib", { ...LIBRARY, "a.ts": UNDECLARABLE }), app("")),
    "-b",
  ],
  ["a circle of references", solution(part("lib", LIBRARY, {}, ["app"]), app("")), "-b"],
];

/** Gives each file to the compiler after a line of its own, so that no position stays the same. */
const MAPPER = `const { createMessageConnection } = require("vscode-jsonrpc/node");
const compiler = createMessageConnection(process.stdin, process.stdout);
const before = "export const added = 1;\\n";
const answers = {
  initialize: () => ({ protocolVersion: 1, positionEncoding: "utf-16", diagnosticSource: "note" }),
  openProject: () => ({}),
  transform: ({ content }) => ({
    text: before + content,
    extension: ".ts",
    mappings: [[before.length, content.length, 0, content.length, 0]],
    diagnostics: content.includes("TODO") ? [{ start: content.indexOf("TODO"), length: 4, code: 1, messageText: "Not done." }] : [],
  }),
};
compiler.onRequest((method, params) => answers[method]?.(params) ?? null);
compiler.onClose(() => process.exit());
compiler.listen();
`;
const mapped = (note: string) =>
  single(
    {
      "node_modules/mapper/package.json": {
        name: "mapper",
        version: "1.0.0",
        typescript: { contentMapper: { exec: ["node", "index.js"] } },
      },
      "node_modules/mapper/index.js": MAPPER,
      "a.ts": 'import { added } from "./b.note";\nexport const a: string = added;\n',
      "b.note": note,
    },
    OUT,
    { contentMappers: [{ package: "mapper", extensions: [".note"] }] },
  );

/** Only TypeScript 7 has content mappers. */
export const MAPPED: [string, Files, ...string[]][] = [
  ["a content mapper", mapped(`\n${WRONG}`), "--runExternalCode --declaration"],
  ["a content mapper with an error of its own", mapped("\n// TODO"), "-b --runExternalCode"],
  ["a content mapper that may not run", mapped(RIGHT), ""],
];
