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
