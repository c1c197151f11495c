import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { buildSync, transformSync } from "esbuild";
import { rollup } from "rollup";
import webpack from "webpack";
import { BENCH, expandAll, type Files, ROOT, writeFolder } from "../scratch.ts";

/** Each bundles `main.js` and gives the minified result. */
export const BUNDLERS: Record<string, (files: Files) => Promise<string>> = {
  async esbuild(files) {
    const entryPoints = [join(writeFolder(expandAll(files)), "main.js")];
    return buildSync({ entryPoints, bundle: true, minify: true, format: "esm", write: false }).outputFiles[0]!
      .text;
  },

  async Rollup(files) {
    const bundle = await rollup({ input: join(writeFolder(expandAll(files)), "main.js") });
    const { output } = await bundle.generate({ format: "es" });
    // Only white space and names: what is removed must be Rollup's doing.
    return transformSync(output[0].code, { minifyWhitespace: true, treeShaking: false }).code;
  },

  async webpack(files) {
    const context = writeFolder(expandAll(files));
    const compiler = webpack({
      mode: "production",
      context,
      entry: "./main.js",
      output: { path: join(context, "out") },
    });
    const stats = await promisify(compiler.run.bind(compiler))();
    if (stats?.hasErrors()) throw new Error(stats.toString());
    return readFileSync(join(context, "out/main.js"), "utf8");
  },

  /** Through the Wasm plugin, in a Next.js page. The result is all of the client's scripts. */
  async Turbopack(files) {
    const config = {
      turbopack: { root: ROOT },
      experimental: { swcPlugins: [["classy.macro/swc-plugin", {}]] },
    };
    const cwd = writeFolder({
      ...files,
      "next.config.js": `export default { ...${JSON.stringify(config)}, generateBuildId: () => "fixed" };`,
      "pages/index.js": 'import "../main.js";\nexport default function Page() { return null; }',
    });
    const env = { ...process.env, NEXT_TELEMETRY_DISABLED: "1" };
    execFileSync(process.execPath, [join(BENCH, "node_modules/next/dist/bin/next"), "build"], { cwd, env });
    const chunks = join(cwd, ".next/static/chunks");
    const scripts = readdirSync(chunks).filter((name) => name.endsWith(".js"));
    // A module's number is a hash of its path, and their lengths differ.
    return scripts
      .map((name) => readFileSync(join(chunks, name), "utf8").replace(/\b\d{3,6}\b/g, "0"))
      .join("");
  },
};
