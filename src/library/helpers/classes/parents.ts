import type { Heritage } from "./definition.ts";
import { inheritClass, inheritField, inheritMember } from "./heritage.ts";
import type { Class } from "./link-format.ts";

/** Adds what a parent hands down to the heritage, and returns the parent. */
export function readParent(heritage: Heritage, tag: string, label: string, read: () => unknown): unknown {
  let value: unknown;
  let options: ErrorOptions | undefined;
  const refuse = (reason: string): never => {
    throw new TypeError(`${tag} cannot extend ${label}: ${reason}`, options);
  };
  try {
    value = read();
  } catch (cause) {
    if ((cause as Error | undefined)?.name !== "ReferenceError") throw cause;
    options = { cause };
  }
  if (value === undefined) {
    refuse(
      /not defined|find variable/.test(`${options?.cause}`)
        ? "nothing declares it. If a tool removed its import as unused, name it in a hole"
        : "it is not defined yet. If that module imports this one, the import cycle is the cause: " +
            "load this module first, or define both classes in one file",
    );
  }
  if (typeof value === "function") refuse("it is a native class or a function. Define it with defclass");

  const link = (value as Class | null)?.__classy__;
  if (link) {
    if (link.version !== 1)
      refuse(`it has link format ${link.version}, not 1. Compile both with one classy.macro`);
    inheritClass(heritage, value as Class);
    return value;
  }

  if (
    !value ||
    typeof value !== "object" ||
    Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype)
  ) {
    refuse("it is neither a class nor a plain object");
  }
  for (const [name, member] of Object.entries(value as object)) {
    if (name === "__struct__" || name === "__proto__") continue;
    if (typeof member !== "function") {
      const isConstant = member !== undefined && Object(member) !== member;
      inheritField(heritage, name, isConstant ? member : () => copyData(member, new Map()));
    } else if (/^(struct|is|dispatch)$/.test(name)) refuse(`${name} cannot be the name of a method`);
    else if (name !== "new") inheritMember(heritage, name, { run: member.bind(value), isMethod: true });
  }
  return value;
}

/** Unlike `structuredClone`, this keeps functions and prototypes. */
export function copyData(data: unknown, copies: Map<unknown, unknown>): unknown {
  if (!data || typeof data !== "object") return data;
  if (copies.has(data)) return copies.get(data);
  const isArray = Array.isArray(data);
  if (!isArray && Object.prototype.toString.call(data) !== "[object Object]") return structuredClone(data);
  const copy = isArray ? [...data] : Object.setPrototypeOf({ ...data }, Object.getPrototypeOf(data));
  copies.set(data, copy);
  for (const key of Object.keys(copy)) copy[key] = copyData(copy[key], copies);
  return copy;
}
