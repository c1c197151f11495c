// A form has only strings, and leaves out what is empty. Here its types make JSON data of it, which the codec then reads.
import { isNothingType } from "../../helpers/types/kinds.ts";
import type { VariadicType } from "../../helpers/types/type.ts";
import { Fault, gather, isFault } from "../json/fault.ts";
import type { Key, ObjectPlan, Plan, UnionPlan } from "../json/format.ts";
import { fitOf, formOf, unwound } from "../json/members.ts";
import { planFor } from "../json/plans.ts";
import { expected } from "../json/problems.ts";
import type { Fields } from "../values/kinds.ts";
import { type Codec, codecOf, partsOfCodec } from "./codec.ts";
import { scalarFrom } from "./form-scalars.ts";
import { type Inputs, noInputs, treeOf } from "./form-tree.ts";
import type { WiredPlan } from "./format.ts";
import { isClassPlan } from "./inspect.ts";
import { viaTarget } from "./json-schema.ts";

export type FormInput = { getAll(key: string): unknown[] } | Readonly<Record<string, unknown>>;

export interface FormCodec<T> extends Omit<Codec<T>, "~standard"> {
  readonly "~standard": Codec<T, FormInput>["~standard"];
}

const MAXIMUM_INDEX = 10_000;

/** The same codec for `FormData`, `URLSearchParams` or a record of strings. */
export function fromForm<T>(codec: Codec<T>): FormCodec<T> {
  return codecOf<T, FormInput>({ ...partsOfCodec("fromForm", codec), read: readForm });
}

function readForm(root: Plan, form: unknown, depth: number): unknown {
  const tree = treeOf(form);
  if (isFault(tree)) return tree;
  // With no input at all, the fields are still there to be asked for.
  const data = dataFrom(root, tree) ?? {};
  const value = isFault(data) ? data : root.decode(data, depth);
  if (isFault(value) && value !== data) renumber(value, tree);
  return value;
}

/** Nothing stands for what is missing. */
function dataFrom(plan: Plan, inputs: Inputs): unknown {
  const { type } = plan;
  const { children, values } = inputs;
  const target = type.kind === "recursive" ? planFor(unwound(type)) : plan.instance && viaTarget(plan);
  if (target) return dataFrom(target, inputs);
  if (plan.instance || plan.isUntyped || type.kind === "schema") {
    if (children.size === 0) return values.length > 1 ? values : scalarFrom(planFor(), values[0]);
    return isList(inputs) ? listFrom(inputs, () => planFor()) : objectFrom(inputs, new Map(), planFor());
  }
  if ("members" in plan) return unionFrom(plan as UnionPlan, inputs);
  const form = formOf(type);
  if (form === "Array") {
    if (inputs.isItem) return values[0];
    if (!isList(inputs)) return {};
    const { items = type.args, rest, last = [] } = type as Partial<VariadicType>;
    if (type.kind !== "builtin")
      return listFrom(
        inputs,
        (index, length) => planFor(items[index] ?? last[index - length + last.length] ?? rest),
        null,
      );
    const item = planFor(type.name === "Map" ? { ...type, kind: "tuple", lineage: ["Array"] } : type.args[0]);
    return listFrom(inputs, () => item);
  }
  if (!isClassPlan(plan) && form !== "Record")
    return children.size > 0 ? {} : scalarFrom(plan, values.at(-1), values.length === 0);
  if (children.size === 0 && inputs.isFilled) return values.at(-1);
  if (isClassPlan(plan)) return classFrom(plan, inputs);
  const {
    type: { properties },
    others,
  } = plan as ObjectPlan;
  const slots = new Map(
    properties.map(({ name, type, optional }): [string, Slot] => [name, [planFor(type), !optional]]),
  );
  return objectFrom(inputs, slots, others.type === type ? planFor() : others);
}

/** The plan of a key, and whether it must be there. A form sends nothing for a box that is not ticked. */
type Slot = [plan: Plan, isRequired: boolean];

function objectFrom({ children }: Inputs, slots: Map<string, Slot>, others: Plan): unknown {
  const entries: [string, unknown][] = [];
  let faults: Fault | undefined;
  for (const key of Array.from(new Set([...Array.from(slots.keys()), ...Array.from(children.keys())]))) {
    const [plan, isRequired] = slots.get(key) ?? [others, false];
    const inputs = children.get(key) ?? (isRequired ? noInputs() : undefined);
    const item = inputs && dataFrom(plan, inputs);
    if (isFault(item)) faults = gather(faults, key, item);
    else if (item !== undefined) entries.push([key, item]);
  }
  return faults ?? Object.fromEntries(entries);
}

