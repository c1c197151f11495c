// Whether a type or a value has an instance of its own. Where none is declared, its structure decides.
import { tagOf } from "../helpers/classes/values.ts";
import { isPrimitiveType, isStructure, sealedCases } from "../helpers/types/kinds.ts";
import { classType } from "../helpers/types/simple-types.ts";
import { standInOf } from "../helpers/types/stand-ins.ts";
import { typeName } from "../helpers/types/type-name.ts";
import type { Type } from "../helpers/types/type.ts";
import type { ClassyClass } from "../helpers/values/class-format.ts";
import { ancestorsOf, classOfTag } from "../helpers/values/families.ts";
import { enteredClass, remembered } from "./classes.ts";
import type { DataLink, Declared } from "./link.ts";

export function declaredFor(link: DataLink, type: Type): Declared | undefined {
  const standIn = standInOf(type);
  if (standIn) return { type: standIn.type, instance: standIn.given };
  return (link.hasOwn && link.resolver?.declaredFor(type)) || nearestEntry(link, type);
}

export function declaredForValue(link: DataLink, value: unknown): Declared | undefined {
  const own = link.hasOwn && link.resolver?.declaredForValue(value);
  const owner = !own && enteredClass(link, tagOf(value));
  return (
    own ||
    (owner ? remembered(link, nearestEntry, owner, () => nearestEntry(link, classType(owner))) : undefined)
  );
}

function nearestEntry(link: DataLink, type: Type): Declared | undefined {
  for (const ancestor of type.kind === "class" ? ancestorsOf(type.value as ClassyClass) : []) {
    const entry = link.entries.get(ancestor.__classy__.tag);
    if (entry) return { type: classType(ancestor), instance: entry.written?.instanceFor(type) };
  }
  return undefined;
}

/** The loaded class with this tag, if it has an instance that was declared for it or for an ancestor. */
export function classOfValue(link: DataLink, tag: string): ClassyClass | undefined {
  const declared = declaredForValue(link, { __struct__: tag })?.type;
  const members = declared?.kind === "union" ? declared.args : declared ? [declared] : [];
  return members.flatMap(
    ({ kind, value }) => (kind === "class" && classOfTag(value as ClassyClass, tag)) || [],
  )[0];
}

/** Why a type has no instance, as in "no Eq for Array<RegExp>, because there is no Eq for RegExp". */
export function lackOf(link: DataLink, type: Type): string | undefined {
  if (link.hasOwn && link.resolver) return link.resolver.lackOf(type);
  if (declaredFor(link, type)) return undefined;
  const parts = partsOf(link, type);
  const cause = parts?.map((part) => lackOf(link, part)).find(Boolean);
  if (parts && !cause) return undefined;
  return `no ${link.name} for ${typeName(type)}${cause ? `, because there is ${cause}` : ""}`;
}

/** The types that need instances for this one to have its own. Nothing, if it cannot have one that way. */
function partsOf(link: DataLink, type: Type): Type[] | undefined {
  const { kind, name, args, lineage } = type;
  if (kind === "union" || kind === "tuple") return args;
  if (kind === "class") return sealedCases(type)?.map((member) => classType(member));
  if (kind === "dynamic" || isStructure(type)) return [];
  if (isPrimitiveType(type)) return name === link.without ? undefined : [];
  if (name === "Record") return args.slice(1);
  return ["Date", "Array", "Set", "Map"].some((each) => lineage.includes(each)) ? args : undefined;
}
