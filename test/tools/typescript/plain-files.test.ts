// A file with no macro gets the same answer to every request as it would without us, in a project that has templates.
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { textsOf } from "./support/editors.ts";
import { CAPABILITIES, startClient } from "./support/language-client.ts";
import { createProject } from "./support/project.ts";
import { PREFERENCES, startServer } from "./support/tsserver.ts";

const FILE = "src/plain.tsx";
const TEXT = `// TODO: a heading
// of two lines
import { unused, scale, type Unit } from "./units.js";

/** A figure. */
export abstract class Figure {
  abstract area(self: Unit): number;
  twice(form$Input: number) {
    const total = this.area("m")  * form$Input + missing * missing;
    return scale(total, 2);
  }
}
export class Dot extends Figure {}
export const wrong$Type: { unit: Unit } = { unit: 1 };
export const again = new Dot().twice(wrong$Type);
export const view = <p>{again}</p>;
`;
const files = {
  [FILE]: TEXT,
  "src/units.ts":
    'export type Unit = "m";\nexport const unused = 0, missing = 1;\nexport function scale(self: number, by: number) { return self * by }\n',
  "src/dog.ts":
    'import { defclass } from "classy.macro";\nconst Dog = defclass`legs = 4; bark(this) { return this.legs }`;\nDog.new();\n',
};
const PLACES = [
  "class Fig|ure",
  "abstract ar|ea",
  "this.|area",
  "* form$|Input",
  "scale(total, |2",
  "+ miss|ing",
  "|/** A",
  "number) |{",
  "|export class",
  "wrong$|Type:",
  "<p|>",
  '"./un|its',
];

describe("the tsserver plugin", () => {
  const project = createProject("6").write(files);
  const file = project.resolve(FILE);
  const servers = [] as ReturnType<typeof startServer>[];
  beforeAll(async () => {
    servers.push(startServer(project), startServer(project, "--globalPlugins", "classy.macro/tsserver"));
    for (const server of servers) await server.request("configure", { preferences: PREFERENCES });
    await Promise.all(servers.map((server) => server.open(FILE)));
  });
  afterAll(() => servers.forEach((server) => server.stop()));

  const between = (from: string, to: string) => {
    const [start, end] = [servers[0].at(FILE, from), servers[0].at(FILE, to)];
    return {
      ...start,
      startLine: start.line,
      startOffset: start.offset,
      endLine: end.line,
      endOffset: end.offset,
    };
  };
  const whole = () => [{ ...between("|// TODO", "</p>;|"), start: 0, length: TEXT.length }];
  const places =
    (more = {}) =>
    () =>
      PLACES.map((place) => ({ ...servers[0].at(FILE, place), ...more }));
  const selections =
    (more = {}) =>
    () =>
      [between("|this.area", 'area("m")|'), between("|export class", "Figure {}|")].map((range) => ({
        ...range,
        ...more,
        line: undefined,
      }));
  const scope = { type: "file", args: { file } };
  const each = (commands: string, requests: () => object[]) =>
    commands.split(" ").map((command) => [command, requests] as const);

  test("is loaded in one of the two", async () => {
    const hovers = servers.map((server) => server.request("quickinfo", server.at("src/dog.ts", "Dog.n|ew")));
    expect(
      (await Promise.all(hovers)).map(
        ({ displayString }) => displayString.includes("Loose") || displayString.includes("any"),
      ),
    ).toEqual([true, false]);
  });

  test.each([
    ...each(
      "navtree navbar getOutliningSpans format provideInlayHints encodedSemanticClassifications-full",
      whole,
    ),
    ...each(
      "syntacticDiagnosticsSync semanticDiagnosticsSync suggestionDiagnosticsSync toggleLineComment",
      whole,
    ),
    ...each(
      "quickinfo definition definitionAndBoundSpan typeDefinition implementation references rename",
      places(),
    ),
    ...each("completionInfo signatureHelp brace indentation docCommentTemplate linkedEditingRange", places()),
    ...each(
      "prepareCallHierarchy provideCallHierarchyIncomingCalls provideCallHierarchyOutgoingCalls",
      places(),
    ),
    ...each("documentHighlights", places({ filesToSearch: [file] })),
    ...each("completionEntryDetails", places({ entryNames: ["twice", "scale"] })),
    ...each("formatonkey", places({ key: "\n" })),
    ...each("selectionRange", () => [{ file, locations: places()() }]),
    ...each("getApplicableRefactors getMoveToRefactoringFileSuggestions", selections()),
    ...each("getEditsForRefactor", () => [
      selections({ refactor: "Extract Symbol", action: "function_scope_1" })()[0],
      selections({ refactor: "Move to a new file", action: "Move to a new file" })()[1],
    ]),
    ...each("getCodeFixes", () => [
      { ...between("+ |missing", "missing|"), errorCodes: [2304] },
      { ...between("class |Dot", "class Dot|"), errorCodes: [2515] },
    ]),
    ...each("getCombinedCodeFix", () => [{ scope, fixId: "fixMissingImport" }]),
    ...each("organizeImports", () => [{ scope }]),
    ...each("getEditsForFileRename", () => [
      { oldFilePath: project.resolve("src/units.ts"), newFilePath: project.resolve("src/sizes.ts") },
    ]),
    ...each("fileReferences", () => [{ file: project.resolve("src/units.ts") }]),
    ...each("navto", () => [{ file, searchValue: "$", currentFileOnly: true }]),
    ...each("todoComments", () => [{ file, descriptors: [{ text: "TODO", priority: 1 }] }]),
  ])("answers %s as TypeScript does", async (command, requests) => {
    const [theirs, ours] = await Promise.all(
      servers.map((server) =>
        Promise.all(requests().map((args) => server.request(command, args).catch(() => "refused"))),
      ),
    );
    // The key holds the number that one process has given to a symbol.
    const printed = (answers) =>
      JSON.stringify(answers, (key, value) => (key === "exportMapKey" ? undefined : value), 1);
    expect(printed(ours)).toBe(printed(theirs));
    expect(theirs.some((answer) => answer !== "refused")).toBe(true);
  });
});

