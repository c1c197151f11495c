import { heldTypeName } from "../../helpers/typeclasses/type-name.ts";
import { isPlainObject, tagOf } from "../values/kinds.ts";
import { enter, leave } from "../values/nesting.ts";
import { quote } from "../values/quote.ts";
import { isMarked } from "./mark.ts";

type Key = string | number;

/** Data that `decode` refuses, or a value that `encode` does. */
export class JsonError extends TypeError {
  override readonly name = "JsonError";
  /** The keys and indexes that lead to the wrong value. */
  readonly path: readonly (string | number)[];

  constructor(problem: string, path: readonly (string | number)[], options?: { cause?: unknown }) {
    super(`Json${path.length > 0 ? ` at ${pathText(path)}` : ""}: ${problem}`, options);
    // TypeScript's ES5 output would leave it a plain TypeError.
    Object.setPrototypeOf(this, new.target.prototype);
    this.path = path;
  }
}

/** The way to the value in hand. It is kept on the way down, so that an error is whole when it is made. */
export const path: Key[] = [];

/** Steps into a container, and returns the place in `path` for its keys. Call `close` in a `finally`. */
export function open(container: unknown): number {
  try {
    enter("Json", container);
  } catch (error) {
    refuse((error as Error).message.replace("Json: ", ""));
  }
  return path.push(0) - 1;
}

export function close(): void {
  path.pop();
  leave();
}

/** Gives a place to what a user's instance throws. */
export function located(error: unknown): JsonError {
  if (error instanceof JsonError) return error;
  return new JsonError(error instanceof Error ? error.message : String(error), [...path], { cause: error });
}

export function refuse(problem: string): never {
  throw new JsonError(problem, [...path]);
}

export function expected(what: string, found: unknown, advice = ""): never {
  return refuse(`expected ${what}, but got ${describe(found)}${advice}`);
}

function describe(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (value === null || ["number", "boolean", "undefined"].includes(typeof value)) return String(value);
  if (Array.isArray(value)) return `an array of length ${value.length}`;
  const tag = tagOf(value);
  if (tag !== undefined) return `the tag ${quote(tag)}`;
  if (isMarked(value)) return `the type ${quote(value.__type__)}`;
  return isPlainObject(value) ? "an object" : `a value of type ${heldTypeName(value, 3)}`;
}

function pathText(keys: readonly Key[]): string {
  if (keys.length > 24) return `${pathText(keys.slice(0, 8))} … ${pathText(keys.slice(-8))}`;
  const step = (key: Key): string =>
    typeof key === "number"
      ? `[${key}]`
      : /^[A-Za-z_$][\w$]{0,60}$/.test(key)
        ? `.${key}`
        : `[${quote(key)}]`;
  return keys.map(step).join("").replace(/^\./, "");
}
