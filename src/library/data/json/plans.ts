// From a type to its plan. Plans are made inside a call, for its dialect, and kept until an instance or a class arrives.
import { acceptor } from "../../helpers/types/acceptor.ts";
import { isWildcard } from "../../helpers/types/kinds.ts";
import { sameType } from "../../helpers/types/same-type.ts";
import { builtInType } from "../../helpers/types/simple-types.ts";
import { typeName } from "../../helpers/types/type-name.ts";
import type { Type } from "../../helpers/types/type.ts";
import { remembered } from "../classes.ts";
import { madeFrom } from "../instances.ts";
import { declaredFor, lackOf } from "../lookup.ts";
import { JsonMark } from "../marks.ts";
import { foreign } from "./borders.ts";
import { call } from "./call.ts";
import { isFault } from "./fault.ts";
import type { Dialect, Plan } from "./format.ts";
import { expected } from "./problems.ts";
import { readingMarks } from "./unmark.ts";
import type { JsonMethods } from "./value.ts";

export const link = JsonMark.__classy__;

export const ANY_DATA: Type = { ...builtInType("unknown"), kind: "dynamic" };

export const BUILT_IN = new Map(
  ["string", "number", "boolean", "bigint", "null", "undefined", "Date", "Array", "Set", "Map", "Record"].map(
    (name) => [name, builtInType(name)],
  ),
);

function kept<Value>(key: object, make: () => Value): Value {
  return remembered(link, call.dialect, key, make);
}

/** No type means any data. */
export function planFor(type?: Type): Plan {
  if (!type || isWildcard(type)) return structureOf(ANY_DATA);
  const declared = declaredFor(link, type);
  if (declared?.instance)
    return instancePlan(declared.instance, type.kind === "predicate" ? declared.type : type);
  return !declared && type.kind === "class" && lackOf(link, type)
    ? checkedPlan(type)
    : structureOf(type, !!declared);
}

const builtInPlans = planner(() => new Map<string, Plan>());

export function builtInPlan(name: string): Plan | undefined {
  const known = builtInPlans();
  if (!known.has(name) && BUILT_IN.has(name)) known.set(name, structureOf(BUILT_IN.get(name)!));
  return known.get(name);
}

/** Whatever is declared for this very type. */
export function structureOf(type: Type, isDerived?: boolean): Plan {
  const { kind, name, args, value } = type;
  const make = (): Plan => call.dialect.plan(type, isDerived);
  if (kind !== "class")
    return isDerived ? make() : kept((kind === "builtin" && !args[0] && BUILT_IN.get(name)) || type, make);
  // Each mention of a class is a type of its own, and a recursive one must lead back to the same plan.
  const plans = kept(value as object, (): Plan[] => []);
  return plans.find((plan) => sameType(plan.type, type)) ?? plans[plans.push(make()) - 1]!;
}

export function instancePlan(given: object, type: Type): Plan {
  const instance = given as JsonMethods;
  const source = madeFrom.get(instance);
  if (source) return structureOf(source.type, !!source.declared);
  const [encode, decode] = [
    foreign((value) => instance.encode(value)),
    foreign((data) => instance.decode(data)),
  ];
  return readingMarks({ type, instance, encode, decode });
}

/** For a type that has no instance of its own, though its values may. */
export function checkedPlan(type: Type, needed: string[] = []): Plan {
  const untyped = planFor();
  const accepts = acceptor(type, true);
  const checked = (value: unknown): unknown =>
    isFault(value) || (accepts(value) && needed.every((key) => key in (value as object)))
      ? value
      : expected(typeName(type), value);
  return {
    type,
    isUntyped: true,
    encode(value, depth) {
      const result = checked(value);
      return isFault(result) ? result : untyped.encode(value, depth);
    },
    decode: (data, depth) => checked(untyped.decode(data, depth)),
  };
}

/** Keeps the latest plan at hand, which is quicker than looking it up. */
export function planner<Value = Plan>(make: () => Value): () => Value {
  let plan: Value;
  let dialect: Dialect;
  let known: object;
  return () => {
    if (dialect !== call.dialect || known !== link.known) {
      plan = kept(make, make);
      ({ dialect } = call);
      ({ known } = link);
    }
    return plan;
  };
}
