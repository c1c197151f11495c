import { classType } from "../../helpers/types/simple-types.ts";
import { kindOfValue } from "../../helpers/values/kind-of-value.ts";
import { valueName } from "../../helpers/values/value-name.ts";
import { classOfValue, declaredForValue } from "../lookup.ts";
import { tagOf } from "../values/kinds.ts";
import { call } from "./call.ts";
import type { Plan } from "./format.ts";
import { mark, markOf } from "./mark.ts";
import { ANY_DATA, builtInPlan, instancePlan, link, planFor, planner, structureOf } from "./plans.ts";
import { expected, refuse } from "./problems.ts";
import { isJsonScalar } from "./scalars.ts";
import { unmark } from "./unmark.ts";

/**
 * For data with no annotation. JSON stays as it is, class values have their `__struct__`, and all else is marked.
 * Under another tag key they are marked too, since any object may have a key such as `type`.
 */
export function untypedPlan(): Plan {
  return {
    type: ANY_DATA,
    isUntyped: true,
    encode(value, depth) {
      if (isJsonScalar(value)) return value;
      const kind = kindOfValue(value);
      if (kind === "Array" || kind === "Record") return builtInPlan(kind)!.encode(value, depth);
      const plan = (kind !== "Set" && kind !== "Map" && declaredPlan(value)) || builtInPlan(kind);
      if (!plan) return refuse(`no Json for ${valueName(value)}`);
      const data = plan.encode(value, depth);
      const { addTag, tagKey } = call.dialect;
      const tagged = addTag && tagKey === "__struct__" ? addTag(plan, data) : data;
      if (kind === "class" && tagOf(tagged) === tagOf(value)) return tagged;
      const { name, lineage } = plan.type;
      return plan.instance && name && namedPlan(name)?.type.lineage[0] !== lineage[0]
        ? refuse(`two types with a Json instance are named ${name}. Annotate the field, or rename one`)
        : mark(name, data);
    },
    decode(data, depth) {
      if (isJsonScalar(data)) return data;
      const kind = kindOfValue(data);
      const name = kind === "Record" ? markOf(data) : undefined;
      if (name === undefined && kind !== "class") {
        return ["Array", "Record", "Date"].includes(kind)
          ? builtInPlan(kind)!.decode(data, depth)
          : expected("JSON data", data);
      }
      const plan = name === undefined ? declaredPlan({ __struct__: tagOf(data) }) : namedPlan(name);
      if (!plan)
        return expected("a type that has a Json instance", data, ". If there is one, import its module");
      return name === undefined ? plan.decode(data, depth) : unmark(plan.decode, data, depth);
    },
  };
}

const derivedPlans = planner(() => new Map<unknown, Plan>());

/** By what the program has declared for the value. */
export function declaredPlan(value: unknown): Plan | undefined {
  const tag = tagOf(value);
  const known = derivedPlans().get(tag);
  // An instance of the program's own may be for only some values of a class.
  if (known && !link.hasOwn) return known;
  const declared = declaredForValue(link, value);
  if (declared?.instance) return instancePlan(declared.instance, declared.type);
  const owner = declared && tag && !known && classOfValue(link, tag);
  if (owner) derivedPlans().set(tag, structureOf(classType(owner)));
  return declared && derivedPlans().get(tag);
}

function namedPlan(name: string): Plan | undefined {
  const type = link.resolver?.typeNamed(name);
  return (
    builtInPlan(name) ?? (type && type.kind !== "class" ? planFor(type) : declaredPlan({ __struct__: name }))
  );
}
