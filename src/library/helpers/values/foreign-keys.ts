import type { ClassyClass } from "./class-format.ts";
import { isSealed } from "./families.ts";

/**
 * A value has only its tag to show its class, and the cases of two families may well share one, such as `Failed`.
 * So this finds the keys that must not be passed over: those that are no field of the class, if it is sealed or the
 * value lacks a field too. Otherwise they are taken for fields that the class once had.
 */
export function foreignKeyFinder(owner: ClassyClass): (a: unknown, b?: unknown) => string[] | undefined {
  const keys = ["__struct__", ...Object.keys(owner.__classy__.defaults)];
  const find = (value: Record<string, unknown> | undefined): string[] | undefined => {
    let index = 0;
    for (const key in value) {
      if (key === keys[index++]) continue;
      const isSuspect = isSealed(owner) || keys.some((name) => value[name] === undefined);
      return Object.keys(value).filter(
        (name) => isSuspect && !keys.includes(name) && value[name] !== undefined,
      );
    }
    return undefined;
  };
  return (a, b) => {
    const [left, right] = [find(a as never), find(b as never)];
    return (left ?? right) && Array.from(new Set([left ?? [], right ?? []].flat())).sort();
  };
}
