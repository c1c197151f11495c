import { readChecks } from "./checks-folder.ts";

const STRUCT_IMPORT =
  /^import (?:type )?\{ (?:type )?Struct(?: as ([\w$]+))? \} from ["']classy\.macro["'];/m;
const ALIAS = /^type (classy\$\w+)[^]*?;$(?=\n\n)/gm;
const MENTION = /\bclassy\$\w+/g;

let aliases: ReadonlyMap<string, string> | undefined;

/**
 * Gives a declaration file its own copy of each type of ours that it mentions, so that the users of a library need
 * not install classy.macro. No line moves, which keeps its map true.
 */
export function standalone(declarations: string): string {
  aliases ??= new Map(
    [...`${[...readChecks().values()].join("\n")}\n`.replaceAll("\r", "").matchAll(ALIAS)].map(
      ([text, name]) => [name!, text],
    ),
  );
  const added: string[] = [];
  const mentioned = new Set(declarations.match(MENTION));
  for (const name of mentioned) {
    const alias = aliases.get(name);
    if (alias) added.push(alias);
    for (const other of alias?.match(MENTION) ?? []) mentioned.add(other);
  }
  if (mentioned.has("classy$Needs"))
    added.push("declare global {\n  interface ClassyChecks<Link, Types> {}\n}");

  const text = declarations.replace(
    STRUCT_IMPORT,
    (_, name: string = "Struct") =>
      `type ${name}<Class extends { struct: (...fields: never) => unknown }> = globalThis.ReturnType<Class["struct"]>;`,
  );
  if (text === declarations && added.length === 0) return declarations;
  // Without an export list, everything in a declaration file counts as exported.
  if (!/^export (\{|=)/m.test(text)) added.push("export {};");
  return text.replace(
    /(\/\/# sourceMappingURL=.*)?\s*$/,
    (end) => `${end.trim() ? "" : "\n"}${added.join("\n")}\n${end.trim()}`,
  );
}
