import type { Fields } from "../values/kinds.ts";
import { call } from "./call.ts";
import type { Convert, Plan } from "./format.ts";
import { markOf } from "./mark.ts";
import { MAXIMUM_DEPTH } from "./nested.ts";
import { expected } from "./problems.ts";

/** Reads what is in a mark. One is no level of nesting, but each further one is, so that a chain of them has an end. */
export function unmark(decode: Convert, data: unknown, depth: number): unknown {
  const { value } = data as Fields;
  if (markOf(value) !== undefined && ++depth > MAXIMUM_DEPTH) return expected("a value", value);
  return decode(value, depth);
}

/**
 * `Json.encode([date])` does not know its type, and marks the item. `Date[]` must read that all the same.
 * Any other mark is left for an instance, which may choose by it, or pass it on to one that does.
 */
export function readingMarks(plan: Plan): Plan {
  const { type, decode: plain } = plan;
  const isBuiltIn = ["builtin", "literal", "tuple", "variadic"].includes(type.kind);
  const decode: Convert = (data, depth) => {
    const name = markOf(data);
    if (name === undefined || !(isBuiltIn || name === type.name)) return plain(data, depth);
    // Between `{ at: string }` and `{ at: Date }`, the mark decides.
    const isBinding = call.outcomes && ["Date", "Set", "Map", "bigint", "number", "undefined"].includes(name);
    return isBuiltIn && isBinding && name !== type.lineage[0]
      ? expected(type.name, data)
      : // A mark that the type did not call for counts as a level, since it takes its share of the stack.
        unmark(decode, data, depth + 1);
  };
  return { ...plan, decode };
}
