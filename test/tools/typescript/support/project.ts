import { execFile, spawn } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll } from "vitest";

export const root = path.join(import.meta.dirname, "../../../..");
export const programs = path.join(import.meta.dirname, "../programs");

/** Each supported TypeScript, with the name that it is installed under. */
export const VERSIONS = { "5.9": "typescript-5.9", "6": "typescript", "7": "typescript-7" };
export type Version = keyof typeof VERSIONS;
export const versions = ["5.9", "6", "7"] as const;

export const STRICT = {
  target: "es2023",
  lib: ["es2023"],
  types: [],
  module: "nodenext",
  strict: true,
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  noImplicitOverride: true,
  verbatimModuleSyntax: true,
  jsx: "preserve",
  skipDefaultLibCheck: true,
};

const folders: string[] = [];
const processes: ReturnType<typeof spawn>[] = [];
afterAll(() => {
  for (const child of processes) child.kill();
  for (const folder of folders) rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
});

/** A user's project outside the checkout, with the built package and one version of TypeScript. */
export function createProject(version: Version, compilerOptions: object = {}, config: object = {}) {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), "classy-typescript-")));
  folders.push(folder);
  const resolve = (file: string) => path.join(folder, file);
  const commands = {
    classy: path.join(root, "dist/cli.js"),
    tsc: resolve("node_modules/typescript/bin/tsc"),
  };

  const project = {
    folder,
    resolve,
    write(files: Record<string, string | object>) {
      for (const [file, content] of Object.entries(files)) {
        mkdirSync(path.dirname(resolve(file)), { recursive: true });
        writeFileSync(resolve(file), typeof content === "string" ? content : JSON.stringify(content));
      }
      return project;
    },
    copy(from: string, to: string) {
      cpSync(from, resolve(to), {
        recursive: true,
        filter: (file) => !/node_modules|\.next/.test(path.relative(from, file)),
      });
      return project;
    },
    link(name: string, target: string) {
      mkdirSync(path.dirname(resolve(`node_modules/${name}`)), { recursive: true });
      symlinkSync(target, resolve(`node_modules/${name}`), "junction");
      return project;
    },
    node: (...args: string[]) =>
      new Promise<{ output: string; code: unknown }>((done) => {
        execFile(process.execPath, args, { cwd: folder }, (error, stdout, stderr) =>
          done({ output: stdout + stderr, code: error?.code ?? 0 }),
        );
      }),
    classy: (...args: string[]) => project.node(commands.classy, ...args),
    tsc: (...args: string[]) => project.node(commands.tsc, ...args),
    /** Starts a command that watches, and gives a function for all that it has printed since the last call. */
    watch(...args: string[]) {
      const child = spawn(process.execPath, [commands.classy, ...args], { cwd: folder });
      processes.push(child);
      let output = "";
      for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
      return { output: () => output, clear: () => void (output = ""), stop: () => child.kill() };
    },
  };
  return project
    .link("typescript", path.join(root, "node_modules", VERSIONS[version]))
    .link("classy.macro", root)
    .write({
      "package.json": { name: "app", type: "module" },
      "tsconfig.json": { compilerOptions: { ...STRICT, ...compilerOptions }, include: ["src"], ...config },
    });
}

/** What `classy check` or tsc printed, one item for each diagnostic. */
export function diagnosticsIn(output: string) {
  const lines = output.matchAll(/^(.+?)\((\d+),(\d+)\): (error|warning) (TS\d+: .*(?:\n .*)*)/gm);
  return [...lines].map(([, file, line, column, severity, text]) => ({
    file,
    place: `${line}:${column}`,
    severity,
    text,
  }));
}
