// On a project with no template, `classy check` prints, writes and exits as tsc does, or names the flag that it passes over.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { createProject, root, type Version, VERSIONS, versions } from "../support/project.ts";
import { type Files, MAPPED, PROJECTS, REFERENCES, SENSITIVE } from "./corpus.ts";

/** For the flags that take neither a boolean nor one of a list. */
const VALUES = {
  baseUrl: "src",
  builders: "2",
  charset: "utf8",
  checkers: "2",
  customConditions: "special",
  declarationDir: "types",
  excludeDirectories: "src",
  excludeFiles: "src/main.ts",
  generateCpuProfile: "profile",
  generateTrace: "trace",
  importsNotUsedAsValues: "error",
  jsxFactory: "h",
  jsxFragmentFactory: "Part",
  jsxImportSource: "kit",
  lib: "es5",
  locale: "de",
  mapRoot: "maps",
  maxNodeModuleJsDepth: "1",
  moduleSuffixes: ".special",
  out: "all.js",
  outDir: "built",
  outFile: "all.js",
  paths: "a",
  plugins: "a",
  pprofDir: "profile",
  project: "tsconfig.json",
  reactNamespace: "Kit",
  rootDir: "src",
  rootDirs: "a",
  sourceRoot: "sources",
  tsBuildInfoFile: "state.tsbuildinfo",
  typeRoots: "src",
  types: "kit",
};
/** What a flag needs beside it to have any effect. */
const BESIDE = {
  declarationDir: "-d",
  declarationMap: "-d",
  emitDeclarationOnly: "-d",
  emitDecoratorMetadata: "--experimentalDecorators",
  inlineSources: "--sourceMap",
  isolatedDeclarations: "-d",
  mapRoot: "--sourceMap",
  sourceRoot: "--sourceMap",
  stripInternal: "-d",
  strictPropertyInitialization: "--strictNullChecks",
  exactOptionalPropertyTypes: "--strictNullChecks",
  noUncheckedIndexedAccess: "--strictNullChecks",
  typeRoots: "--types kit",
  disableDynamicImportExtensionRewriting: "--rewriteRelativeImportExtensions",
};
/** Tested elsewhere: --build by the projects, and the others in command.slow.test.ts and watch.slow.test.ts. */
const NOT_HERE = ["build", "help", "watch", "pretty"];
/** The flags that change nothing that tsc gives for this corpus, in one version at least. */
const INERT =
  `project ignoreConfig runExternalCode noLib baseUrl resolvePackageJsonExports maxNodeModuleJsDepth
  forceConsistentCasingInFileNames preserveSymlinks deduplicatePackages strictBuiltinIteratorReturn stableTypeOrdering
  downlevelIteration libReplacement skipDefaultLibCheck disableSizeLimit preserveWatchOutput checkers singleThreaded`.split(
    /\s+/,
  );

interface Trial {
  name: string;
  files: Files;
  commands: string[];
  flag?: string;
  /** The same command without the flag. */
  baseline?: string;
}

/** Each flag in the help, with the values to try. */
function flagsOf(version: Version, ...args: string[]): Map<string, string[]> {
  const tsc = path.join(root, "node_modules", VERSIONS[version], "bin/tsc");
  const help = execFileSync(process.execPath, [tsc, ...args], { encoding: "utf8" });
  const flags = [...help.matchAll(/^--(\w+).*((?:\r?\n.+)*)/gm)].map(([, flag, text]): [string, string[]] => {
    const choices = /^one of: (.*)/m.exec(text)?.[1].split(", ");
    const isOn =
      /^type: boolean/m.test(text) && (!/^default: false/m.test(text) || flag === "resolveJsonModule");
    return [
      flag,
      VALUES[flag]
        ? [VALUES[flag]]
        : (choices?.map((each) => each.split("/")[0]) ?? (isOn ? ["", "false"] : [""])),
    ];
  });
  return new Map(flags.filter(([flag]) => !NOT_HERE.includes(flag)));
}

