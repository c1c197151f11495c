import type { ClassyClass } from "./class-format.ts";
import { isSealed } from "./families.ts";

/**
 * A value has only its tag to show its class, and the cases of two families may well share one, such as `Failed`.
 * So this finds the keys that must not be passed over: those that are no field of the class, if it is sealed or the
 * value lacks a field too. Otherwise they are taken for fields that the class once had.
 */
export function foreignKeyFinder(owner: ClassyClass): (a: unknown, b?: unknown) => string[] | undefined {
  const keys = ["__struct__", ...Object.keys(owner.__classy__.defaults)];
  const isInSealedFamily = isSealed(owner);
  const isUsual = (value: object | undefined): boolean => {
    let index = 0;
    for (const key in value) if (key !== keys[index++]) return false;
    return true;
  };
  const find = (value: Record<string, unknown> = {}): string[] =>
    isInSealedFamily || keys.some((key) => value[key] === undefined)
      ? Object.keys(value).filter((key) => !keys.includes(key) && value[key] !== undefined)
      : [];
  return (a, b) =>
    isUsual(a as never) && isUsual(b as never)
      ? undefined
      : Array.from(new Set(find(a as never).concat(find(b as never)))).sort();
}
