import { isEnumeration, isWildcard } from "../../helpers/types/kinds.ts";
import type { SchemaType, Type } from "../../helpers/types/type.ts";
import { errorOf, guarded } from "./borders.ts";
import { call, inCall } from "./call.ts";
import { classPlan } from "./classes.ts";
import { collectionPlan, tuplePlan } from "./collections.ts";
import { isFault } from "./fault.ts";
import type { Convert, Dialect, Direction, Plan } from "./format.ts";
import { unwound } from "./members.ts";
import { objectPlan } from "./objects.ts";
import { BUILT_IN, checkedPlan, planFor } from "./plans.ts";
import { enumerationPlan, literalPlan, scalarPlan } from "./scalars.ts";
import { schemaPlan } from "./schemas.ts";
import { unionPlan } from "./unions.ts";
import { readingMarks } from "./unmark.ts";
import { untypedPlan } from "./untyped.ts";

/** The dialect of an instance. That of a codec revises its plans. */
export const PLAIN: Dialect = { tagKey: "__struct__", markKey: "__type__", plan: newPlan };

function newPlan(type: Type, isDerived?: boolean): Plan {
  const { kind, name } = type;
  if (isWildcard(type)) return untypedPlan();
  if (isDerived && isEnumeration(type) && kind !== "literal") return enumerationPlan(type);
  if (kind === "class") return classPlan(type);
  if (kind === "union") return unionPlan(type, isDerived);
  if (kind === "literal") return readingMarks(literalPlan(type));
  if (kind === "tuple" || kind === "variadic") return readingMarks(tuplePlan(type));
  if (kind === "schema") return schemaPlan(type as SchemaType);
  if (kind === "recursive") return recursivePlan(type);
  if (kind !== "object" && (kind !== "builtin" || !BUILT_IN.has(name))) return checkedPlan(type);
  if (kind === "object" || name === "Record") return objectPlan(type);
  const scalar = scalarPlan(type);
  return scalar ? readingMarks(scalar) : collectionPlan(type);
}

/** On first use it takes the functions of the type that it leads back to, and from then on is no step of its own. */
function recursivePlan(type: Type): Plan {
  const first =
    (direction: Direction): Convert =>
    (input, depth) =>
      (plan[direction] = planFor(unwound(type))[direction])(input, depth);
  const plan: Plan = { type, encode: first("encode"), decode: first("decode") };
  return plan;
}

/** Makes a public method, which throws. Inside another call it is part of that one. */
export function throwing<Result>(convert: Convert): (input: unknown) => Result {
  const run = (input: unknown): Result => {
    const result = guarded(convert, input, call.depth);
    if (isFault(result)) throw errorOf(result);
    return result as Result;
  };
  return (input) => (call.dialect ? run(input) : inCall(PLAIN, 1, run, input));
}
