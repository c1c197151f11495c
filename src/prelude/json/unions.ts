import type { Case, EnumerationShape, SumShape } from "../../helpers/typeclasses/format.ts";
import { isNothing } from "../values/kinds.ts";
import { soleCase } from "../values/shapes.ts";
import { type Codec, decodeWith, type JsonValue, readingMarks, unmark } from "./codec.ts";
import { expected } from "./error.ts";
import { isMarked, mark } from "./mark.ts";

/**
 * The data itself picks the member, so decoding never tries one and then another, which could take exponential
 * time. A value whose data would pick the wrong member, such as the `Date` in `Date | string`, is marked.
 */
export function unionCodec<T>(shape: SumShape): Codec<T> {
  const sole = soleCase(shape);
  const caseOf = (item: unknown): Case | undefined => (sole && !isNothing(item) ? sole : shape.find(item));
  const codecOf = ({ instance }: Case): Codec => instance as unknown as Codec;
  return readingMarks({
    encode(value) {
      const found = caseOf(value) ?? expected(shape.name, value);
      const data = codecOf(found).encode(value);
      return caseOf(data) === found && !isMarked(data) ? data : mark(found.name, data);
    },
    decode(data) {
      if (!isMarked(data)) return codecOf(caseOf(data) ?? expected(shape.name, data)).decode(data);
      const name = data.__type__;
      const named = shape.cases.find((each) => each.name === name);
      const found =
        named ?? shape.cases.find(({ type }) => type.name === name) ?? shape.find({ __struct__: name });
      const value = named
        ? codecOf(named).decode(unmark(data))
        : decodeWith(codecOf(found ?? sole ?? expected(shape.name, data)), data);
      // The codec of a literal takes any value of its type.
      return shape.find(value) ? value : expected(shape.name, data.value);
    },
  });
}

export function enumerationCodec<T>({ entries }: EnumerationShape): Codec<T> {
  const toData = (value: unknown): JsonValue =>
    typeof value === "bigint" ? String(value) : ((value ?? null) as JsonValue);
  const byValue = new Map(entries.map(({ value }) => [value, toData(value)]));
  const byData = new Map<unknown, unknown>(entries.map(({ value }) => [toData(value), value]));
  const choices = `one of ${Array.from(byData.keys())
    .map((data) => JSON.stringify(data))
    .join(", ")}`;
  return {
    encode: (value) => (byValue.has(value) ? byValue.get(value)! : expected(choices, value)),
    decode: (data) => (byData.has(data) ? (byData.get(data) as T) : expected(choices, data)),
  };
}
