import { subjectOf } from "../../helpers/typeclasses/calling/subjects.ts";
import type { Subject } from "../../helpers/typeclasses/format/subjects.ts";
import { relativeArguments } from "../../helpers/types/described-fields.ts";
import { isWildcard } from "../../helpers/types/kinds.ts";
import { readType } from "../../helpers/types/read-type.ts";
import { sameLiteral, sameType } from "../../helpers/types/same-type.ts";
import { literalType } from "../../helpers/types/simple-types.ts";
import type { ClassyClass } from "../../helpers/values/class-format.ts";
import { ancestorsOf } from "../../helpers/values/families.ts";
import { GIVES, TAKES, varianceOf } from "./variance.ts";

const lineages = new WeakMap<object, unknown[]>();

/**
 * Classes go by their ancestry and not by their fields. Type arguments vary as they do in TypeScript.
 * `any` is compiled as `unknown` is, and `unknownIsAny` says which of the two to take it for in `b`.
 */
export function isSubtype(a: Subject, b: Subject, unknownIsAny = false): boolean {
  const fits = (x: Subject, y: Subject): boolean => isSubtype(x, y, unknownIsAny);
  if (isWildcard(b)) return true;
  if (a.kind === "union") return a.args.every((member) => fits(member, b));
  const held = a.held ?? (a.kind === "literal" ? [a.value] : undefined);
  if (b.kind === "union") {
    if (b.args.some((member) => fits(a, member))) return true;
    const isBoolean = !held && a.kind === "builtin" && a.name === "boolean";
    return isBoolean && [true, false].every((value) => isSubtype(literalType(value), b));
  }
  if (b.kind === "literal") return held !== undefined && sameLiteral(held[0], b.value);
  if (b.kind === "predicate" && held) return Boolean((b.value as (value: unknown) => unknown)(held[0]));
  if (b.kind === "native" && b.accepts && held) return held[0] instanceof (b.value as typeof Object);
  if (b.kind === "class") return a.kind === "class" && isSubclass(a, b, unknownIsAny);
  if (b.kind === "tuple") {
    const members = a.held && Array.isArray(a.held[0]) ? typesOf(a.held[0]) : a.kind === "tuple" && a.args;
    return (
      members && members.length === b.args.length && b.args.every((type, at) => fits(members[at]!, type))
    );
  }
  if (!a.lineage.includes(b.lineage[0])) return false;
  return b.args.every((argument, index) => argumentsAt(a, index).every((own) => fits(own, argument)));
}

export function isEquivalent(a: Subject, b: Subject): boolean {
  return isSubtype(a, b) && isSubtype(b, a);
}

export function isNullable(type: Subject): boolean {
  return isSubtype(readType("null"), type) || isSubtype(readType("undefined"), type);
}

export function hasSameConstructor(a: Subject, b: Subject): boolean {
  if (a.kind === "union") return sameType(a, b);
  const bare = (type: Subject): Subject => ({ ...type, args: type.args.map(() => readType("unknown")) });
  return b.kind !== "union" && sameType(bare(a), bare(b));
}

/** The type of a value in hand has the tag of its class, but not the class. */
function isSubclass(a: Subject, b: Subject, unknownIsAny: boolean): boolean {
  const [child, parent] = [a.value, b.value] as (ClassyClass | undefined)[];
  if (!child) return a.name === b.name || (parent !== undefined && a.name in parent.__classy__.family);
  if (!ancestorsOf(child).some((ancestor) => ancestor.__classy__.tag === b.name)) return false;
  if (!parent) return true;
  const own = relativeArguments(a, parent);
  return b.args.every((wanted, index) => {
    const [given, variance] = [own[index] ?? readType("unknown"), varianceOf(parent, index)];
    const isOpen = (type: Subject): boolean => isWildcard(type) && (unknownIsAny || type.kind !== "unknown");
    if (variance & GIVES && !isSubtype(given, wanted, unknownIsAny)) return false;
    return !(variance & TAKES) || isSubtype(filled(wanted, given, isOpen), given);
  });
}

/** `wanted`, with what `given` has wherever it says nothing, as the bare `Array` of `Sink<Array>` does. */
function filled(wanted: Subject, given: Subject, isOpen: (type: Subject) => boolean): Subject {
  if (isOpen(wanted)) return given;
  if (wanted.kind === "union" || wanted.kind !== given.kind || wanted.name !== given.name) return wanted;
  if (wanted.kind === "tuple" && wanted.args.length !== given.args.length) return wanted;
  if (given.args.length === 0) return wanted;
  return {
    ...wanted,
    args: given.args.map((arg, at) => (wanted.args[at] ? filled(wanted.args[at], arg, isOpen) : arg)),
  };
}

/** All the types that stand for one type argument: a tuple's members, or those of the items in hand. */
function argumentsAt(type: Subject, index: number): Subject[] {
  if (type.kind === "tuple") return type.args;
  if (!type.held) return [type.args[index] ?? readType("unknown")];
  const value = type.held[0] as Iterable<unknown>;
  if (type.lineage.includes("Array") || type.lineage.includes("Set")) return typesOf(value);
  if (type.name !== "Record" && !type.lineage.includes("Map")) return [readType("unknown")];
  const entries = type.name === "Record" ? Object.entries(value) : Array.from(value as Map<unknown, unknown>);
  return typesOf(entries.map((entry: unknown[]) => entry[index]));
}

function typesOf(values: Iterable<unknown>): Subject[] {
  return Array.from(values, (value) => subjectOf(value, lineages));
}
