// A form's flat keys, such as `lines[0].count`, as a tree.
import { Fault, gather } from "../json/fault.ts";
import { expected, refuse } from "../json/problems.ts";
import { isPlainObject } from "../values/kinds.ts";

export interface Inputs {
  /** Of the inputs that have just this key, in order. */
  values: unknown[];
  children: Map<string, Inputs>;
  /** Whether anything in it or below it was filled in. */
  isFilled?: boolean;
  /** It is one value of a repeated key, and so no list itself. */
  isItem?: boolean;
  /** Once it has been read as a list: the index that the form has for each item. */
  indexes?: string[];
}

const MAXIMUM_STEPS = 100;

export function noInputs(values: unknown[] = []): Inputs {
  return { values, children: new Map(), isFilled: values.some((value) => value !== "") };
}

export function treeOf(form: unknown): Inputs | Fault {
  const isForm = typeof (form as { getAll?: unknown } | undefined)?.getAll === "function";
  if (!isForm && !isPlainObject(form))
    return expected("FormData, URLSearchParams or a record of strings", form);
  const root = noInputs();
  for (const [key, given] of isForm
    ? Array.from(form as Iterable<[string, unknown]>)
    : Object.entries(form as object)) {
    // React adds these to the form of a server action.
    if (key.startsWith("$ACTION_")) continue;
    const steps = key.match(/\[[^[\]]*\]|[^.[\]]+/g) ?? [key];
    if (steps.length > MAXIMUM_STEPS)
      return gather(undefined, steps[0], refuse(`a key may have at most ${MAXIMUM_STEPS} parts`));
    if (steps.at(-1) === "[]") steps.pop();
    const values = [given].flat().map((value) => (isEmptyInput(value) ? "" : value));
    let inputs = root;
    for (const step of steps) {
      const name = step[0] === "[" ? step.slice(1, -1) : step;
      inputs = inputs.children.get(name) ?? inputs.children.set(name, noInputs()).get(name)!;
      inputs.isFilled ||= values.some((value) => value !== "");
    }
    for (const value of values) inputs.values.push(value);
  }
  return root;
}

/** A file input with nothing chosen sends a file with no name. */
function isEmptyInput(value: unknown): boolean {
  const { name, size } = (value ?? {}) as { name?: unknown; size?: unknown };
  return value === undefined || value === null || (size === 0 && !name);
}