describe("classy lsp", () => {
  const project = createProject("7").write(files);
  const texts = textsOf(project);
  let clients: Awaited<ReturnType<typeof startClient>>[];
  beforeAll(async () => {
    clients = await Promise.all(
      [true, false].map((isPlain) => startClient(project, { isPlain, capabilities: CAPABILITIES })),
    );
    await Promise.all(clients.map((client) => client.open(FILE)));
  });
  afterAll(() => Promise.all(clients.map((client) => client.stop())));

  const range = { start: texts.at(FILE, "|// TODO"), end: texts.at(FILE, "</p>;|") };
  const options = { tabSize: 2, insertSpaces: true };
  const places = (more = {}) => PLACES.map((place) => ({ position: texts.at(FILE, place), ...more }));
  const each = (methods: string, requests: object[]) =>
    methods.split(" ").map((method) => [method, requests] as const);
  const unknown = {
    range: { start: texts.at(FILE, "+ |missing"), end: texts.at(FILE, "missing|") },
    code: 2304,
    message: "",
  };
  const renamed = {
    oldUri: `file://${project.resolve("src/units.ts")}`,
    newUri: `file://${project.resolve("src/sizes.ts")}`,
  };

  test.each([
    ...each(
      "diagnostic documentSymbol foldingRange codeLens textDocument/semanticTokens/full custom/projectInfo",
      [{}],
    ),
    ...each("inlayHint formatting rangeFormatting", [{ range, options }]),
    ...each(
      "hover completion signatureHelp definition typeDefinition implementation documentHighlight",
      places(),
    ),
    ...each("prepareRename prepareCallHierarchy linkedEditingRange", places()),
    ...each("references", [
      ...places({ context: { includeDeclaration: true } }),
      ...places({ context: { includeDeclaration: false } }),
    ]),
    ...each("rename", places({ newName: "renamed" })),
    ...each("onTypeFormatting", places({ ch: "\n", options })),
    ...each("selectionRange", [{ positions: places().map(({ position }) => position) }]),
    ...each("codeAction", [
      { range: unknown.range, context: { diagnostics: [unknown] } },
      { range, context: { diagnostics: [], only: ["source.organizeImports"] } },
    ]),
    ...each("workspace/symbol", [{ query: "wrong$" }]),
    ...each("workspace/willRenameFiles", [{ files: [renamed] }]),
  ])("answers %s as TypeScript does", async (method, requests) => {
    // The server lists completions in no fixed order.
    const ordered = (answer) =>
      method === "completion" ? answer?.items.map((item) => JSON.stringify(item)).sort() : answer;
    const [theirs, ours] = await Promise.all(
      clients.map((client) =>
        Promise.all(
          requests.map((params) => client.ask(method, FILE, params).then(ordered, () => "refused")),
        ),
      ),
    );
    expect(ours).toEqual(theirs);
    expect(theirs.some((answer) => answer && answer !== "refused")).toBe(true);
  });
});
