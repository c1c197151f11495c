import { readChecks } from "./checks-folder.ts";

const OUR_IMPORT = /^import (?:type )?\{ ([^}]*) \} from ["']classy\.macro["'];/gm;
const INLINE_IMPORT = /\bimport\(["']classy\.macro["']\)\.(?=(?:HasInstance|Kind)\b)/g;
const ALIAS = /^type (classy\$\w+)[^]*?;$(?=\n\n)/gm;
const MENTION = /\b(classy\$|Classy)\w+/g;

/** What follows the name in a declaration of each type that the package exports. */
const EXPORTED = new Map([
  [
    "Struct",
    '<Class extends { struct: (...fields: never) => unknown }> = globalThis.ReturnType<Class["struct"]>',
  ],
  ["HasInstance", "<TypeClass, A, B = unknown, C = unknown> = classy$HasInstance<TypeClass, A, B, C>"],
  ["Kind", "<F, A> = classy$Kind<F, A>"],
]);

/** The global interfaces that the aliases read, which every copy must share. */
const GLOBALS = new Map([
  ["ClassyChecks", "interface ClassyChecks<Link, Types> {}"],
  ["ClassyOverrides", "interface ClassyOverrides {}"],
  ["ClassyConstructors", "interface ClassyConstructors<classy$Args extends any[]> {}"],
  [
    "ClassyKind",
    `interface ClassyKind<F, A> {
    // @ts-ignore Each copy gives it the same meaning, and the first one counts.
    readonly classy$applied: classy$Applied<F, A>;
  }`,
  ],
]);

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
  const text = declarations.replace(OUR_IMPORT, declareImported).replace(INLINE_IMPORT, "classy$");
  const added: string[] = [];
  const mentioned = new Set(text.match(MENTION));
  for (const name of mentioned) {
    const global = GLOBALS.get(name);
    const declaration = global ? `declare global {\n  ${global}\n}` : aliases.get(name);
    if (declaration) added.push(declaration);
    for (const other of declaration?.match(MENTION) ?? []) mentioned.add(other);
  }
  if (text === declarations && added.length === 0) return declarations;
  // Without an export list, everything in a declaration file counts as exported.
  if (!/^export (\{|=)/m.test(text)) added.push("export {};");
  return text.replace(
    /(\/\/# sourceMappingURL=.*)?\s*$/,
    (end) => `${end.trim() ? "" : "\n"}${added.join("\n")}\n${end.trim()}`,
  );
}

function declareImported(statement: string, list: string): string {
  const names = list.split(", ").map((specifier) => specifier.replace(/^type /, "").split(" as "));
  if (!names.every(([imported]) => EXPORTED.has(imported!))) return statement;
  return names.map(([imported, local = imported]) => `type ${local}${EXPORTED.get(imported!)};`).join(" ");
}
