/** Writes the data that both twins embed: the message catalogue and the emitted helpers. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type NodePath, type PluginObj, transformSync, type types } from "@babel/core";
import { writeWhole } from "../src/tools/write-whole.ts";

interface Helper {
  code: string;
  needs: string[];
}

const source = join(import.meta.dirname, "../src");

function filesIn(folder: string, extension: string): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return names.filter((name) => name.endsWith(extension)).map((name) => join(folder, name));
}

function mergeUnique<Item>(what: string, entries: [string, Item][]): Record<string, Item> {
  const merged = new Map<string, Item>();
  for (const [name, item] of entries.sort(([left], [right]) => (left < right ? -1 : 1))) {
    if (merged.has(name)) throw new Error(`There is more than one ${what} named ${name}.`);
    merged.set(name, item);
  }
  return Object.fromEntries(merged);
}

/** Each function of a helper module as JavaScript, with `classy$` before helpers and `global$` before globals. */
function compileHelpers(filename: string): [string, Helper][] {
  const plain = { filename, configFile: false, babelrc: false, comments: false };
  const javascript = transformSync(readFileSync(filename, "utf8"), {
    ...plain,
    presets: ["@babel/preset-typescript"],
  });
  const helpers: [string, Helper][] = [];

  function collect(program: NodePath<types.Program>): void {
    for (const statement of program.get("body")) {
      const declaration = statement.isExportNamedDeclaration()
        ? (statement.get("declaration") as NodePath)
        : statement;
      if (statement.isImportDeclaration() || !declaration.node) continue;
      if (!declaration.isFunctionDeclaration())
        throw statement.buildCodeFrameError("A helper must be a function.");
      const id = declaration.node.id!;
      const needs = new Set<string>();
      declaration.traverse({
        Identifier(path) {
          const { node, parent, scope } = path;
          if (!(path as NodePath).isReferencedIdentifier() || node.name === "arguments") return;
          const binding = scope.getBinding(node.name);
          if (binding && binding.scope !== program.scope) return;
          if (binding && node.name !== id.name) needs.add(node.name);
          if (parent.type === "ObjectProperty" && parent.shorthand) parent.shorthand = false;
          node.name = `${binding ? "classy" : "global"}$${node.name}`;
        },
      });
      const { name } = id;
      id.name = `classy$${name}`;
      helpers.push([name, { code: declaration.toString(), needs: [...needs].sort() }]);
    }
  }

  const plugin: PluginObj = { visitor: { Program: collect } };
  transformSync(javascript!.code!, { ...plain, plugins: [plugin], code: false });
  return helpers;
}

function write(name: string, data: unknown): void {
  const file = join(source, "generated", name);
  const text = `${JSON.stringify(data, null, 2)}\n`;
  // An unchanged file keeps its date, so that Cargo does not rebuild.
  if (!existsSync(file) || readFileSync(file, "utf8") !== text) writeWhole(file, text);
}

const messages = filesIn(join(source, "compiler/diagnostics/messages"), ".json").flatMap((file) =>
  Object.entries<unknown>(JSON.parse(readFileSync(file, "utf8"))),
);
write("messages.json", mergeUnique("message", messages));

const helpers = mergeUnique(
  "helper",
  filesIn(join(source, "library/helpers"), ".ts").flatMap(compileHelpers),
);
for (const [name, { needs }] of Object.entries(helpers)) {
  const missing = needs.find((other) => !Object.hasOwn(helpers, other));
  if (missing) throw new Error(`The helper ${name} uses ${missing}, which is not a helper.`);
}
write("helpers.json", helpers);
