// Compiles the prelude with our own transform, one module at a time, so that a bundler can drop whole modules.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { parse } from "@babel/parser";
import { build, transform as stripTypes } from "esbuild";
import helpers from "../src/generated/helpers.json" with { type: "json" };
import { transform } from "../src/transform.ts";
import { type Files, root } from "./build/output.ts";
import { preludeDeclarations } from "./prelude-declarations.ts";

const sources = path.join(root, "src/prelude");
const PREFIX = "classy$";

/** ES modules and declarations, by path inside dist/. */
export async function buildPrelude(): Promise<Files> {
  const files: Files = await preludeDeclarations();
  const used = new Set<string>();
  for (const name of modulesIn(sources)) {
    const { code } = await stripTypes(expand(name), {
      loader: "ts",
      target: "es2022",
      sourcefile: name,
      tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } },
    });
    files.set(`prelude/${name.replace(/\.ts$/, ".js")}`, relink(code, used));
  }
  return files.set("prelude/helpers.js", await bundleHelpers(used));
}

function modulesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => name.replaceAll("\\", "/"))
    .sort();
}

/** Each module would hold its own copy of the emitted helpers. Here they can import the ones they share. */
function expand(name: string): string {
  const source = readFileSync(path.join(sources, name), "utf8");
  // Errors such as "there are two instances" name a module by this path.
  const result = transform(source, { filename: `classy.macro/prelude/${name}` });
  if (!result) return source;
  const appended = result.code.slice(result.helpersStart);
  const shared: string[] = [];
  const own = parse(appended).program.body.flatMap((statement) => {
    const helper = statement.type === "FunctionDeclaration" ? statement.id!.name.slice(PREFIX.length) : "";
    if (!Object.hasOwn(helpers, helper)) return [appended.slice(statement.start!, statement.end!)];
    shared.push(helper);
    return [];
  });
  const code = [result.code.slice(0, result.helpersStart), ...own].join("\n");
  const words = new Set(code.match(/[\w$]+/g));
  const imports = shared.filter((helper) => words.has(PREFIX + helper));
  const specifier = `${"../".repeat(name.split("/").length)}helpers/emitted.ts`;
  return `import { ${imports.map((helper) => `${helper} as ${PREFIX}${helper}`).join(", ")} } from "${specifier}";\n${code}`;
}

/** Points imports at the built files, and notes the helpers that they name. */
function relink(code: string, used: Set<string>): string {
  return code
    .replace(/\{([^{}]*)\} from "((?:\.\.\/)*)\.\.\/helpers\/[^"]+"/g, (_, names: string, up: string) => {
      for (const name of names.split(",")) used.add(name.trim().split(" ")[0]!);
      return `{${names}} from "${up || "./"}helpers.js"`;
    })
    .replace(/(from "\.[^"]+)\.ts"/g, '$1.js"');
}

async function bundleHelpers(used: Set<string>): Promise<string> {
  const resolveDir = path.join(root, "src/helpers");
  const exports = modulesIn(resolveDir).flatMap((name) => {
    const source = readFileSync(path.join(resolveDir, name), "utf8");
    const names = [...source.matchAll(/^export function (\w+)/gm)].map((match) => match[1]!);
    return `export { ${names.filter((each) => used.has(each)).join(", ")} } from "./${name}";`;
  });
  const { outputFiles } = await build({
    stdin: { contents: exports.join("\n"), resolveDir },
    absWorkingDir: root,
    bundle: true,
    format: "esm",
    target: "es2022",
    write: false,
  });
  return outputFiles[0]!.text;
}
