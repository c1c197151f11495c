import { readFileSync } from "node:fs";
import { join } from "node:path";
import { sketchApp, type Style, writeModule } from "../builds/sources.ts";
import type { Row } from "../results.ts";
import type { Files } from "../scratch.ts";
import { type Build, buildApp } from "./build.ts";

const COUNT = 500;
const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 2);

/** A file for each class. A Server Component and a Client Component both use them all. */
function app(style: Style): Files {
  const sketches = sketchApp(COUNT);
  const classes = sketches.map((sketch) => [
    `model/${sketch.name}.js`,
    (sketch.parent ? `import { ${sketch.parent} } from "./${sketch.parent}.js";\n` : "") +
      writeModule(style, [sketch]),
  ]);
  const make = style === "classy" ? "each.new()" : "new each()";
  return {
    ...Object.fromEntries(classes),
    "model/index.js": `${sketches.map(({ name }) => `import { ${name} } from "./${name}.js";`).join("\n")}
      export const count = () => [${sketches.map(({ name }) => name)}].map((each) => ${make}).length;`,
    "app/client.js": `"use client";
      import { count } from "../model/index.js";
      export const Client = () => <b>{count()}</b>;`,
    "app/page.js": `import { count } from "../model/index.js";
      import { Client } from "./client.js";
      export default () => <p>{count()}<Client /></p>;`,
  };
}

export async function measureCompileTime(): Promise<Row[]> {
  const builds: Record<Style, Build[]> = { classy: [], native: [] };
  for (let round = 0; round < ROUNDS; round++) {
    for (const style of ["classy", "native"] as const) {
      const build = await buildApp(app(style), style === "classy");
      const page = readFileSync(join(build.folder, ".next/server/app/index.html"), "utf8");
      if (!page.includes(`<p>${COUNT}<b>${COUNT}</b>`))
        throw new Error(`The ${style} app shows something else`);
      builds[style].push(build);
    }
  }
  return (["elapsed", "cpu"] as const).map((clock) => {
    const best = (style: Style): number => Math.min(...builds[style].map((build) => build[clock]));
    return {
      group: "Compiling in Next.js, with no cache",
      label: `${COUNT} files of a class each, ${clock === "cpu" ? "CPU time" : "time taken"}`,
      unit: "ms",
      ours: best("classy"),
      peer: "native classes",
      theirs: best("native"),
      target: 1.4,
    };
  });
}
