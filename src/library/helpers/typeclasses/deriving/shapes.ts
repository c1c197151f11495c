import { type FieldReader, fieldsOf } from "../../types/fields.ts";
import { entriesOf } from "../../types/kinds.ts";
import { classType } from "../../types/simple-types.ts";
import { typeName } from "../../types/type-name.ts";
import type { Field, Type } from "../../types/type.ts";
import type { ClassyClass } from "../../values/class-format.ts";
import { concreteClass, placeInFamily, skipsField } from "../../values/families.ts";
import { refuse } from "../../values/refuse.ts";
import type { Instance, TypeClass, TypeClassLink } from "../format/links.ts";
import type { Case, EnumerationShape, ProductShape, SumShape } from "../format/shapes.ts";
import { lazyCase, sumShape } from "../resolving/union.ts";
import { fieldInstance } from "./field-instance.ts";

/** One `deriving` clause, or one instance that is `derived`. */
export interface Derivation {
  link: TypeClassLink;
  /** The type that it is for. */
  root: Type;
  reader: FieldReader;
  /** The instance for a class or a member that it covers, which is derived too unless it has one of its own. */
  resolveCase(type: Type): Instance;
  /** The instances whose hook passes on the values of subclasses itself. */
  selfReliant: WeakSet<Instance>;
}

export function productShape(derivation: Derivation, type: Type): ProductShape {
  const { link, root, reader } = derivation;
  let subclasses: SumShape | undefined;
  let family: SumShape | undefined;
  return {
    name: type.name,
    type,
    struct: (type.value as ClassyClass).struct,
    fields: fieldsOf(type, reader)
      .filter((field) => !isSkippedBy(link, type, field))
      .map((field) => {
        let instance: Instance | undefined;
        const lazy = {
          get instance() {
            return (instance ??= fieldInstance(link, type, field));
          },
        };
        // A spread beside a getter would call it, when down-levelled loosely.
        return Object.assign(lazy, field);
      }),
    get subclasses() {
      return (subclasses ??= familyShape(derivation, type));
    },
    get family() {
      return (family ??= familyShape(
        derivation,
        root.kind === "class" ? relativeType(reader, type, root.value as ClassyClass) : type,
      ));
    },
    handlesSubclasses: false,
  };
}

export function relativeType(reader: FieldReader, type: Type, relative: ClassyClass): Type {
  return classType(relative, reader.relative(type, relative));
}

/** Whether `@skip` names the type class or a superclass. What it makes would lack the field, but for its default. */
export function isSkippedBy(link: TypeClassLink, type: Type, { name, required }: Field): boolean {
  const isNamed = (each: TypeClassLink, named: object): boolean =>
    named === each || named === each.data || each.superclasses.some((above) => isNamed(above.link, named));
  if (
    !skipsField(type.value as ClassyClass, name, (typeClass) =>
      isNamed(link, (typeClass as TypeClass).__classy__),
    )
  )
    return false;
  if (required && link.refine && !link.data)
    refuse(
      `${link.name} makes values of ${type.name}, so the field ${name}, which it skips, needs a default`,
    );
  return true;
}

/** The classes of a family that are not abstract, in the order in which they were loaded. Each is made when it is met. */
export function familyShape({ reader, resolveCase }: Derivation, type: Type): SumShape {
  const root = type.value as ClassyClass;
  const { family } = root.__classy__;
  const byTag = new Map<unknown, Case>();
  const caseOfTag = (tag: unknown): Case | undefined => {
    const member = typeof tag === "string" && !byTag.has(tag) && concreteClass(root, tag);
    if (member) {
      if (member.__classy__.tag !== tag) return caseOfTag(member.__classy__.tag);
      const memberType = relativeType(reader, type, member);
      byTag.set(
        tag,
        lazyCase(
          memberType,
          () => placeInFamily(root, tag),
          () => resolveCase(memberType),
        ),
      );
    }
    return byTag.get(tag);
  };
  return sumShape(
    type,
    () =>
      Object.keys(family)
        .flatMap((tag) => caseOfTag(tag) ?? [])
        .sort((a, b) => a.index - b.index),
    (value) => {
      const tag = (value as { __struct__?: unknown } | null | undefined)?.__struct__;
      return byTag.get(tag) ?? caseOfTag(tag);
    },
  );
}

export function enumerationShape(type: Type): EnumerationShape {
  return { name: typeName(type), type, entries: entriesOf(type) };
}
