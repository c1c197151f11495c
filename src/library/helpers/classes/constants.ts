import type { Class } from "./link-format.ts";

/** Getters, because a constant is evaluated after its class. A subclass copies the values, as it does functions. */
export function addConstants(made: Class, getters: Record<string, () => unknown>): void {
  for (const name in getters) {
    if (Object.hasOwn(made.dispatch, name)) {
      throw new TypeError(`${name} is a constant in ${made.__classy__.tag}, but a method in a parent`);
    }
    Object.defineProperty(made, name, { get: getters[name], enumerable: true });
  }
}
