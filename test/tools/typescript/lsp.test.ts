import { spawnSync } from "node:child_process";
import { renameSync, rmSync, symlinkSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, onTestFinished, test } from "vitest";
import { textsOf } from "./support/editors.ts";
import { CAPABILITIES, startClient } from "./support/language-client.ts";
import { createProject, root, STRICT } from "./support/project.ts";

const IMPORT = 'import { defclass } from "classy.macro";\n';
const animal = (legs: string) =>
  `${IMPORT}export const Animal = defclass\`legs = ${legs}; walk(this) { return this.legs }\`;\n`;
const DOG = "src/dog.ts";
const dog = (from: string) => `${IMPORT}import { Animal } from "${from}";
export const Dog = defclass\`
  extends Animal;
  name   = "🐕"; run(this) { return this.legs }
\`;
export const  pace = Dog.run(Dog.new()) + Dog.walk(Dog.new());
`;

async function start(
  project: ReturnType<typeof createProject>,
  options: Parameters<typeof startClient>[1] = {},
  file = DOG,
) {
  const client = await startClient(project, options);
  onTestFinished(async () => expect(await client.stop()).toBe(0));
  await client.open(file);
  const texts = textsOf(project);
  const legs = async () =>
    (await client.ask("hover", file, { position: texts.at(file, "this.le|gs") }))?.contents.value.replace(
      /.*: /,
      "",
    ) ?? "any";
  return { ...client, texts, legs };
}
const zoo = () =>
  createProject("7").write({ "src/zoo/animal.ts": animal("4"), [DOG]: dog("./zoo/animal.js") });
const soon = (value: () => unknown) => expect.poll(value, { timeout: 20_000, interval: 25 });

describe("follows files that are changed, deleted and created on disk", () => {
  const watching = {
    ...CAPABILITIES,
    workspace: { ...CAPABILITIES.workspace, didChangeWatchedFiles: { dynamicRegistration: true } },
  };
  test.each([
    ["by itself", CAPABILITIES],
    ["as the editor reports them", watching],
  ])("%s", async (_, capabilities) => {
    const project = zoo();
    const { legs, connection, uriOf, received } = await start(project, { capabilities });
    const report = (file: string, type: number) =>
      capabilities === watching &&
      connection.sendNotification("workspace/didChangeWatchedFiles", {
        changes: [{ uri: uriOf(file), type }],
      });
    expect(await legs()).toBe("number");

    project.write({ "src/zoo/animal.ts": animal('"four"') });
    await report("src/zoo/animal.ts", 2);
    await soon(legs).toBe("string");
    await soon(() => received.map(([method]) => method)).toContain("workspace/diagnostic/refresh");

    renameSync(project.resolve("src/zoo"), project.resolve("away"));
    await report("src/zoo", 3);
    await soon(legs).toBe("any");

    project.write({ "src/zoo/animal.ts": animal("true") });
    await report("src/zoo", 1);
    await report("src/zoo/animal.ts", 1);
    await soon(legs).toBe("boolean");

    project.write({ "src/zoo/animal.ts": "export const Animal = { legs: 4n };" });
    await report("src/zoo/animal.ts", 2);
    await soon(legs).toBe("bigint");

    rmSync(project.resolve("src/zoo/animal.ts"));
    await report("src/zoo/animal.ts", 3);
    await soon(legs).toBe("any");
  });
});

test("prefers the editor's text to that on disk until the file is closed, and starts again from its cache", async () => {
  const project = zoo();
  const { legs, open, connection, uriOf } = await start(project);
  await open("src/zoo/animal.ts", animal("true"));
  expect(await legs()).toBe("boolean");
  await connection.sendNotification("textDocument/didClose", {
    textDocument: { uri: uriOf("src/zoo/animal.ts") },
  });
  expect(await legs()).toBe("number");
  expect(await (await start(project)).legs()).toBe("number");
  project.write({ "src/zoo/animal.ts": animal('"four"') });
  expect(await (await start(project)).legs()).toBe("string");
});

test.each(["zoo", "../../zoo/animal.js", "@zoo/animal.js"])(
  "types a parent outside the editor's folder, from %s",
  async (from) => {
    const project = createProject("7").write({
      "zoo/package.json": { name: "zoo", type: "module", exports: "./animal.ts" },
      "zoo/animal.ts": animal("4"),
      "app/package.json": { type: "module", dependencies: from === "zoo" ? { zoo: "*" } : {} },
      "app/tsconfig.json": {
        compilerOptions: { ...STRICT, paths: from.startsWith("@") ? { "@zoo/*": ["../zoo/*"] } : {} },
      },
      [`app/${DOG}`]: dog(from),
    });
    project.link("zoo", project.resolve("zoo"));
    expect(await (await start(project, { folder: "app" }, `app/${DOG}`)).legs()).toBe("number");
  },
);

test("types a parent behind a symbolic link, and follows it", async () => {
  const project = createProject("7").write({ "a/animal.ts": animal("4"), [DOG]: dog("./zoo/animal.js") });
  symlinkSync(project.resolve("a"), project.resolve("src/zoo"), "junction");
  // Each of the two links leads to a folder that holds the other.
  symlinkSync(project.resolve("src"), project.resolve("a/back"), "junction");
  const workspace = { ...CAPABILITIES.workspace, didChangeWatchedFiles: { dynamicRegistration: true } };
  const { legs } = await start(project, { capabilities: { ...CAPABILITIES, workspace } });
  expect(await legs()).toBe("number");
  // This editor says that it reports changes, but none does so for the path through a link.
  project.write({ "a/animal.ts": animal('"four"') });
  await soon(legs).toBe("string");
});