function classFrom(declared: WiredPlan, inputs: Inputs): unknown {
  const data = guesses(inputs).find((each) => declared.caseOf(declared.tagIn(each)));
  const plan = (data && declared.caseOf(declared.tagIn(data))) ?? declared;
  if (!isClassPlan(plan)) return dataFrom(planFor(), inputs);
  const slots = new Map<string, Slot>();
  for (const field of plan.fields().filter((each) => each !== plan.rest)) {
    const key = field.keys.find((each) => inputs.children.has(each)) ?? field.keys[0]!;
    const isTicked =
      field.plan.scalar === "boolean" ||
      (field.plan.type.kind === "builtin" && formOf(field.plan.type) === "Array");
    slots.set(key, [field.plan, field.required || isTicked]);
  }
  const fields = objectFrom(inputs, slots, (plan.rest?.plan as ObjectPlan | undefined)?.others ?? planFor());
  return isFault(fields) || !data
    ? fields
    : { ...(fields as Fields), [declared.tagKey]: data[declared.tagKey] };
}

/** The top level of an object, enough to tell its class or its member: as text, and with numbers and booleans read. */
function guesses({ children }: Inputs): Fields[] {
  const texts = Array.from(children, ([key, { values }]) => [key, values.at(-1) ?? {}] as const);
  const read = (text: unknown): unknown =>
    text === "true"
      ? true
      : text === "false"
        ? false
        : String(Number(text as string)) === text
          ? Number(text)
          : text;
  return [
    Object.fromEntries(texts),
    Object.fromEntries(texts.map(([key, text]) => [key, typeof text === "string" ? read(text) : text])),
  ];
}

function unionFrom(union: UnionPlan, inputs: Inputs): unknown {
  const { members, sole } = union;
  const { values, children } = inputs;
  const takesText =
    members.every(({ type }) => type.lineage[0] === "string") && members.some(({ plan }) => plan.scalar);
  if (
    !inputs.isFilled &&
    !takesText &&
    (children.size === 0 || members.some(({ type }) => isNothingType(type)))
  )
    return undefined;
  if (sole) return dataFrom(sole.plan, inputs);
  const list = members.find(({ type }) => formOf(type) === "Array");
  if (list && isList(inputs) && (children.size > 0 || values.length > 1)) return dataFrom(list.plan, inputs);
  if (children.size > 0) {
    const [text, read] = guesses(inputs);
    const readers = [...union.readersOf(text), ...union.readersOf(read)];
    const [best] = readers.sort((a, b) => (fitOf(b.type, text) ?? 0) - (fitOf(a.type, text) ?? 0));
    return dataFrom(best?.plan ?? planFor(), inputs);
  }
  const text = values.at(-1);
  // Text stays text where a member takes it as it is.
  if (union.readersOf(text).some(({ type }) => type.lineage[0] === "string" || type.kind === "union"))
    return text;
  const converted = members.map(({ plan }) =>
    isClassPlan(plan) || /Array|Record/.test(formOf(plan.type) ?? "") ? text : dataFrom(plan, inputs),
  );
  return (
    converted.find((data) => data !== text) ??
    (list && !union.readersOf(text)[0] ? dataFrom(list.plan, inputs) : text)
  );
}

function isList({ children }: Inputs): boolean {
  return Array.from(children.keys()).every((key) => /^\d+$/.test(key));
}

/** Gaps are closed, as a row that was removed leaves one. In a tuple, `filler` keeps the place of an empty input. */
function listFrom(inputs: Inputs, planAt: (index: number, length: number) => Plan, filler?: null): unknown {
  const numbered = Array.from(inputs.children).sort(([a], [b]) => Number(a) - Number(b));
  const highest = numbered.at(-1)?.[0];
  if (Number(highest) > MAXIMUM_INDEX) return expected(`an index of at most ${MAXIMUM_INDEX}`, highest);
  const rows = [
    ...numbered,
    ...inputs.values.map((value, index): [string, Inputs] => [
      `${numbered.length + index}`,
      { ...noInputs([value]), isItem: true },
    ]),
  ];
  const items: unknown[] = [];
  inputs.indexes = [];
  for (const [place, [index, row]] of Array.from(rows.entries())) {
    const item = dataFrom(planAt(place, rows.length), row) ?? filler;
    if (isFault(item)) return gather(undefined, Number(index), item);
    if (item === undefined) continue;
    items.push(item);
    inputs.indexes.push(index);
  }
  return items;
}

/** An issue belongs beside its input, so its path has the form's own indexes. */
function renumber({ parts = [] }: Fault, inputs: Inputs): void {
  for (const part of parts) {
    const [key, fault] = part;
    const name: Key | undefined = (typeof key === "number" ? inputs.indexes?.[key] : undefined) ?? key;
    if (typeof key === "number") part[0] = Number(name);
    const inner = name === undefined ? inputs : inputs.children.get(String(name));
    if (inner) renumber(fault, inner);
  }
}
