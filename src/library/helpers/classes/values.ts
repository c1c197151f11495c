import type { Value } from "./link-format.ts";

/** The tag, or "", which no class has. A getter or a revoked proxy may throw, and `is` must not. */
export function tagOf(value: unknown): string {
  try {
    const tag = (value as Value | undefined)?.__struct__;
    return typeof tag === "string" ? tag : "";
  } catch {
    return "";
  }
}

export function checkedTag(tag: unknown): string {
  if (tag && typeof tag === "string") return tag;
  const given = tag === "" ? "an empty one" : tag === null ? "null" : typeof tag;
  throw new TypeError(`The tag in defclass(…) must be a string that is not empty, but got ${given}`);
}

export function freeze(value: Value): Value {
  return Object.freeze(value);
}

export function missingField(tag: string, field: string): never {
  throw new TypeError(`${tag} needs a value for its required field ${field}`);
}

export function abstractCalled(tag: string, method: string, value: unknown): never {
  throw new TypeError(
    `${method} is abstract in ${tag}, and was called on a ${tagOf(value).slice(0, 200) || "value"}`,
  );
}

export function unknownTag(root: string, method: string, value: unknown): never {
  // It may have come from outside, and be of any length.
  const tag = tagOf(value).slice(0, 200);
  throw new TypeError(
    `Cannot dispatch ${method} on ${tag ? `the tag "${tag}"` : "a value with no __struct__ tag"}: ` +
      `it is not a loaded class in the family of ${root}. Import the module of its class.`,
  );
}
