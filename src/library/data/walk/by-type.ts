import { tagOf } from "../../helpers/classes/values.ts";
import { declaredType } from "../../helpers/types/declared-type.ts";
import { describedFields, relativeArguments } from "../../helpers/types/described-fields.ts";
import { entriesOf, isEnumeration } from "../../helpers/types/kinds.ts";
import { classType } from "../../helpers/types/simple-types.ts";
import { itemType } from "../../helpers/types/structures.ts";
import type {
  Field,
  ObjectType,
  Property,
  RecursiveType,
  Type,
  VariadicType,
} from "../../helpers/types/type.ts";
import type { ClassyClass } from "../../helpers/values/class-format.ts";
import { classOfTag, placeInFamily } from "../../helpers/values/families.ts";
import { kindOfValue } from "../../helpers/values/kind-of-value.ts";
import { declaredFor } from "../lookup.ts";
import type { Fields } from "../values/kinds.ts";
import { byValue, fieldwise } from "./by-value.ts";
import { unionStep } from "./unions.ts";
import type { Parts, Reading, Step } from "./walk.ts";

/** The step for a type. A value that is not of the type goes by value, and so does a type with no instance. */
export function stepFor<Result>(reading: Reading<Result>, type: Type, context?: string): Step<Result> {
  const { link, method } = reading.walk;
  const declared = declaredFor(link, type);
  const own = declared?.instance?.[method] as Step<Result> | undefined;
  return (
    own ??
    structuralStep(reading, declared && type.kind !== "class" ? declared.type : type, !!declared, context)
  );
}

export function structuralStep<Result>(
  reading: Reading<Result>,
  type: Type,
  isDerived: boolean,
  context?: string,
): Step<Result> {
  const { walk } = reading;
  const otherwise = byValue(walk, context);
  const steps = new Map<Type | undefined, Step<Result>>();
  // Each part is looked up on first use, since its type may be the one that is being read.
  const part = (each: Type | undefined): Step<Result> => {
    if (!steps.has(each)) steps.set(each, each ? stepFor(reading, each, context) : otherwise);
    return steps.get(each)!;
  };
  const guarded = (kind: string, at: Parts<Result>, form = walk.forms[kind]): Step<Result> =>
    form
      ? (a, b) =>
          kindOfValue(a) === kind && (!walk.unlike || kindOfValue(b) === kind)
            ? form(a as never, b as never, at)
            : otherwise(a, b)
      : otherwise;

  const { kind, name, args, lineage } = type;
  if (isDerived && isEnumeration(type))
    return reading.enumeration?.(entriesOf(type)) ?? (walk.forms.string as Step<Result>);
  switch (kind) {
    case "class":
      return isDerived ? familyStep(reading, type, otherwise) : otherwise;
    case "union":
      return unionStep(
        reading,
        type,
        part,
        isDerived ? (member) => structuralStep(reading, member, true) : undefined,
        otherwise,
      );
    case "recursive": {
      let target: Step<Result> | undefined;
      return (a, b) => (target ??= part((type as RecursiveType).target()))(a, b);
    }
    case "tuple":
      return guarded("Array", (index) => part(args[index as number]));
    case "variadic": {
      const tuple = type as VariadicType;
      const at: Parts<Result> = (index, length) => part(itemType(tuple, index as number, length!));
      return guarded("Array", at, tuple.last[0] && reading.endedTuple);
    }
    case "object":
      return guarded("Record", propertyParts(type as ObjectType, part, otherwise));
    case "literal":
    case "builtin": {
      const primitive = lineage[0] as string;
      const form = walk.forms[primitive] as Step<Result> | undefined;
      // Most fields are one of these, and each `typeof` is far quicker against a constant.
      if (primitive === "string")
        return (a, b) =>
          (typeof a === "string" && (!walk.unlike || typeof b === "string") ? form! : otherwise)(a, b);
      if (primitive === "number")
        return (a, b) =>
          (typeof a === "number" && (!walk.unlike || typeof b === "number") ? form! : otherwise)(a, b);
      let last: Step<Result> | undefined;
      const at: Parts<Result> = (place) =>
        name === "Map" && place === 0 ? part(args[0]) : (last ??= part(args.at(-1)));
      return guarded(primitive, at);
    }
  }
  return otherwise;
}

function propertyParts<Result>(
  { properties, index }: ObjectType,
  part: (type: Type | undefined) => Step<Result>,
  otherwise: Step<Result>,
): Parts<Result> {
  // Only an optional property is `undefined`, which its type leaves out.
  const stepOf =
    ({ type }: Property): Step<Result> =>
    (...values) =>
      (values.includes(undefined) ? otherwise : part(type))(...values);
  const steps = new Map(properties.map((property) => [property.name, stepOf(property)]));
  return (key) => steps.get(key as string) ?? part(index?.type);
}

/** For values of this very class. */
export function classStep<Result>(reading: Reading<Result>, type: Type): Step<Result> {
  const owner = type.value as ClassyClass;
  let fields: Field[] | undefined;
  return fieldwise(reading.walk, owner, (name, context) => {
    const field = (fields ??= describedFields(type)).find((each) => each.name === name)!;
    return stepFor(reading, field.type.unfollowed ? field.type : declaredType(type, field), context);
  });
}

/** For a class that derives, and its descendants, which may have instances of their own. */
function familyStep<Result>(reading: Reading<Result>, type: Type, otherwise: Step<Result>): Step<Result> {
  const { link, method, unlike } = reading.walk;
  const root = type.value as ClassyClass;
  const cases = new Map<string, { tag: string; step: Step<Result> }>();
  const caseOf = (tag: string): ReturnType<typeof cases.get> => {
    const member = cases.has(tag) ? undefined : classOfTag(root, tag);
    if (member && member.__classy__.tag !== tag) return caseOf(member.__classy__.tag);
    if (member) {
      const own = member === root ? type : classType(member, relativeArguments(type, member));
      const declared = member === root ? undefined : declaredFor(link, own);
      const isOwn =
        declared?.type.kind === "class" &&
        declared.type.name !== type.name &&
        declared.type.name in root.__classy__.family;
      const written = isOwn ? (declared.instance?.[method] as Step<Result> | undefined) : undefined;
      cases.set(tag, { tag, step: written ?? classStep(reading, own) });
    }
    return cases.get(tag);
  };
  let usual: Step<Result> | undefined;
  return (a, b) => {
    const tag = (a as Fields | undefined)?.__struct__;
    if (tag === type.name && (!unlike || tag === (b as Fields | undefined)?.__struct__))
      return (usual ??= caseOf(type.name)!.step)(a, b);
    const left = caseOf(tagOf(a));
    const right = unlike ? caseOf(tagOf(b)) : left;
    if (!left || !right) return otherwise(a, b);
    if (left === right) return unlike ? left.step(a, b) : left.step(a);
    return reading.apart?.(placeInFamily(root, left.tag), placeInFamily(root, right.tag)) ?? unlike!(a, b);
  };
}
