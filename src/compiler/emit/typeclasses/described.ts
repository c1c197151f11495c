import type { Alias, Described } from "../../model/typeclasses/described.ts";
import { namesValue, type WholeType } from "../../model/typeclasses/whole-type.ts";
import type { Template } from "../../parse/template.ts";
import { type Code, code, inlineObject } from "../code.ts";
import type { Context } from "../context.ts";
import { copy } from "../copy.ts";
import { helper, type HelperName } from "../helpers.ts";
import { propertyKey, quote } from "../literals.ts";
import { list } from "./types.ts";

/** Writes the value that a type names. */
export type ValueWriter = (named: Described) => Code;

/** An operator that must run brings its own code, so that no other program carries it. */
const OPERATORS = new Map<string, HelperName>([
  ["Pick", "pickedType"],
  ["Omit", "omittedType"],
  ["Required", "requiredType"],
  ["NonNullable", "nonNullableType"],
  ["keyof", "keyType"],
  ["index", "indexedType"],
  ["template", "templateType"],
]);

export function valueIn(template: Template): ValueWriter {
  return ({ operand, text }) => (operand ? copy(template, operand.range) : text);
}

export function emitDescribed(context: Context, type: Described, valueOf: ValueWriter): Code {
  const { head, text, args } = type;
  // Before its type arguments, so that the holes of a `summon` are evaluated in order.
  const value = namesValue(type) ? valueOf(type) : "";
  const items = args.map((argument) => emitDescribed(context, argument, valueOf));
  const isQuoted = text.startsWith('"') || text.startsWith("'");
  const operator = OPERATORS.get(head);
  // To an earlier release, that is a type which it cannot follow.
  if (operator) return list([quote("unfollowed"), quote(text), helper(context, operator), ...items]);
  switch (head) {
    case "literal":
    case "alias":
      return list([quote(head), text, ...items]);
    case "unfollowed":
      return list([quote(head), quote(text), ...items]);
    case "named":
      return list([quote(head), quote(text), value, ...items]);
    case "import":
      return list([quote(head), quote(text), code`() => ${value}`, ...items]);
    case "fields":
      return helper(context, "withFields");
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

export function emitAliases(context: Context, aliases: readonly Alias[], valueOf: ValueWriter): Code {
  const emit = (type: Described): Code => emitDescribed(context, type, valueOf);
  return list(aliases.map(({ name, types }) => list([quote(name), ...types.map(emit)])));
}

/** What a `deftype` evaluates to. Its names are in a function, since they may be further down. */
export function emitTypeValue(context: Context, { aliases }: WholeType, valueOf: ValueWriter): Code {
  return code`{ __type__: 1, aliases: () => ${emitAliases(context, aliases, valueOf)} }`;
}

/** The type of a `summon`. One that has aliases holds them as a `deftype` does. */
export function emitWhole(context: Context, type: WholeType, valueOf: ValueWriter): Code {
  const { name, types } = type.aliases[0]!;
  if (name === "" && type.aliases.length === 1) return emitDescribed(context, types[0]!, valueOf);
  return list([quote("named"), quote(name), emitTypeValue(context, type, valueOf)]);
}
