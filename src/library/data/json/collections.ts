import type { Type, VariadicType } from "../../helpers/types/type.ts";
import { kindOfValue } from "../../helpers/values/kind-of-value.ts";
import { call } from "./call.ts";
import { Fault, gather, isFault } from "./fault.ts";
import type { Convert, Direction, Plan } from "./format.ts";
import { nested } from "./nested.ts";
import { planFor } from "./plans.ts";
import { expected } from "./problems.ts";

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
  const [read, write] = (["decode", "encode"] as const).map((direction) =>
    eachItem(name === "Map" ? pairs(direction) : first[direction]),
  ) as [Convert, Convert];
  return {
    type,
    encode: (value, depth) =>
      kindOfValue(value) === name
        ? write(value, depth)
        : expected(name === "Array" ? "an array" : `a ${name}`, value),
    decode(data, depth) {
      if (!Array.isArray(data))
        return expected(name === "Map" ? "an array of [key, value] pairs" : "an array", data);
      const items = read(data, depth) as [unknown, unknown][];
      return name === "Array" || isFault(items) ? items : name === "Set" ? new Set(items) : new Map(items);
    },
  };
}

export function tuplePlan(type: Type): Plan {
  const { items = type.args, required = items.length, rest, last = [] } = type as Partial<VariadicType>;
  const [head, tail, middle] = [items.map(planFor), last.map(planFor), planFor(rest)];
  const converter = (direction: Direction): Convert => {
    const convert = eachItem((item, depth, index, length) =>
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

function eachItem(
  convert: (item: unknown, depth: number, index: number, length: number) => unknown,
): Convert {
  return nested((whole, depth) => {
    const items: unknown[] = Array.isArray(whole) ? whole : Array.from(whole as Iterable<unknown>);
    const { length } = items;
    const converted = new Array<unknown>(length);
    let faults: Fault | undefined;
    for (let index = 0; index < length; index++) {
      const item = (converted[index] = convert(items[index], depth, index, length));
      if (!isFault(item)) continue;
      faults = gather(faults, index, item, index);
      if (call.room < 1) break;
    }
    return faults ?? converted;
  });
}
