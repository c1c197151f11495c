import type { ClassyClass, Method, Methods } from "./class-format.ts";

/** A method or a static function of a class, as the method of a type class whose value is at `pick`. */
export function methodOfClass(owner: ClassyClass, name: string, pick: number): Method | undefined {
  if (owner.dispatch && Object.hasOwn(owner.dispatch, name)) {
    const dispatch = owner.dispatch[name]!;
    // A class's method takes the value first, wherever the type class has it.
    return pick === 0 ? dispatch : (...args) => dispatch(...args.splice(pick, 1), ...args);
  }
  const isStatic = Object.hasOwn(owner, name) && !["struct", "is", "dispatch"].includes(name);
  const member = isStatic && (owner as unknown as Methods)[name];
  return typeof member === "function" ? member : undefined;
}
