import type { Method } from "../../parse/members.ts";
import type { Template } from "../../parse/template.ts";
import { blockObject, type Code, code, join } from "../code.ts";
import { type Context, uniqueName } from "../context.ts";
import { copyMethod } from "../copy.ts";

/** What `this` is called in a template's bodies. Looks at the source, so that holes count too. */
export function selfName(context: Context, { site, module }: Template): string {
  const isTaken = /\bself\b|\\u/.test(module.source.slice(site.range.start, site.range.end));
  return isTaken ? uniqueName(context, "self", "instance") : "self";
}

/** A method for an object literal. `this` becomes a variable, so that the method works detached. */
export function emitMethod(template: Template, method: Method, self: string, name = method.name): Code {
  const edits = method.receiverUses
    .filter(({ keyword }) => keyword === "this")
    .map(({ range }) => ({ ...range, text: self }));
  return copyMethod(template, method, name, edits);
}

/** `(self, T) => ({ show(items) { … } })` */
export function emitFactory(parameters: readonly string[], methods: readonly Code[]): Code {
  return code`(${join(parameters, ", ")}) => (${blockObject(methods, 1)})`;
}
