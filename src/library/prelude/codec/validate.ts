import { type Dialect, inDialect } from "../json/dialect.ts";
import { isFatal, JsonError, located, path } from "../json/error.ts";
import type { StandardProperties } from "../json/standard.ts";

export function validator<T>(
  dialect: Dialect,
  decode: (data: unknown) => T,
): StandardProperties<T>["validate"] {
  /** For an error that stands for all the faults of one container: those faults. */
  const parts = new WeakMap<JsonError, JsonError[]>();

  function join(faults: JsonError | undefined, fault: JsonError): JsonError {
    const all = faults ?? new JsonError(fault.problem, fault.path);
    if (!faults) parts.set(all, []);
    parts.get(all)!.push(fault);
    return all;
  }

  const leavesOf = (fault: JsonError): JsonError[] => parts.get(fault)?.flatMap(leavesOf) ?? [fault];
  const thorough = { ...dialect, join };

  return (data) => {
    try {
      return { value: inDialect(thorough, decode, data) };
    } catch (error) {
      // A mistake in the program is no issue of the data.
      if (isFatal(error) && !(error instanceof JsonError)) throw error;
      const leaves = leavesOf(error instanceof JsonError ? error : located(error));
      // Another decode may be under way, whose path is not ours.
      return {
        issues: leaves.map((leaf) => ({ message: leaf.problem, path: leaf.path.slice(path.length) })),
      };
    }
  };
}
