import { refuse } from "../values/refuse.ts";
import { valueName } from "../values/value-name.ts";
import { literalType } from "./simple-types.ts";
import { typeNames } from "./type-name.ts";
import type { Type } from "./type.ts";

/** For a method that made a value of the type that its instance was declared for, where a narrower one was wanted. */
export function wrongResult(method: string, served: Type[], wanted: Type[], value: unknown): never {
  const made = Object(value) === value ? `a value of type ${valueName(value)}` : literalType(value).name;
  refuse(
    `${method}: the instance for ${typeNames(served)} made ${made}, but ${typeNames(wanted)} was asked for. Give that type its own instance`,
  );
}
