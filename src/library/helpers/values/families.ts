import type { ClassyClass } from "./class-format.ts";
import { ownEntry } from "./own-entry.ts";

/** The class and its ancestors: a class before its parents, left before right. */
export function ancestorsOf(start: ClassyClass): ClassyClass[] {
  const seen = new Set<string>();
  const ancestors: ClassyClass[] = [];
  const visit = (current: ClassyClass): void => {
    const { tag, parents } = current.__classy__;
    if (seen.has(tag)) return;
    seen.add(tag);
    for (const parent of [...parents].reverse()) visit(parent);
    ancestors.push(current);
  };
  visit(start);
  return ancestors.reverse();
}

/** The class or descendant with this tag, once its definition has run. */
export function classOfTag(ancestor: ClassyClass, tag: string): ClassyClass | undefined {
  if (ancestor.__classy__.tag === tag) return ancestor;
  try {
    return ancestor.__classy__.family[tag]?.();
  } catch {
    // It is defined further down its file.
    return undefined;
  }
}

export function isSealed(owner: ClassyClass): boolean {
  return owner.__classy__.sealed ?? owner.__classy__.parents.some(isSealed);
}

export function concreteClass(root: ClassyClass, tag: string): ClassyClass | undefined {
  const member = classOfTag(root, tag);
  return member?.__classy__.abstract ? undefined : member;
}

/** Where a class comes among those of a family that are not abstract. It is counted once for the whole family. */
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

/** Whether the class or an ancestor has `@skip` on the field, for a type class that passes the test. */
export function skipsField(owner: ClassyClass, field: string, isIt: (typeClass: object) => boolean): boolean {
  const { skips, parents } = owner.__classy__;
  return ownEntry(skips?.(), field)?.some(isIt) || parents.some((parent) => skipsField(parent, field, isIt));
}
