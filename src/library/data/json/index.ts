import type { Methods } from "../../helpers/values/class-format.ts";
import { kindOfValue } from "../../helpers/values/kind-of-value.ts";
import { refuse } from "../../helpers/values/refuse.ts";
import { valueName } from "../../helpers/values/value-name.ts";
import { withTypes } from "../instances.ts";
import { withInstances } from "../written.ts";
import { abort } from "./borders.ts";
import type { Plan } from "./format.ts";
import { throwing } from "./plain.ts";
import { builtInPlan, link, planFor, planner, structureOf } from "./plans.ts";
import { declaredPlan } from "./untyped.ts";

function methodsOf(make: () => Plan): Methods {
  const plan = planner(make);
  return {
    encode: throwing((value, depth) => plan().encode(value, depth)),
    decode: throwing((data, depth) => plan().decode(data, depth)),
  };
}

export const JsonByType = withTypes(
  {
    // Whoever reads the data is taken to know the type of the whole, so only its parts are marked.
    encode: throwing((value, depth) => {
      const plan = declaredPlan(value) ?? builtInPlan(kindOfValue(value));
      return plan ? plan.encode(value, depth) : abort(`Json.encode: no Json for ${valueName(value)}`);
    }),
    decode: () =>
      refuse("Json.decode has no argument that tells the type. Reach it through summon(Json)`…`.decode"),
    __classy__: link,
  },
  {
    byValue: methodsOf(() => planFor()),
    methodsFor: (type, isDerived) => methodsOf(() => structureOf(type, isDerived)),
    without: "symbol",
  },
);

export const JsonWithInstances = /*#__PURE__*/ withInstances(JsonByType);
