import helpers from "../../generated/helpers.json" with { type: "json" };
import { fail } from "../diagnostics/error.ts";
import { isLibrary, PACKAGE_NAME } from "../module/imports.ts";
import type { Context } from "./context.ts";
import { quote } from "./literals.ts";

/** The number is the version of a public format. `docs/compatibility.md` describes it. */
export const HELPERS_MODULE = `${PACKAGE_NAME}/helpers/1`;

export type HelperName = keyof typeof helpers;

/** The name by which the output calls a function of `src/library/helpers/`. */
export function helper(context: Context, name: HelperName): string {
  context.helpers.add(name);
  return context.module.prefix + name;
}

/** Left to itself, a file shares if it needs the package at run time anyway. A name that only types use does not count. */
export function sharesHelpers({ options, module }: Context): boolean {
  if (options.helpers) return options.helpers === "shared";
  return (
    module.requiresLibrary ||
    [...module.scope.declarations.values()].some(
      ({ detail, escapes, members }) => isLibrary(detail) && escapes.size + members.size > 0,
    )
  );
}

/** The statement that loads the helpers in use. */
export function importHelpers({ helpers, module, file }: Context): string {
  if (helpers.size === 0) return "";
  const from = quote(file.helpersFrom ?? HELPERS_MODULE);
  const names = (separator: string): string =>
    [...helpers]
      .sort()
      .map((name) => name + separator + module.prefix + name)
      .join(", ");
  return module.format.isEsModule
    ? `import { ${names(" as ")} } from ${from};`
    : `const { ${names(": ")} } = require(${from});`;
}

/** The declarations of the helpers in use and of those that they need, in alphabetical order. */
export function emitHelpers(context: Context): string {
  const needed = new Set(context.helpers) as Set<HelperName>;
  for (const name of needed) for (const other of helpers[name].needs) needed.add(other as HelperName);
  return [...needed]
    .sort()
    .map((name) => helpers[name].code)
    .join("\n")
    .replace(/classy\$|global\$(\w+)/g, (_, name?: string) =>
      name ? globalName(context, name) : context.module.prefix,
    );
}

/** Helpers stand at the top level, so only a declaration there can hide a global from them. */
function globalName({ module }: Context, name: string): string {
  const { declarations } = module.scope;
  if (!declarations.has(name)) return name;
  if (name === "undefined") return "(void 0)";
  const hidden = declarations.get("globalThis");
  return hidden ? fail("global-hidden", hidden.range, { name }) : `globalThis.${name}`;
}
