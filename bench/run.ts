import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { writeFigures } from "./report/page.ts";
import { formatTables } from "./report/tables.ts";
import { isMet, type Row } from "./results.ts";
import { BENCH, ROOT } from "./scratch.ts";

/** Loaded late, since some import peers that may not be installed yet. */
const SECTIONS: Record<string, () => Promise<Row[]>> = {
  builds: async () => (await import("./builds/speed.ts")).measureBuilds(),
  released: async () => (await import("./builds/released.ts")).measureAgainstRelease(),
  construction: async () => (await import("./code/construction.ts")).measureConstruction(),
  static: async () => (await import("./code/calls.ts")).measureStaticCalls(),
  dispatch: async () => (await import("./code/calls.ts")).measureDispatch(),
  across: async () => (await import("./code/across-files.ts")).measureAcrossFiles(),
  transport: async () => (await import("./code/transport.ts")).measureTransport(),
  heap: async () => (await import("./code/construction.ts")).measureHeap(),
  typeclasses: async () => (await import("./code/type-classes.ts")).measureTypeClasses(),
  decoding: async () => (await import("./code/decoding.ts")).measureDecoding(),
  size: async () => (await import("./builds/app-size.ts")).measureAppSize(),
  many: async () => (await import("./many/apps.ts")).measureManyFiles(),
  deriving: async () => (await import("./many/deriving.ts")).measureDeriving(),
  helpers: async () => (await import("./many/helpers.ts")).measureHelpers(),
  unused: async () => (await import("./builds/unused.ts")).measureUnusedCode(),
  scaling: async () => (await import("./builds/scaling.ts")).measureScaling(),
  nextsize: async () => (await import("./next/client-size.ts")).measureClientSize(),
  nextbuild: async () => (await import("./next/compile-time.ts")).measureCompileTime(),
  check: async () => (await import("./check.ts")).measureCheck(),
  editor: async () => (await import("./editor.ts")).measureEditor(),
};

/** The manual is about the present, so a comparison with an earlier commit is only printed. */
const ONLY_PRINTED = ["released"];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { write: { type: "boolean" } },
});
const all = Object.keys(SECTIONS);
if (positionals.some((name) => !all.includes(name))) {
  console.error(`Usage: npm run bench -- [--write] [section…]\nSections: ${all.join(" ")}`);
  process.exit(2);
}

if (!existsSync(join(BENCH, "node_modules"))) execSync("npm ci", { cwd: BENCH, stdio: "inherit" });

const rows: Row[] = [];
const toPublish: Row[] = [];
for (const name of positionals.length > 0 ? positionals : all) {
  const measured = await SECTIONS[name]!();
  console.log(`${formatTables(measured)}\n`);
  rows.push(...measured);
  if (!ONLY_PRINTED.includes(name)) toPublish.push(...measured);
}
const aimed = rows.filter(({ target }) => target !== undefined);
console.log(`${aimed.filter(isMet).length} of ${aimed.length} cells with a target meet it.`);
if (values.write) writeFigures(ROOT, toPublish);