function trialsOf(version: Version): Trial[] {
  const ofFlags = (flags: Map<string, string[]>, files: Files, start: (flag: string) => string): Trial[] =>
    [...flags].flatMap(([flag, values]) =>
      values.map((value) => {
        const command = `${start(flag)} --${flag} ${value}`.trim();
        return { name: command, files, commands: [command], flag, baseline: start(flag) };
      }),
    );
  const all = flagsOf(version, "--all");
  const ofBuild = flagsOf(version, "--build", "--help");
  const plain = ofFlags(all, SENSITIVE, (flag) => BESIDE[flag] ?? "");
  // With --noEmit, tsc refuses a reference. That has a test of its own.
  ofBuild.delete("noEmit");
  const baselines = [...new Set(plain.map(({ baseline }) => baseline))];
  return [
    ...baselines.map((command) => ({ name: `only ${command}`, files: SENSITIVE, commands: [command] })),
    ...plain,
    ...ofFlags(ofBuild, REFERENCES, () => "-b").map((trial) => ({ ...trial, baseline: undefined })),
    ...[...PROJECTS, ...(version === "7" ? MAPPED : [])].map(([name, files, ...commands]) => ({
      name: `${name}: ${commands.join(", then ")}`,
      files,
      commands,
    })),
  ];
}

async function outcomesOf(version: Version, trials: Trial[]) {
  const texts = (files: Files) =>
    Object.fromEntries(
      Object.entries(files).map(([file, text]) => [
        file,
        typeof text === "string" ? text : JSON.stringify(text, null, 1),
      ]),
    );
  const exchange = "node_modules/trials.json";
  const project = createProject(version)
    .link("vscode-jsonrpc", path.join(root, "node_modules/vscode-jsonrpc"))
    .write({
      [exchange]: trials.map(({ files, commands }) => ({
        files: texts(files),
        commands: commands.map((command) => command.split(" ").filter(Boolean)),
      })),
    });
  const script = path.join(import.meta.dirname, "run-both.js");
  expect(await project.node(script, exchange, path.join(root, "dist/cli.js"))).toEqual({
    output: "",
    code: 0,
  });
  return JSON.parse(readFileSync(project.resolve(exchange), "utf8"));
}

describe.each(versions)("classy check does as tsc %s does", (version) => {
  const trials = trialsOf(version);
  let outcomes;
  beforeAll(async () => void (outcomes = await outcomesOf(version, trials)), 900_000);

  test.each(trials.map(({ name, flag }, index) => [name, flag, index] as const))("%s", (_, flag, index) => {
    const { ours, theirs } = outcomes[index];
    if (!theirs)
      return expect(ours).toEqual({ output: expect.stringContaining(`--${flag} has`), code: 2, written: {} });
    const warning = new RegExp(`^warning TS990000: classy check does not act on --${flag}\\n  hint: .*\\n`);
    expect({ ...ours, output: ours.output.replace(warning, "") }).toEqual(theirs);
  });

  // Otherwise a flag that is dropped in silence would pass above.
  test("on a corpus that each flag changes, unless it is known not to", () => {
    const theirs = (name: string) =>
      JSON.stringify(outcomes[trials.findIndex((each) => each.name === name)].theirs);
    const tried = trials.filter(({ baseline }) => baseline !== undefined);
    const shown = tried.filter(
      (trial) =>
        outcomes[trials.indexOf(trial)].ours.output.includes(`does not act on --${trial.flag}`) ||
        theirs(trial.name) !== theirs(`only ${trial.baseline}`),
    );
    const inert = new Set(
      tried.map(({ flag }) => flag).filter((flag) => !shown.some((each) => each.flag === flag)),
    );
    expect([...inert].filter((flag) => !INERT.includes(flag))).toEqual([]);
  });
});
