import type { Case, EnumerationShape, SumShape } from "../../helpers/typeclasses/format/shapes.ts";
import { refuse } from "./scalars.ts";

export interface Parser<T> {
  fromString(text: string): T;
  describeFormat(): string;
}

/** By name, else by value, else by name in another case. */
export function parseEntries<T>({ entries }: Pick<EnumerationShape, "entries">): Parser<T> {
  const describeFormat = (): string =>
    (entries.length > 1 ? "one of " : "") + entries.map(({ name }) => name).join(", ");
  const fromString = (text: string): T => {
    const word = text.trim();
    const entry =
      entries.find(({ name }) => name === text || name === word) ??
      entries.find(({ value }) => String(value) === word) ??
      entries.find(({ name }) => name.toLowerCase() === word.toLowerCase());
    return entry ? (entry.value as T) : refuse(text, describeFormat());
  };
  return { fromString, describeFormat };
}

/** The first case that can read the text. Literals are tried first, and `string`, which reads anything, last. */
export function parseCases<T>(shape: SumShape): Parser<T> {
  const parsers = (): Parser<T>[] => {
    const isLiteral = ({ type }: Case): boolean => type.kind === "literal";
    const isString = ({ type }: Case): number => Number(type.kind === "builtin" && type.name === "string");
    const entries = shape.cases
      .filter(isLiteral)
      .map(({ type: { name, value } }) => ({ name: shape.type.name ? name : String(value), value }));
    const others = shape.cases.filter((each) => !isLiteral(each)).sort((a, b) => isString(a) - isString(b));
    return [
      ...(entries.length > 0 ? [parseEntries<T>({ entries })] : []),
      ...others.map(({ instance }) => instance as unknown as Parser<T>),
    ];
  };
  const describeFormat = (): string =>
    parsers()
      .map((parser) => parser.describeFormat())
      .join(", or ");
  const fromString = (text: string): T => {
    for (const parser of parsers()) {
      try {
        return parser.fromString(text);
      } catch (error) {
        // The text has this format and is over a limit, which "expected …" would hide.
        if (error instanceof RangeError) throw error;
      }
    }
    return refuse(text, describeFormat());
  };
  return { fromString, describeFormat };
}
