import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { afterAll, expect, test } from "vitest";
import { buildExtension } from "../../../editors/vscode/extension.ts";
import manifest from "../../../editors/vscode/package.json" with { type: "json" };
import { ROOT } from "../../support/engines.ts";

const SOURCE = `import { defclass } from "classy.macro";
export const Dog = defclass\`
  legs: number = "four";
\`;
export const outside: string = 1;
`;

const scratch = mkdtempSync(join(tmpdir(), "classy-vscode-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const [{ name }] = manifest.contributes.typescriptServerPlugins;
const extension = join(scratch, "extension");
buildExtension(join(extension, "dist"));
cpSync(
  join(extension, manifest.dependencies[name].replace("file:", "")),
  join(extension, "node_modules", name),
  { recursive: true },
);

/** The lines with errors, from a tsserver that is started as VS Code starts it. */
async function errorLines({ isInstalled }) {
  const project = mkdtempSync(join(scratch, "project-"));
  const file = join(project, "dog.ts");
  writeFileSync(file, SOURCE);
  writeFileSync(join(project, "tsconfig.json"), '{ "compilerOptions": { "module": "preserve" } }');
  mkdirSync(join(project, "node_modules"));
  if (isInstalled) symlinkSync(ROOT, join(project, "node_modules/classy.macro"), "junction");

  const server = spawn(process.execPath, [
    join(ROOT, "node_modules/typescript/lib/tsserver.js"),
    "--disableAutomaticTypingAcquisition",
    ...["--globalPlugins", name, "--pluginProbeLocations", extension],
  ]);
  const exited = once(server, "exit");
  try {
    for (const command of ["open", "semanticDiagnosticsSync"])
      server.stdin.write(`${JSON.stringify({ type: "request", command, arguments: { file } })}\n`);
    for await (const line of createInterface(server.stdout)) {
      const { command, body } = line.startsWith("{") ? JSON.parse(line) : {};
      if (command === "semanticDiagnosticsSync") return body.map(({ start }) => start.line).sort();
    }
  } finally {
    server.kill();
    await exited;
  }
}

test("the extension loads the project's plugin, with nothing in tsconfig.json", async () => {
  expect(await errorLines({ isInstalled: true })).toEqual([3, 5]);
});

test("a project without classy.macro is checked as usual", async () => {
  expect(await errorLines({ isInstalled: false })).toEqual([1, 5]);
});
