import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import { expect, test } from "vitest";
import { buildExtension } from "../../../editors/vscode/extension.ts";
import manifest from "../../../editors/vscode/package.json" with { type: "json" };
import { createProject } from "../typescript/support/project.ts";

const home = createProject("7");
buildExtension(home.resolve("dist"), ["vscode", "vscode-languageclient/node"]);

/** Activates the built extension with these files open, beside stand-ins for VS Code and for TypeScript's extension. */
function activate(files: string[], isEnabled = true) {
  const started = [];
  const middleware = new Map();
  const file = (fsPath: string) => ({
    scheme: "file",
    fsPath,
    path: fsPath,
    toString: () => pathToFileURL(fsPath).href,
  });
  const modules = {
    vscode: {
      Uri: { file, parse: (uri: string) => file(new URL(uri).pathname) },
      extensions: {
        all: [{ isActive: true, exports: { registerLspMiddleware: middleware.set.bind(middleware) } }],
      },
      window: { onDidChangeTextEditorSelection() {} },
      workspace: {
        textDocuments: files.map((each) => ({ uri: file(each), languageId: "typescript" })),
        getConfiguration: () => ({ get: () => isEnabled }),
        getWorkspaceFolder: () => ({}),
        onDidOpenTextDocument() {},
      },
    },
    "vscode-languageclient/node": {
      TransportKind: { stdio: "--stdio" },
      LanguageClient: function (_id, _name, server) {
        return { start: async () => started.push(server) };
      },
    },
  };
  const module = { exports: {} };
  const load = compileFunction(readFileSync(home.resolve(manifest.main), "utf8"), ["module", "require"]);
  load(module, (name: string) => modules[name] ?? createRequire(import.meta.url)(name));
  module.exports.activate({ subscriptions: [] });
  const answer = (method: string, about: string) =>
    middleware.get(`textDocument/${method}`)("theirs", {
      params: { textDocument: { uri: pathToFileURL(about).href } },
    });
  return { started, answer };
}

test("starts one server for a project on TypeScript 7, and silences TypeScript's own there alone", () => {
  const [dog, older] = [home.resolve("src/dog.ts"), createProject("6").resolve("src/cat.ts")];
  const { started, answer } = activate([dog, home.resolve("src/deep/main.ts"), older]);
  expect(started).toMatchObject([{ options: { cwd: home.folder } }]);
  const [{ module, args, transport }] = started;
  expect(
    String(execFileSync(process.execPath, [module, ...args, transport, "--clientProcessId=1", "--help"])),
  ).toContain("classy lsp");
  expect([answer("hover", dog), answer("diagnostic", dog)]).toEqual([null, { kind: "full", items: [] }]);
  expect([answer("hover", older), answer("diagnostic", older)]).toEqual(["theirs", "theirs"]);
});

test("starts none if the setting is off", () => {
  expect(activate([home.resolve("src/dog.ts")], false).started).toEqual([]);
});
