// Types what a method returns when that is an update. checks/updates.d.ts has the other half.
import type { Node } from "@babel/types";
import { accessedName, rangeOf } from "../../../../compiler/module/tree.ts";
import { outermost } from "../../../../compiler/module/walk.ts";
import type { ClassSyntax } from "../../../../compiler/parse/classes/class.ts";
import type { Method } from "../../../../compiler/parse/members.ts";
import { textOf } from "../../../../compiler/parse/template.ts";
import { type Code, code, quote, union } from "../code.ts";
import { type Edit, insertion } from "../copy.ts";
import {
  branchesOf,
  type Change,
  changesIn,
  empties,
  isReceiver,
  keyOf,
  resultsOf,
  type Update,
} from "./results.ts";
import { anyArguments } from "./sealed-arguments.ts";
import type { TypedClass } from "./typed-class.ts";
import { promisesThis, type ReceiverTypes } from "./updates.ts";

/**
 * Gives each returned update that fits the class the type that the method was given, so a subclass is not lost.
 * Where no result is stated, it also says what the update has put in which fields.
 */
export function keepResults(typed: TypedClass, method: Method, receiver: ReceiverTypes): Edit[] {
  if (method.annotation && !promisesThis(typed, method)) return [];
  const { listed, result, via, isReturned } = receiver;
  const owner = code`${typed.type}${anyArguments(typed.syntax)}`;
  const name = method.modifiers.includes("private") ? "never" : quote(method.name);
  const keeperOf = (update: Update | undefined): Code => {
    if (method.annotation) return code`keep<${result}, ${listed}>`;
    const keys = union(update ? describeKeys(typed.syntax, method, update) : []);
    const common = code`${result}, ${via}, ${owner}, ${name}, ${keys}, ${nullableChanges(typed, method, owner)}`;
    return isReturned ? code`updateOrKeep<${common}>` : code`update<${common}, ${listed}>`;
  };
  return resultsOf(method).kept.flatMap(({ node, update }) => [
    // The space is for `return{`.
    insertion(node.start!, code` classy$.${keeperOf(update)}()(`),
    insertion(node.end!, ")"),
  ]);
}

/** The `Keys` of `classy$.update`. Where the old value may stay, the compiler gives it the field's whole type. */
function describeKeys({ template }: ClassSyntax, method: Method, { rest }: Update): string[] {
  return changesIn(rest).flatMap((change) => {
    const name = keyOf(change)!;
    const values = change.type === "ObjectProperty" ? branchesOf(change.value) : [];
    const isOld = (node: Node): boolean =>
      accessedName(node) === name && "object" in node && isReceiver(method, node.object);
    if ((!rest.includes(change) || values.some(isOld)) && !empties(change)) return [];
    // The compiler would widen `4` to the `number` of this class, which a subclass's `2 | 4` does not take.
    const literals = values.map((node) => isLiteral(node) && textOf(template, rangeOf(node)));
    const isExact = literals.length > 0 && literals.every(Boolean);
    return `[${quote(name)}, ${isExact ? `[${literals.join(" | ")}]` : String(mayRead(method, change))}]`;
  });
}

function isLiteral(node: Node): boolean {
  if (node.type === "UnaryExpression")
    return node.operator === "-" && node.argument.type === "NumericLiteral";
  return /^(String|Numeric|BigInt|Boolean)Literal$/.test(node.type);
}

/** Whether the method reads the field, or does anything with its receiver but read others and spread it. */
function mayRead({ receiverUses }: Method, change: Change): boolean {
  return receiverUses.some(({ path, call }) => {
    const { parent, key } = outermost(path);
    if (/^(SpreadElement|ReturnStatement)$/.test(parent!.node.type)) return false;
    return call !== undefined || key !== "object" || accessedName(parent!.node) === keyOf(change);
  });
}

/** The fields that the method may fill or empty. Every branch names them all, or one that names fewer would absorb it. */
function nullableChanges({ syntax }: TypedClass, method: Method, owner: Code): Code {
  const properties = resultsOf(method).updates.flatMap(({ rest }) => rest);
  const names = changesIn(properties)
    .map((change) => keyOf(change)!)
    .filter((name) => !isNeverEmpty(syntax, name))
    .map(quote);
  const keys: Code[] = [...new Set(names)];
  if (properties.some((property) => keyOf(property) === undefined)) keys.push(code`keyof ${owner}`);
  return keys.length > 0 ? code`classy$Nullable<${owner}, ${union(keys)}>` : "never";
}

/** Spares the compiler the question for most fields. One with no annotation may have its type from a parent. */
function isNeverEmpty({ template, members, parents }: ClassSyntax, name: string): boolean {
  const field = members.find((member) => member.name === name);
  if (field?.kind !== "field" || field.isOptional) return false;
  if (field.annotation) return /^(string|number|boolean|\w+\[\])$/.test(textOf(template, field.annotation));
  return parents.length === 0 && /^\w+\s*=\s*(\d+|"[^"]*"|true|false);?$/.test(textOf(template, field.range));
}
