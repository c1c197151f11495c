import { quote } from "../values/quote.ts";
import type { Key } from "./format.ts";

/** Data that `decode` refuses, or a value that `encode` does. */
export class JsonError extends TypeError {
  declare readonly name: "JsonError";
  /** The keys and indexes that lead to the wrong value. */
  declare readonly path: readonly (string | number)[];
  /** The message without the path. */
  declare readonly problem: string;

  constructor(problem: string, path: readonly (string | number)[], options?: { cause?: unknown }) {
    super(`Json${path.length > 0 ? ` at ${pathText(path)}` : ""}: ${problem}`, options);
    // TypeScript's ES5 output would leave it a plain TypeError.
    Object.setPrototypeOf(this, new.target.prototype);
    Object.assign(this, { name: "JsonError", path, problem });
  }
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
