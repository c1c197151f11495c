import { acceptor } from "../../helpers/types/acceptor.ts";
import { asObjectType } from "../../helpers/types/operators.ts";
import { typeName } from "../../helpers/types/type-name.ts";
import type { ObjectType, Type } from "../../helpers/types/type.ts";
import { kindOfValue } from "../../helpers/values/kind-of-value.ts";
import type { Fields } from "../values/kinds.ts";
import { call } from "./call.ts";
import { Fault, gather, isFault } from "./fault.ts";
import { ABSENT, missing } from "./fields.ts";
import type { Convert, Direction, ObjectPlan, Plan } from "./format.ts";
import { mark, markOf } from "./mark.ts";
import { enter, leave } from "./nested.ts";
import { checkedPlan, planFor } from "./plans.ts";
import { expected, refuse } from "./problems.ts";
import { readingMarks } from "./unmark.ts";

/** For an inline object, an interface or a record. */
export function objectPlan(given: Type): Plan {
  const type = asObjectType(given)!;
  const { name, index, properties } = type;
  const needed = properties.filter(({ optional }) => !optional).map((property) => property.name);
  // A class value may fit an interface too, and anything fits `object`.
  const byValue = checkedPlan(type, needed);
  if (!properties[0] && !index) return byValue;

  const accepts = index && index.key.name !== "string" && acceptor(index.key);
  let listed: Map<string, Plan> | undefined;

  /** The plan for the item under a key. Nothing, if it is passed over. */
  function planAt(direction: Direction, key: string): Plan | Fault | undefined {
    if (key === "__proto__")
      return direction === "decode" ? undefined : refuse("the key __proto__ cannot be encoded");
    // Under one of these keys, a value could pass a plain object off as something else.
    if (key === "__struct__" || key === "__type__" || key === call.dialect.markKey)
      return refuse("this key is reserved");
    // Every key is a string by now, so `Record<number, V>` asks whether it spells a number.
    return (
      (listed ??= propertyPlans(type)).get(key) ??
      (!accepts || accepts(key) || (String(Number(key)) === key && accepts(Number(key)))
        ? plan.others
        : expected(`a key of type ${typeName(index.key)}`, key))
    );
  }

  function lacking(direction: Direction, key: string, depth: number): unknown {
    const fallback = needed.includes(key) ? missing(listed!.get(key)!, name, depth) : undefined;
    return isFault(fallback) || (direction === "decode" && fallback !== undefined) ? fallback : ABSENT;
  }

  function converter(direction: Direction): Convert {
    const convert = (input: Fields, depth: number): unknown => {
      const known = enter(convert, input, depth);
      if (known) return known;
      const keys = Object.keys(input);
      const { length } = keys;
      for (const key of needed) if (!Object.hasOwn(input, key)) keys.push(key);
      const converted: Record<string, unknown> = {};
      let faults: Fault | undefined;
      for (let place = 0; place < keys.length; place++) {
        const key = keys[place]!;
        const own = planAt(direction, key);
        let item = isFault(own)
          ? own
          : own && place < length
            ? own[direction](input[key], depth + 1)
            : ABSENT;
        if (item === ABSENT) item = lacking(direction, key, depth + 1);
        if (isFault(item)) {
          faults = gather(faults, key, item, place);
          if (call.room < 1) break;
        } else if (item !== ABSENT) converted[key] = item;
      }
      return leave(convert, input, depth, faults ?? converted);
    };
    return (input, depth) =>
      kindOfValue(input) === "Record" && (index || direction === "encode" || markOf(input) === undefined)
        ? convert(input as Fields, depth)
        : index
          ? expected("an object with no tag", input)
          : byValue[direction](input, depth);
  }

  const plan: ObjectPlan = {
    type,
    encode: converter("encode"),
    decode: converter("decode"),
    others: planFor(index?.type ?? given.args[1]),
  };
  if (index) plan.decode = readingMarks({ ...plan, type: given }).decode;
  return plan;
}

function propertyPlans({ properties }: ObjectType): Map<string, Plan> {
  return new Map(
    properties.map(({ name, type, optional }) => {
      const own = planFor(type);
      const plan: Plan = optional
        ? {
            type,
            encode: (value, depth) =>
              value === undefined ? mark("undefined", null) : own.encode(value, depth),
            decode: (data, depth) =>
              data === undefined || markOf(data) === "undefined" ? undefined : own.decode(data, depth),
          }
        : own;
      return [name, call.dialect.reviseProperty?.(plan, optional) ?? plan];
    }),
  );
}
