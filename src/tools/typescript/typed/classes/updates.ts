import { rangeOf } from "../../../../compiler/module/tree.ts";
import { enclosingFunction, type Path } from "../../../../compiler/module/walk.ts";
import type { Method } from "../../../../compiler/parse/members.ts";
import { sourceRange, textOf } from "../../../../compiler/parse/template.ts";
import { anchored, type Code, code, echo, join, quiet, quote, withRole } from "../code.ts";
import { copy, type Edit, insertion } from "../copy.ts";
import { type Change, changesIn, keyOf, resultsOf } from "./results.ts";
import type { TypedClass } from "./typed-class.ts";
import { isMeantAsValue } from "./update-context.ts";

export interface ReceiverTypes {
  /** The receiver's name in the typed form. */
  readonly name: string;
  /** Its type, which the code may have narrowed, unless that is a type parameter, whose fields cannot be listed. */
  readonly listed: Code;
  /** What the method returns when it gives back the receiver, with or without changes. */
  readonly result: Code;
  /** The type parameter that tells a direct call from a dispatch, or `true` if the method has none. */
  readonly via: string;
  /** Whether a statement returns it as it is. */
  readonly isReturned: boolean;
}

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
  return resultsOf(method).updates.flatMap(({ path, rest }) => {
    const changes = changesIn(rest);
    if (changes.length === 0 || !isMeantAsValue(typed.syntax, path)) return [];
    // Only a key of `return { ...this, key }` is sure to break the promise. Elsewhere the program may mean it.
    const isPromised = promisesThis(typed, method) && isReturnedAsItIs(method, path);
    const checks = changes.map((change) => [
      checkChange(typed, change, receiver, edits, isPromised && rest.includes(change) ? "error" : undefined),
      typed.context.forEditor && code`, ${tieToField(typed, change, receiver)}`,
    ]);
    return insertion(rest.at(-1)!.end!, code`, ...(void [${join(checks, ", ")}], {})`);
  });
}

function isReturnedAsItIs(method: Method, path: Path): boolean {
  return path.parent?.node.type === "ReturnStatement" && enclosingFunction(path) === method.node;
}

export function promisesThis({ syntax }: TypedClass, { annotation }: Method): boolean {
  return annotation !== undefined && textOf(syntax.template, annotation) === "this";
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
