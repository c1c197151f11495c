import { sourceRange, type Template } from "../../../compiler/parse/template.ts";
import { type Code, code, type Piece, quiet } from "./code.ts";
import type { Context } from "./context.ts";

/** The methods that a template may give a body, or those that it must. */
export type Probe = "overridable" | "unimplemented";

/** An access that an editor completes to list these members of `owner`, wherever they were declared. */
export function probe(context: Context, template: Template, name: Probe, owner: Code, members: Code): Code {
  if (!context.forEditor) return undefined;
  const place: Piece = { text: name, source: sourceRange(template, { start: 0, end: 0 }), role: "probe" };
  return quiet(code`\nvoid classy$.as<classy$Only<${owner}, ${members}>>().${place};`);
}
