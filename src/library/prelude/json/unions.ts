import { isNothing, isPlainObject } from "../../data/values/kinds.ts";
import type { Case, EnumerationShape, SumShape } from "../../helpers/typeclasses/format/shapes.ts";
import { acceptor } from "../../helpers/types/acceptor.ts";
import { soleCase } from "../values/shapes.ts";
import { type Codec, codecOf, decodeWith, unmark } from "./codec.ts";
import { tagIn } from "./dialect.ts";
import { expected, isFatal } from "./error.ts";
import { fallbackFor } from "./families.ts";
import { mark, markOf } from "./mark.ts";
import { answersTo, discriminants, fitsDiscriminants, formOf, hasForm, labelOf } from "./members.ts";
import { DECODING, ENCODING, firstToTake } from "./trials.ts";
import type { JsonValue } from "./value.ts";

/**
 * Mostly the data itself picks the member. Where several have its form, each is tried in turn. A value whose data
 * would pick the wrong member, such as the `Date` in `Date | string`, is marked.
 */
export function unionCodec<T>(typeClass: object, shape: SumShape): Codec<T> {
  const { cases } = shape;
  const name = shape.name || "no value";
  const sole = soleCase(shape);
  let keys: ReturnType<typeof discriminants>[] | undefined;

  /** `first`, then the others that have the form of the data. */
  function withFormOf(data: unknown, first: Case | undefined): Case[] {
    const found = cases.filter((each) => each !== first && hasForm(each.type, data));
    if (first) found.unshift(first);
    if (found.length < 2 || !isPlainObject(data)) return found;
    keys ??= cases.map(({ type }) => discriminants(type));
    return found.filter(({ index }) => fitsDiscriminants(keys![index]!, data));
  }

  function readersOf(data: unknown): Case[] {
    if (sole && !isNothing(data)) return [sole];
    if (typeof data !== "object" || data === null) {
      const exact = shape.find(data);
      return exact ? [exact] : withFormOf(data, undefined);
    }
    const tag = tagIn(data);
    if (typeof tag !== "string") return withFormOf(data, shape.find(data));
    const owner = classCase(tag);
    if (owner) return [owner];
    const others = withFormOf(data, shape.find(data));
    return [...others, ...cases.filter(({ type }) => type.kind === "class" && fallbackFor(type, data))];
  }

  function classCase(tag: string): Case | undefined {
    const found = shape.find({ __struct__: tag });
    return found?.type.kind === "class" ? found : undefined;
  }

  function writersOf(value: unknown): Case[] {
    if (sole && !isNothing(value)) return [sole];
    const first = shape.find(value);
    if (typeof value !== "object" || value === null || first?.type.kind === "class")
      return first ? [first] : [];
    if (Array.isArray(value) || isPlainObject(value)) return withFormOf(value, first);
    const others = cases.filter((each) => each !== first && acceptor(each.type)(value));
    return first ? [first, ...others] : others;
  }

  function read(members: Case[], data: unknown, run: (member: Case) => unknown): unknown {
    if (members.length > 1) return firstToTake(members, DECODING, data, run)[1];
    return run(members[0] ?? expected(name, data));
  }

  function isReadBy(writer: Case, value: unknown, data: JsonValue): boolean {
    if (markOf(data) !== undefined) return false;
    const readers = readersOf(data);
    // A Date, a bigint or a Set is marked even with no rival, so that the union can gain one later.
    const keepsForm = writer === sole || !formOf(writer.type) || hasForm(writer.type, value);
    const place = keepsForm || data === null ? readers.indexOf(writer) : -1;
    if (place < 1) return place === 0;
    try {
      firstToTake(readers.slice(0, place), DECODING, data, (each) => codecOf(each).decode(data));
      return false;
    } catch (error) {
      if (isFatal(error)) throw error;
      return true;
    }
  }

  function decodeMarked(data: unknown, label: string): unknown {
    const named = cases.find((each) => label.startsWith(each.name) && labelOf(each, cases) === label);
    if (named) return codecOf(named).decode(unmark(data));
    const owner = classCase(label);
    const members = owner ? [owner] : cases.filter(({ type }) => answersTo(type, label));
    // The mark of a member whose annotation was not followed when the data was written.
    if (members.length === 0 && label === "unknown") return decode(unmark(data));
    if (members.length === 0 && sole) members.push(sole);
    if (members.length === 0)
      members.push(...cases.filter(({ type }) => /object|schema|dynamic/.test(type.kind)));
    return read(members, data, (each) =>
      each.type.kind === "object" && label[0] === "{"
        ? codecOf(each).decode(unmark(data))
        : decodeWith(codecOf(each), data),
    );
  }

  function decode(data: unknown): unknown {
    const label = markOf(data);
    if (label === undefined) {
      const readers = readersOf(data);
      // One call less on the stack, for each level of a deep value.
      if (readers.length === 1) return codecOf(readers[0]!).decode(data);
      return read(readers, data, (each) => codecOf(each).decode(data));
    }
    const value = decodeMarked(data, label);
    // The codec of a predicate may take any value of a wider type.
    const mayBeWider = cases.some(({ type }) => type.kind === "predicate");
    return !mayBeWider || shape.find(value) ? value : expected(name, unmark(data));
  }

  function encode(value: unknown): JsonValue {
    const writers = writersOf(value);
    const only = writers[0] ?? expected(name, value);
    const [writer, data] =
      writers.length === 1
        ? [only, codecOf(only).encode(value)]
        : firstToTake(writers, ENCODING, value, (each) => codecOf(each).encode(value));
    return isReadBy(writer, value, data) ? data : mark(labelOf(writer, cases), data);
  }

  return { encode, decode } as Codec<T>;
}

export function enumerationCodec<T>({ entries }: EnumerationShape): Codec<T> {
  const values = entries.map(({ value }) => value);
  const plain = (value: unknown): JsonValue =>
    typeof value === "bigint" ? String(value) : ((value ?? null) as JsonValue);
  // `undefined` beside `null`, or `1n` beside `"1"`, has to be marked.
  const isHidden = (value: unknown): boolean => plain(value) !== value && values.includes(plain(value));
  const byData = new Map<unknown, unknown>(
    values.filter((value) => !isHidden(value)).map((value) => [plain(value), value]),
  );
  const choices = `one of ${Array.from(byData.keys(), (data) => JSON.stringify(data)).join(", ")}`;
  return {
    encode(value) {
      if (!values.includes(value)) expected(choices, value);
      return isHidden(value) ? mark(typeof value, plain(value)) : plain(value);
    },
    decode(data) {
      const label = markOf(data);
      const inner = label === undefined ? data : unmark(data);
      const marked = label
        ? values.findIndex((value) => typeof value === label && plain(value) === inner)
        : -1;
      if (marked >= 0) return values[marked] as T;
      return byData.has(inner) ? (byData.get(inner) as T) : expected(choices, inner);
    },
  };
}
