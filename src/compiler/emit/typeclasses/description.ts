import type { ClassModel } from "../../model/classes/class-model.ts";
import type { Described } from "../../model/typeclasses/described.ts";
import type { Description } from "../../model/typeclasses/description.ts";
import type { Template } from "../../parse/template.ts";
import { isPure } from "../classes/linked.ts";
import { type Code, code, inlineObject, PURE } from "../code.ts";
import type { Context } from "../context.ts";
import { copy } from "../copy.ts";
import { helper } from "../helpers.ts";
import { propertyKey, quote } from "../literals.ts";
import { list } from "./types.ts";

/** The class, passed through the call that adds its description if it has one. */
export function emitDescription(
  context: Context,
  model: ClassModel,
  { fields, parents, aliases, marks }: Description,
  expression: Code,
): Code {
  const emit = (type: Described): Code => emitDescribed(model.syntax.template, type);
  const properties: Code[] = [];
  if (fields.size > 0) {
    const entries = [...fields].map(([{ name }, type]) => code`${propertyKey(name)}: ${emit(type)}`);
    properties.push(code`fields: ${inlineObject(entries)}`);
  }
  if (parents.length > 0)
    properties.push(code`parents: ${list(parents.map((types) => list(types.map(emit))))}`);
  if (marks.length > 0)
    properties.push(
      code`marks: ${inlineObject(marks.map(([name, mark]) => `${propertyKey(name)}: ${quote(mark)}`))}`,
    );
  if (properties.length === 0) return expression;
  if (aliases.length > 0)
    properties.push(
      code`aliases: ${list(aliases.map(({ name, types }) => list([quote(name), ...types.map(emit)])))}`,
    );
  // A linked class stays in a bundle that never names it, and so must its description.
  const mark = model.isFlat || isPure(model) ? PURE : "";
  return code`${mark}${helper(context, "described")}(${expression}, () => (${inlineObject(properties)}))`;
}

function emitDescribed(template: Template, { head, text, args, operand }: Described): Code {
  const items = args.map((argument) => emitDescribed(template, argument));
  const isQuoted = text.startsWith('"') || text.startsWith("'");
  switch (head) {
    case "literal":
    case "alias":
      return list([quote(head), text, ...items]);
    case "unfollowed":
      return list([quote(head), quote(text), ...items]);
    case "named":
      return list([quote(head), quote(text), operand ? copy(template, operand.range) : text, ...items]);
    case "import":
      return list([quote(head), quote(text), `() => ${text}`, ...items]);
    case "enum":
      return list([quote("named"), quote(text), inlineObject(items)]);
    case "member":
      return `${isQuoted ? text : propertyKey(text)}: ${args[0]!.text}`;
    case "property":
      return list([isQuoted ? text : quote(text), ...items]);
    default:
      return items.length === 0 && head !== "tuple" && text === ""
        ? quote(head)
        : list([quote(head), ...items]);
  }
}
