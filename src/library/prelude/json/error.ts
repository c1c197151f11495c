import { isPlainObject } from "../../data/values/kinds.ts";
import { enter, leave } from "../../data/values/nesting.ts";
import { quote } from "../../data/values/quote.ts";
import { heldTypeName } from "../../helpers/values/value-name.ts";
import { dialect, tagIn } from "./dialect.ts";
import { markOf } from "./mark.ts";

type Key = string | number;

/** Data that `decode` refuses, or a value that `encode` does. */
export class JsonError extends TypeError {
  override readonly name = "JsonError";
  /** The keys and indexes that lead to the wrong value. */
  readonly path: readonly (string | number)[];
  /** The message without the path. */
  readonly problem: string;

  constructor(problem: string, path: readonly (string | number)[], options?: { cause?: unknown }) {
    super(`Json${path.length > 0 ? ` at ${pathText(path)}` : ""}: ${problem}`, options);
    // TypeScript's ES5 output would leave it a plain TypeError.
    Object.setPrototypeOf(this, new.target.prototype);
    this.path = path;
    this.problem = problem;
  }
}

/** The way to the value in hand. It is kept on the way down, so that an error is whole when it is made. */
export const path: Key[] = [];

/** Steps into a container, and returns the place in `path` for its keys. Call `close` in a `finally`. */
export function open(container: unknown): number {
  try {
    enter("Json", container);
  } catch (error) {
    abort(new JsonError((error as Error).message.replace("Json: ", ""), [...path]));
  }
  return path.push(0) - 1;
}

export function close(): void {
  path.pop();
  leave();
}

let fatal: unknown;

/** Ends the whole call: after this error, no other item or member of a union is tried. */
export function abort(error: Error): never {
  throw (fatal = error);
}

export function isFatal(error: unknown): boolean {
  return fatal !== undefined && error === fatal;
}

/** Gives a place to what a user's instance throws. It throws on what has aborted the call. */
export function located(error: unknown): JsonError {
  if (isFatal(error)) throw error;
  if (error instanceof JsonError) return error;
  return new JsonError(error instanceof Error ? error.message : String(error), [...path], { cause: error });
}

/** Throws the fault, unless all are wanted. Then the container throws what this returns, after its last item. */
export function gather(faults: JsonError | undefined, thrown: unknown): JsonError {
  const fault = located(thrown);
  if (!dialect.join) throw fault;
  return dialect.join(faults, fault) as JsonError;
}

export function refuse(problem: string): never {
  throw new JsonError(problem, [...path]);
}

export function unknownKey(owner: string, keys: readonly Key[]): JsonError {
  return new JsonError(`${owner} has no such field`, keys);
}

export function expected(what: string, found: unknown, advice = ""): never {
  return refuse(`expected ${what}, but got ${describe(found)}${advice}`);
}

function describe(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (value === null || ["number", "boolean", "undefined"].includes(typeof value)) return String(value);
  if (Array.isArray(value)) return `an array of length ${value.length}`;
  const [tag, name] = [tagIn(value), markOf(value)];
  if (typeof tag === "string") return `the tag ${quote(tag)}`;
  if (name !== undefined) return `the type ${quote(name)}`;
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
