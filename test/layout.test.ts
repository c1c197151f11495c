// ESLint refuses circles of values. These tests cover what it does not see: types, and the Rust twin.
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { ROOT } from "./support/engines.ts";

type Graph = Map<string, string[]>;

function graphOf(pattern: string, importsOf: (file: string, text: string) => string[]): Graph {
  const files = globSync(pattern, { cwd: ROOT });
  return new Map(files.map((file) => [file, importsOf(file, readFileSync(path.join(ROOT, file), "utf8"))]));
}

const typescript = graphOf("src/**/*.ts", (file, text) =>
  [...text.matchAll(/(?:from |import\()"(\.[^"]+)"/g)].map(([, name]) => path.posix.join(file, "..", name)),
);

const rust = graphOf("swc-plugin/*/src/**/*.rs", (file, text) =>
  [...text.replaceAll("r#", "").matchAll(/\b(crate|super)((?:::\w+)+)/g)].flatMap(([, start, rest]) => {
    let module = start === "crate" ? file.replace(/(?<=\/src)\/.*/, "") : path.posix.dirname(file);
    for (const name of rest.split("::").slice(1)) {
      module = path.posix.join(module, name === "super" ? ".." : name);
      if (existsSync(path.join(ROOT, `${module}.rs`))) return `${module}.rs` === file ? [] : `${module}.rs`;
    }
    return [];
  }),
);

function circlesIn(graph: Graph): string[] {
  const [done, circles] = [new Set(), []];
  function visit(file: string, trail: string[]) {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(" → "));
    else if (!done.has(file)) graph.get(file)?.forEach((next) => visit(next, [...trail, file]));
    done.add(file);
  }
  for (const file of graph.keys()) visit(file, []);
  return circles;
}

test.each([
  ["TypeScript", typescript, "src/compiler/module/module.ts", "src/compiler/expand.ts"],
  ["Rust", rust, "swc-plugin/core/src/module/module.rs", "swc-plugin/core/src/expand.rs"],
])("the imports of the %s source make no circle", (_, graph, lower, upper) => {
  expect(circlesIn(graph)).toEqual([]);
  expect(circlesIn(new Map([...graph, [lower, [upper]]]))).not.toEqual([]);
});

test("each phase of the Rust twin imports only earlier ones", () => {
  const phases = [
    "diagnostics",
    "module",
    "parse",
    "model",
    "emit",
    "expand.rs",
    "splice.rs",
    "transform.rs",
  ];
  const phaseOf = (file: string) => phases.indexOf(file.split("/")[3]);
  const upward = [...rust].flatMap(([file, imports]) =>
    imports
      .filter((other) => phaseOf(file) >= 0 && phaseOf(other) > phaseOf(file))
      .map((other) => [file, other]),
  );
  expect(upward).toEqual([]);
});

/** The files that have no twin, each with its reason. A name that ends in a slash is a folder. */
const UNTWINNED = {
  typescript: {
    "recovery/": "for the tools",
    "warnings/": "for the tools",
    "components/": "for the bundlers",
    "diagnose-source": "for the tools",
    "diagnostics/directive": "for the warnings",
    "model/typeclasses/skipped-fields": "for the warnings",
    "model/typeclasses/unfollowed": "for the warnings",
    "parse/definition": "for the tools",
    "emit/source-map": "SWC writes its own",
  },
  rust: {
    "emit/helper-table": "TypeScript's is generated",
    memory: "TypeScript has a garbage collector",
    "module/children": "TypeScript has reflection",
    patterns: "TypeScript has regular expressions",
    "parse/static-constructors": "Babel's parser reads them",
  },
};

test("the twins have the same files, but for those that are listed", () => {
  const modulesOf = (graph: Graph, folder: string) =>
    [...graph.keys()]
      .filter((file) => file.startsWith(folder) && !/\/(mod|lib)\.rs$/.test(file))
      .map((file) => file.slice(folder.length, -3).replaceAll("_", "-"));
  const alone = (own: string[], other: string[], listed: object) => {
    const folders = Object.keys(listed).filter((name) => name.endsWith("/"));
    const names = own.filter((name) => !other.includes(name));
    return new Set(names.map((name) => folders.find((folder) => name.startsWith(folder)) ?? name));
  };
  const [inTypeScript, inRust] = [
    modulesOf(typescript, "src/compiler/"),
    modulesOf(rust, "swc-plugin/core/src/"),
  ];
  expect(alone(inTypeScript, inRust, UNTWINNED.typescript)).toEqual(
    new Set(Object.keys(UNTWINNED.typescript)),
  );
  expect(alone(inRust, inTypeScript, UNTWINNED.rust)).toEqual(new Set(Object.keys(UNTWINNED.rust)));
});