test("follows a file that is a symbolic link", async () => {
  const project = zoo().write({ "a/animal.ts": animal("true") });
  rmSync(project.resolve("src/zoo/animal.ts"));
  symlinkSync(project.resolve("a/animal.ts"), project.resolve("src/zoo/animal.ts"));
  const { legs } = await start(project);
  expect(await legs()).toBe("boolean");
  project.write({ "a/animal.ts": animal('"four"') });
  await soon(legs).toBe("string");
});

test("starts TypeScript 7 where it is kept beside 6", async () => {
  const project = createProject("6")
    .link("@typescript/native", `${root}/node_modules/typescript-7`)
    .write({
      "package.json": { type: "module", devDependencies: { "@typescript/native": "catalog:" } },
      "src/zoo/animal.ts": animal("4"),
      [DOG]: dog("./zoo/animal.js"),
    });
  expect(await (await start(project)).legs()).toBe("number");
});

test("reports a syntax error in a hole, which the typed form leaves out", async () => {
  const source = `${IMPORT}export const Dog = defclass\`\n  name = "";\n  label = "\${1 +}";\n\`;\n`;
  const { ask } = await start(createProject("7").write({ [DOG]: source }));
  const { items } = await ask("diagnostic", DOG);
  expect(items.filter(({ code }) => code === 990000)).toMatchObject([{ range: { start: { line: 3 } } }]);
});

test("sends errors to an editor that does not ask for them, after edits that it sends in parts", async () => {
  const { received, connection, uriOf, texts } = await start(zoo(), {
    capabilities: { general: { positionEncodings: ["utf-8", "utf-16"] } },
  });
  const published = () =>
    received.findLast(
      ([method, { uri }]) => method === "textDocument/publishDiagnostics" && uri === uriOf(DOG),
    )?.[1].diagnostics;
  await soon(published).toEqual([]);
  const range = { start: texts.at(DOG, "this.|legs"), end: texts.at(DOG, "this.legs|") };
  await connection.sendNotification("textDocument/didChange", {
    textDocument: { uri: uriOf(DOG), version: 9 },
    contentChanges: [{ range, text: "tail" }],
  });
  await soon(published).toMatchObject([{ range, message: "Property 'tail' does not exist on type 'Dog'." }]);
});

test("maps the rest of the protocol to the user's text", async () => {
  const { ask, connection, texts, uriOf } = await start(zoo());
  const show = (uri: string, range) => texts.show(fileURLToPath(uri), range).match(/\[.*\]/)[0];
  const source = dog("./zoo/animal.js");

  const formatted = await ask("formatting", DOG, { options: { tabSize: 2, insertSpaces: true } });
  expect(texts.edited(DOG, formatted)).toBe(source.replace("const  pace", "const pace"));

  const { data } = await ask("textDocument/semanticTokens/full", DOG);
  const words = [];
  for (let index = 0, line = 0, column = 0; index < data.length; index += 5) {
    [line, column] = [line + data[index], (data[index] ? 0 : column) + data[index + 1]];
    if (line === 4) words.push(source.split("\n")[line].substr(column, data[index + 2]));
  }
  expect(words).toEqual(["name", "run", "legs"]);

  const position = texts.at(DOG, "r|un(this");
  const uses = await ask("references", DOG, { position, context: { includeDeclaration: false } });
  expect(uses.map(({ range }) => range.start)).toEqual([texts.at(DOG, "Dog.|run")]);
  const lens = (await ask("codeLens", DOG)).find(
    ({ range }) => range.start.line === 4 && range.start.character > 2,
  );
  expect((await connection.sendRequest("codeLens/resolve", lens)).command.title).toBe("1 reference");

  const [item] = await ask("prepareCallHierarchy", DOG, { position });
  expect([item.name, item.detail, show(item.uri, item.selectionRange)]).toEqual(["run", "Dog", "[run]"]);
  const [caller] = await connection.sendRequest("callHierarchy/incomingCalls", { item });
  expect(caller.fromRanges.map((range) => show(caller.from.uri, range))).toEqual(["[run]"]);

  const [{ range, parent }] = await ask("selectionRange", DOG, { positions: [texts.at(DOG, "this.le|gs")] });
  expect([range, parent.range].map((each) => show(uriOf(DOG), each))).toEqual([
    "[legs]",
    "[return this.legs]",
  ]);

  const moved = await ask("workspace/willRenameFiles", DOG, {
    files: [{ oldUri: uriOf("src/zoo/animal.ts"), newUri: uriOf("src/beast.ts") }],
  });
  expect(texts.edited(DOG, moved.changes[uriOf(DOG)])).toBe(dog("./beast.js"));
});

test("stops when its input is a file that has ended", () => {
  const command = [`${root}/dist/cli.js`, "lsp", "--stdio"];
  const options = { cwd: createProject("7").folder, stdio: "ignore", timeout: 60_000 } as const;
  expect(spawnSync(process.execPath, command, options)).toMatchObject({ status: 1, signal: null });
});

test("says what to do without --stdio, and on an older TypeScript", async () => {
  expect(await createProject("7").classy("lsp")).toEqual({
    code: 2,
    output: expect.stringContaining("Add --stdio"),
  });
  expect(await createProject("6").classy("lsp", "--stdio")).toEqual({
    code: 1,
    output: expect.stringContaining("classy.macro/tsserver"),
  });
});
