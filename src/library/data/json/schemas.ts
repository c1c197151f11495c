import type { SchemaType } from "../../helpers/types/type.ts";
import type { Fields } from "../values/kinds.ts";
import { abort, foreign } from "./borders.ts";
import { isFault } from "./fault.ts";
import type { Convert, Plan } from "./format.ts";
import { planFor } from "./plans.ts";
import { faultOfIssues, refuse } from "./problems.ts";
import type { StandardResult } from "./standard.ts";

/** For a field whose type is a Standard Schema. It is given what a field of no known type would hold. */
export function schemaPlan(type: SchemaType): Plan {
  const { name, value: schema } = type;
  const untyped = planFor();
  const validate = foreign((input) => schema["~standard"].validate(input));

  const validated: Convert = (input, depth) => {
    const result = (isFault(input) ? input : validate(input, depth)) as
      StandardResult<unknown> | Promise<unknown>;
    if (isFault(result)) return result;
    if ("then" in result) {
      result.catch(() => {});
      abort(`Json: the schema ${name} is asynchronous, but encode and decode are not`);
    }
    return result.issues
      ? (faultOfIssues(result.issues) ?? refuse(`the schema ${name} refuses it`))
      : result.value;
  };

  return {
    type,
    encode(value, depth) {
      const again = validated(value, depth);
      const data = isFault(again) ? again : untyped.encode(value, depth);
      return isFault(data) || again === value || isSameData(data, untyped.encode(again, depth))
        ? data
        : refuse(`the schema ${name} would change the value on reading it`);
    },
    decode: (data, depth) => validated(data === undefined ? data : untyped.decode(data, depth), depth),
  };
}

function isSameData(a: unknown, b: unknown): boolean {
  if (Object(a) !== a || Object(b) !== b) return a === b;
  return (
    Array.isArray(a) === Array.isArray(b) &&
    Object.keys({ ...(a as Fields), ...(b as Fields) }).every((key) =>
      isSameData((a as Fields)[key], (b as Fields)[key]),
    )
  );
}
