import type { Type, VariadicType } from "../../helpers/types/type.ts";
import { kindOfValue } from "../../helpers/values/kind-of-value.ts";
import { call } from "./call.ts";
import { Fault, gather, isFault } from "./fault.ts";
import type { Convert, Direction, Plan } from "./format.ts";
import { enter, leave } from "./nested.ts";
import { planFor } from "./plans.ts";
import { expected } from "./problems.ts";
import { readingMarks } from "./unmark.ts";

/** An array, a set or a map. The last is a list of pairs, since its keys need not be strings. */
export function collectionPlan(type: Type): Plan {
  const { name, args } = type;
  const [first, second] = [planFor(args[0]), planFor(args[1])];
  const pairs =
    (direction: Direction): Convert =>
    (pair, depth) => {
      const key = wrongLength(pair, 2, 2) ?? first[direction]((pair as unknown[])[0], depth);
      const value = isFault(key) ? key : second[direction]((pair as unknown[])[1], depth);
      return isFault(value) ? value : [key, value];
    };
  const isMap = name === "Map";
  const [decodePair, encodePair] = [pairs("decode"), pairs("encode")];
  const read = eachItem(() => (isMap ? decodePair : first.decode));
  const write = eachItem(() => (isMap ? encodePair : first.encode));
  const encode: Convert = (value, depth) =>
    kindOfValue(value) === name
      ? write(value, depth)
      : expected(name === "Array" ? "an array" : `a ${name}`, value);
  const decode: Convert = (data, depth) => {
    if (!Array.isArray(data)) return marked.decode(data, depth);
    const items = read(data, depth) as [unknown, unknown][];
    return name === "Array" || isFault(items) ? items : isMap ? new Map(items) : new Set(items);
  };
  // Marks are looked for last, which keeps them off the usual path and its stack.
  const marked = readingMarks({
    type,
    encode,
    decode: (data, depth) =>
      Array.isArray(data)
        ? decode(data, depth)
        : expected(isMap ? "an array of [key, value] pairs" : "an array", data),
  });
  return { type, encode, decode };
}

export function tuplePlan(type: Type): Plan {
  const { items = type.args, required = items.length, rest, last = [] } = type as Partial<VariadicType>;
  const [head, tail, middle] = [items.map(planFor), last.map(planFor), planFor(rest)];
  const converter = (direction: Direction): Convert => {
    const convert = eachItem(
      () => (item, depth, index, length) =>
        (head[index] ?? tail[index - length + last.length] ?? middle)[direction](item, depth),
    );
    return (tuple, depth) =>
      wrongLength(tuple, required + last.length, rest ? Infinity : items.length) ?? convert(tuple, depth);
  };
  return { type, encode: converter("encode"), decode: converter("decode") };
}

function wrongLength(items: unknown, least: number, most: number): Fault | undefined {
  if (Array.isArray(items) && items.length >= least && items.length <= most) return undefined;
  const range = most === least ? "" : most === Infinity ? " or more" : ` to ${most}`;
  return expected(`an array of length ${least}${range}`, items);
}

type ItemConvert = (item: unknown, depth: number, index: number, length: number) => unknown;

/** `converter` is asked each time, since the plan of a recursive type replaces its functions. */
function eachItem(converter: () => ItemConvert): Convert {
  return function each(whole, depth) {
    const known = enter(each, whole, depth);
    if (known) return known;
    const items: unknown[] = Array.isArray(whole) ? whole : Array.from(whole as Iterable<unknown>);
    const convert = converter();
    const converted = new Array<unknown>(items.length);
    let faults: Fault | undefined;
    for (let index = 0; index < converted.length; index++) {
      const item = (converted[index] = convert(items[index], depth + 1, index, converted.length));
      if (!isFault(item)) continue;
      faults = gather(faults, index, item, index);
      if (call.room < 1) break;
    }
    return leave(each, whole, depth, faults ?? converted);
  };
}
