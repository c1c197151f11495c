import { fail } from "../diagnostics/error.ts";
import helpers from "../generated/helpers.json" with { type: "json" };
import type { Context } from "./context.ts";

export type HelperName = keyof typeof helpers;

/** The name by which the output calls a function of `src/helpers/`. */
export function helper(context: Context, name: HelperName): string {
  context.helpers.add(name);
  return context.module.prefix + name;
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
