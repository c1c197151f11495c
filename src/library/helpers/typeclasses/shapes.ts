import { classOfTag } from "./ancestors.ts";
import { fieldInstance } from "./field-instance.ts";
import { fieldsOf, inheritedArguments } from "./fields.ts";
import type { ClassyClass } from "./format/classes.ts";
import type { Instance, TypeClassLink } from "./format/links.ts";
import type { Case, EnumerationShape, ProductShape, SumShape } from "./format/shapes.ts";
import type { Type } from "./format/types.ts";
import { typeName } from "./type-name.ts";
import { lazyCase, sumShape } from "./union.ts";

/** The instance for a class that a derived instance covers, as a product unless it has one of its own. */
export type CaseResolver = (type: Type) => Instance;

export function productShape(
  link: TypeClassLink,
  type: Type,
  root: Type,
  resolveCase: CaseResolver,
): ProductShape {
  let subclasses: SumShape | undefined;
  let family: SumShape | undefined;
  return {
    name: type.name,
    type,
    struct: (type.value as ClassyClass).struct,
    fields: (link.fieldsOf ?? fieldsOf)(type).map((field) => {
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
      return (subclasses ??= familyShape(link, type, resolveCase));
    },
    get family() {
      return (family ??= familyShape(link, relativeType(link, type, root.value as ClassyClass), resolveCase));
    },
    handlesSubclasses: false,
  };
}

export function relativeType(link: TypeClassLink, type: Type, relative: ClassyClass): Type {
  const args =
    link.argumentsFor?.(type, relative) ?? inheritedArguments(type.value as ClassyClass, relative, type.args);
  return { kind: "class", name: relative.__classy__.tag, args, lineage: type.lineage, value: relative };
}

/** The classes of a family that are not abstract, in the order in which they were loaded. Each is made when it is met. */
export function familyShape(link: TypeClassLink, type: Type, resolveCase: CaseResolver): SumShape {
  const root = type.value as ClassyClass;
  const { family } = root.__classy__;
  const byTag = new Map<unknown, Case>();
  const caseOfTag = (tag: unknown): Case | undefined => {
    const member = typeof tag === "string" && !byTag.has(tag) && concreteClass(root, tag);
    if (member) {
      if (member.__classy__.tag !== tag) return caseOfTag(member.__classy__.tag);
      const memberType = relativeType(link, type, member);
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

export function concreteClass(root: ClassyClass, tag: string): ClassyClass | undefined {
  const member = classOfTag(root, tag);
  return member?.__classy__.abstract ? undefined : member;
}

/** Counted once for the whole family, and not again for each class that asks. */
export function placeInFamily(root: ClassyClass, tag: string): number {
  const link = root.__classy__;
  const order = link.order ?? new Map<string, number>();
  const add = (each: string): unknown =>
    order.has(each) || (concreteClass(root, each) && order.set(each, order.size));
  if (!link.order) (link.onSubclass ??= []).push((subclass) => add(subclass.__classy__.tag));
  link.order = order;
  if (!order.has(tag)) Object.keys(link.family).forEach(add);
  return order.get(tag)!;
}

export function enumerationShape(type: Type): EnumerationShape {
  const members = type.kind === "union" ? type.args : [type];
  const entries = members.map(({ kind, name, value }) => {
    const member = kind === "literal" ? value : name === "null" ? null : undefined;
    return { name: type.kind === "union" && type.name ? name : String(member), value: member };
  });
  return { name: typeName(type), type, entries };
}

export function isEnumeration(type: Type): boolean {
  if (type.kind === "union")
    return type.args.every((member) => member.kind !== "union" && isEnumeration(member));
  return (
    type.kind === "literal" ||
    (type.kind === "builtin" && (type.name === "null" || type.name === "undefined"))
  );
}
