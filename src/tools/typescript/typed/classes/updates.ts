import type { ObjectMethod, ObjectProperty } from "@babel/types";
import { rangeOf } from "../../../../compiler/module/tree.ts";
import type { ClassSyntax } from "../../../../compiler/parse/classes/class.ts";
import type { Method } from "../../../../compiler/parse/members.ts";
import { sourceRange, textOf } from "../../../../compiler/parse/template.ts";
import { anchored, type Code, code, echo, join, quiet, quote, union, withRole } from "../code.ts";
import { copy, type Edit, insertion } from "../copy.ts";
import { branchesOf, keyOf, resultsOf, type Update } from "./results.ts";
import { anyArguments } from "./sealed-arguments.ts";
import type { TypedClass } from "./typed-class.ts";
import { isMeantAsValue } from "./update-context.ts";

export interface ReceiverTypes {
  /** The receiver's name in the typed form. */
  readonly name: string;
  /** Its type, which the code may have narrowed, unless that is a type parameter, whose fields cannot be listed. */
  readonly listed: Code;
  /** What the method returns when it gives back the receiver, with or without changes. */
  readonly result: Code;
  /** Whether a statement returns it as it is. */
  readonly isReturned: boolean;
}

type Change = ObjectProperty | ObjectMethod;

/**
 * Checks each key and value of `{ ...this, size: 2 }` against the class's fields. The checks work on a second copy,
 * in a spread that adds nothing, so that the literal keeps its own type and its own errors. `edits` are the method's others.
 */
export function checkUpdates(
  typed: TypedClass,
  method: Method,
  receiver: ReceiverTypes,
  edits: readonly Edit[],
): Edit[] {
  const { updates, returned } = resultsOf(method);
  return updates.flatMap(({ path, rest }) => {
    const changes = changesIn(rest);
    if (changes.length === 0 || !isMeantAsValue(typed.syntax, path)) return [];
    // Anywhere else the program may mean it, and runs.
    const severity = promisesThis(typed, method) && returned.includes(path.node) ? "error" : undefined;
    const checks = changes.map((change) => [
      checkChange(typed, change, receiver, edits, severity),
      typed.context.forEditor && code`, ${tieToField(typed, change, receiver)}`,
    ]);
    return insertion(rest.at(-1)!.end!, code`, ...(void [${join(checks, ", ")}], {})`);
  });
}

/**
 * Gives each returned update that fits the class the type that the method was given, so a subclass is not lost.
 * Where no result is stated, it also says which fields it has filled.
 */
export function keepResults(
  typed: TypedClass,
  method: Method,
  { listed, result, isReturned }: ReceiverTypes,
): Edit[] {
  if (method.annotation && !promisesThis(typed, method)) return [];
  const changed = !method.annotation && nullableChanges(typed, method);
  const keep = !changed
    ? code`keep<${result}, ${listed}>`
    : isReturned
      ? code`reset<${result}, ${changed}>`
      : code`keep<classy$Reset<${result}, ${changed}>, ${listed}, ${changed}>`;
  return resultsOf(method).kept.flatMap(({ start, end }) => [
    // The space is for `return{`.
    insertion(start!, code` classy$.${keep}()(`),
    insertion(end!, ")"),
  ]);
}

/** The fields that the method may fill or empty. Every branch names them all, or one that names fewer would absorb it. */
function nullableChanges({ syntax, type }: TypedClass, method: Method): Code {
  const properties = resultsOf(method).updates.flatMap(({ rest }) => rest);
  const value = code`${type}${anyArguments(syntax)}`;
  const names = changesIn(properties)
    .map((change) => keyOf(change)!)
    .filter((name) => !isNeverEmpty(syntax, name))
    .map(quote);
  const keys: Code[] = [...new Set(names)];
  if (properties.some((property) => keyOf(property) === undefined)) keys.push(code`keyof ${value}`);
  return keys.length > 0 && code`classy$Nullable<${value}, ${union(keys)}>`;
}

/** Spares the compiler the question for most fields. One with no annotation may have its type from a parent. */
function isNeverEmpty({ template, members, parents }: ClassSyntax, name: string): boolean {
  const field = members.find((member) => member.name === name);
  if (field?.kind !== "field" || field.isOptional) return false;
  if (field.annotation) return /^(string|number|boolean|\w+\[\])$/.test(textOf(template, field.annotation));
  return parents.length === 0 && /^\w+\s*=\s*(\d+|"[^"]*"|true|false);?$/.test(textOf(template, field.range));
}

function promisesThis({ syntax }: TypedClass, { annotation }: Method): boolean {
  return annotation !== undefined && textOf(syntax.template, annotation) === "this";
}

/** With those of `...(isLarge && { size: 2 })`. */
function changesIn(properties: Update["rest"]): Change[] {
  return properties.flatMap((property) => {
    if (property.type !== "SpreadElement") return keyOf(property) === undefined ? [] : [property];
    return branchesOf(property.argument).flatMap((branch) =>
      branch.type === "ObjectExpression" ? changesIn(branch.properties) : [],
    );
  });
}

function checkChange(
  { context, syntax: { template, tag } }: TypedClass,
  change: Change,
  receiver: ReceiverTypes,
  edits: readonly Edit[],
  severity: "error" | undefined,
): Code {
  const name = keyOf(change)!;
  const place = sourceRange(template, rangeOf(change.key));
  const values = { class: tag, name };
  // Read through a call, the receiver is narrowed but the field is not. `satisfies` lets a tag narrow a type parameter.
  const owner = `classy$.slot(${receiver.name} satisfies unknown).value`;
  const access =
    /^[A-Za-z_$][\w$]*$/.test(name) || change.key.type === "Identifier" ? `.${name}` : `[${quote(name)}]`;
  const field = anchored(place, owner + access, {
    code: "update-unknown-field",
    values,
    severity,
  });
  if (change.type === "ObjectMethod") return field;
  const value = echo(copy(context, template, rangeOf(change.value), edits));
  return anchored(place, code`classy$.slot(${field}).value = ${value}`, {
    code: "update-incompatible",
    values,
    severity,
  });
}

/** Makes the key a use of the field, for renaming. A shorthand is also a variable, which must keep its name. */
function tieToField({ context, syntax }: TypedClass, change: Change, { listed }: ReceiverTypes): Code {
  const key = copy(context, syntax.template, rangeOf(change.key));
  const property = "shorthand" in change && change.shorthand ? echo(key) : [withRole("twin", key), ": null!"];
  return quiet(code`{ ${property} } satisfies globalThis.Partial<${listed}>`);
}
