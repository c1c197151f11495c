import type { ClassyClass } from "./format/classes.ts";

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
