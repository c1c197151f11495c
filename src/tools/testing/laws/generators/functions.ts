import { inspect } from "node:util";
import type { Type } from "../../../../library/helpers/types/type.ts";
import { type Calls, type Generators, NoGenerator, type Values } from "./context.ts";

const MAXIMUM_RESULTS = 8;

/** Arguments that differ only below this get the same result, so a cyclic one is no trouble. */
const KEY_DEPTH = 8;

const shownCalls = new WeakMap<object, Calls>();

/** Pure functions: each picks one of a few results by its arguments, and shrinks towards a constant. */
export function functionValues(generators: Generators, { args }: Type, depth: number): Values | undefined {
  const { fc } = generators;
  const returned = args.at(-1)!;
  const isAsync = returned.kind === "builtin" && returned.name === "Promise" && returned.args.length > 0;
  const type = isAsync ? returned.args[0]! : returned;
  if (type.kind === "dynamic") {
    throw new NoGenerator(
      "what a function returns",
      "Write its return type with type parameters, built-in types and classes",
    );
  }
  const values = generators.valuesOf(type, depth);
  if (!values) return undefined;
  // `items.map(f)` also passes an index, on which the result must not depend.
  const count = args.at(-2)?.name === "rest" ? Infinity : args.length - 1;
  return fc
    .tuple(fc.array(values, { minLength: 1, maxLength: MAXIMUM_RESULTS }), fc.noShrink(fc.nat()))
    .map(([results, salt]) => {
      const generated = (...given: unknown[]): unknown => {
        const args = given.slice(0, count);
        const key = keyOf(args, KEY_DEPTH);
        const result = results[(fc.hash(`${key}${salt}`) >>> 0) % results.length];
        const calls: Calls = generators.calls.get(generated) ?? new Map();
        generators.calls.set(generated, calls.set(key, { args, result }));
        return isAsync ? Promise.resolve(result) : result;
      };
      const describe = (): string => describeFunction(shownCalls.get(generated), results, isAsync);
      return Object.defineProperties(generated, {
        length: { value: Math.min(count, args.length - 1) },
        toString: { value: describe },
        [inspect.custom]: { value: describe },
      });
    });
}

/** Has each function print the calls of the present run. The last run that fails is the counterexample. */
export function showCalls({ calls }: Generators): void {
  for (const [generated, made] of calls) shownCalls.set(generated, new Map(made));
}

function describeFunction(calls: Calls | undefined, results: unknown[], isAsync: boolean): string {
  const show = (value: unknown): string =>
    inspect(value, { depth: 10, breakLength: Infinity, compact: true });
  const cases = Array.from(
    calls?.values() ?? [],
    ({ args, result }) => `(${args.map(show).join(", ")}) => ${show(result)}`,
  );
  const text = results.length === 1 ? `always ${show(results[0])}` : cases.join(", ") || "not called";
  return `[${isAsync ? "Async" : ""}Function: ${text}]`;
}

/** The same for values that are equal by content, in whatever order. Functions and promises show no content. */
function keyOf(value: unknown, depth: number): string {
  if (typeof value === "function" || value instanceof Promise || depth === 0) return "?";
  if (typeof value !== "object" || value === null) return `${typeof value} ${String(value)}`;
  if (value instanceof Date) return `Date ${value.getTime()}`;
  const keysOf = (items: Iterable<unknown>): string[] => Array.from(items, (item) => keyOf(item, depth - 1));
  if (Array.isArray(value)) return `[${keysOf(value).join()}]`;
  const entries = value instanceof Set || value instanceof Map ? value : Object.entries(value);
  return `{${keysOf(entries).sort().join()}}`;
}
