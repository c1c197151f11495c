import type { Instance } from "../../helpers/typeclasses/format/links.ts";
import type {
  Case,
  EnumerationShape,
  SumShape,
  TupleShape,
} from "../../helpers/typeclasses/format/shapes.ts";
import { splitItems } from "./lists.ts";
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
export function parseCases<T>(shape: SumShape, isSplit = false): Parser<T> {
  const parsers = (): Parser<T>[] => {
    // One that somebody wrote an instance for is left to it.
    const isLiteral = (each: Case): boolean =>
      each.type.kind === "literal" && !(isSplit && isForLiteral(each.instance));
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
    Array.from(new Set(parsers().map((parser) => parser.describeFormat()))).join(", or ");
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

function isForLiteral(instance: Instance): boolean {
  return instance.__classy__?.types[0]?.kind === "literal";
}

/** One line of CSV, with an item for each place. */
export function parseItems<T>(shape: TupleShape): Parser<T> {
  const { items, required, rest, last } = shape.type;
  const parserAt = (index: number, length: number): Parser<unknown> =>
    shape.instanceAt(index, length) as unknown as Parser<unknown>;
  const describeFormat = (): string => {
    const length = items.length + (rest ? 1 : 0) + last.length;
    const formats = Array.from({ length }, (_, index) => {
      const count =
        index < required || index > items.length ? "" : index < items.length ? "perhaps " : "any number of ";
      return count + parserAt(index, length).describeFormat();
    });
    return `items with commas between them: ${formats.join(", then ") || "none"}`;
  };
  const fromString = (text: string): T => {
    const parts = splitItems(text);
    if (parts.length < required + last.length || (!rest && parts.length > items.length))
      refuse(text, describeFormat());
    return parts.map((part, index) => parserAt(index, parts.length).fromString(part)) as T;
  };
  return { fromString, describeFormat };
}
