// Decoders that are written out for each class and list. They take only the usual case, and hand all else to the plan,
// so results and errors cannot differ. Keys enter the code as JSON strings, and all other things as arguments.
import { guarded } from "../json/borders.ts";
import { call } from "../json/call.ts";
import { linkOf, linksOf } from "../json/families.ts";
import { gather, isFault } from "../json/fault.ts";
import { ABSENT } from "../json/fields.ts";
import type { Convert, Dialect, Plan, UnionPlan } from "../json/format.ts";
import { WATCHED_DEPTH } from "../json/nested.ts";
import { planFor } from "../json/plans.ts";
import { isJsonScalar } from "../json/scalars.ts";
import { parseDate } from "../values/dates.ts";
import { type Codec, codecOf, partsOfCodec } from "./codec.ts";
import type { WiredPlan } from "./format.ts";
import { isClassPlan } from "./inspect.ts";

/** Gives the name by which the code reaches a value. */
type Refer = (value: unknown) => string;

/** Has a plan's generated function, so that another can call it with no step between. */
interface Holder {
  decode: Convert;
}

const holders = new WeakMap<Convert, Holder>();

/** Makes each function's text its own, since V8 would share what it has learnt between equal ones. */
let serial = 0;

/** The same codec, with a quicker `decode` and `validate`. Where code cannot be generated, it is the codec as it was. */
export function compiled<T, Data>(codec: Codec<T, Data>): Codec<T, Data> {
  const parts = partsOfCodec("compiled", codec);
  try {
    new Function("");
  } catch {
    return codec;
  }
  const { dialect } = parts;
  return codecOf({
    ...parts,
    dialect: { ...dialect, plan: compiling(dialect.plan) },
  });
}

export function compiling(make: Dialect["plan"]): Dialect["plan"] {
  return (type, isDerived) => {
    const plan = make(type, isDerived);
    if (isClassPlan(plan) && !linkOf(type).abstract)
      generateOnUse(plan, (refer, slow) => classCode(plan, refer, slow));
    else if (type.kind === "builtin" && type.name === "Array")
      generateOnUse(plan, (refer, slow) => listCode(plan, refer, slow));
    return plan;
  };
}

function generateOnUse(plan: Plan, write: (refer: Refer, slow: string) => string | undefined): void {
  const { decode } = plan;
  const generate = (): Convert => {
    const values: unknown[] = [];
    const refer: Refer = (value) => `$${values.push(value) - 1}`;
    const slow = `return ${refer(decode)}(data, depth);`;
    const body = write(refer, slow);
    if (!body) return decode;
    // Deep data is watched for cycles, and what is read for a member of a union is remembered.
    const guard = `if (depth >= ${WATCHED_DEPTH} || ${refer(call)}.outcomes !== undefined) ${slow}`;
    const constants = values.map((_, index) => `$${index} = values[${index}]`);
    const code = `"use strict"; const ${constants.join()}; let isBare = false;
      return function decode${serial++}(data, depth) { ${guard}\n${body} };`;
    return (new Function("values", code) as (values: unknown[]) => Convert)(values);
  };
  const holder: Holder = { decode: (data, depth) => (holder.decode = generate())(data, depth) };
  plan.decode = (data, depth) => (depth < WATCHED_DEPTH ? holder.decode : decode)(data, depth);
  holders.set(plan.decode, holder);
}

function faultOf(error: unknown): unknown {
  return guarded(
    () => {
      throw error;
    },
    undefined,
    0,
  );
}

/** A test for data that is its own value. It need not pass all of that. */
function scalarTest(plan: Plan, item: string, refer: Refer): string | undefined {
  const { scalar, instance, type } = plan;
  if (instance) return undefined;
  if (scalar)
    return scalar === "number" ? `${refer(Number.isFinite)}(${item})` : `typeof ${item} === "${scalar}"`;
  if (type.kind === "builtin" && type.name === "null") return `${item} === null`;
  if (type.kind === "literal")
    return isJsonScalar(type.value) && type.value !== 0 ? `${item} === ${refer(type.value)}` : undefined;
  const { members = [] } = plan as Partial<UnionPlan>;
  // Another member's instance may be closer, and a long list is better looked up.
  if (members.length > 16 || members.some((member) => member.plan.instance && member.type.kind !== "class"))
    return undefined;
  return members.flatMap((member) => scalarTest(member.plan, item, refer) ?? []).join(" || ") || undefined;
}

function decoded(plan: Plan, item: string, refer: Refer): string {
  const test = scalarTest(plan, item, refer);
  return `${test ? `${test} ? ${item} : ` : ""}${converted(plan, item, refer)}`;
}

function converted(plan: Plan, item: string, refer: Refer): string {
  const isDate = plan.type.lineage[0] === "Date" && !plan.instance;
  const date = isDate ? `typeof ${item} === "string" && ${refer(parseDate)}(${item}) || ` : "";
  return `${date}${refer(holders.get(plan.decode) ?? plan)}.decode(${item}, depth + 1)`;
}

function listCode({ type }: Plan, refer: Refer, slow: string): string {
  return `if (!${refer(Array.isArray)}(data)) ${slow}
    const length = data.length, items = new Array(length);
    let faults;
    for (let index = 0; index < length; index++) {
      const raw = data[index], item = items[index] = ${decoded(planFor(type.args[0]), "raw", refer)};
      if (${refer(isFault)}(item)) {
        faults = ${refer(gather)}(faults, index, item, index);
        if (${refer(call)}.room < 1) break;
      }
    }
    return faults ?? items;`;
}

function classCode(plan: WiredPlan, refer: Refer, slow: string): string | undefined {
  const { tag, defaults, checks } = linkOf(plan.type);
  const fields = plan.fields();
  const places = new Map(fields.map(({ name }, index) => [name, index]));
  const isBuildable = Object.keys(defaults).every((name) => places.has(name) || defaults[name] !== undefined);
  if (plan.rest || !isBuildable || linksOf(plan.type).some(({ upgrades }) => upgrades?.[0])) return undefined;
  const text = JSON.stringify;
  const prototype = refer(Object.prototype);
  const written = `data[${text(plan.tagKey)}]`;
  const isUntagged = `data.__struct__ === undefined${plan.hasNoTag ? "" : ` && ${written} === undefined`}`;
  const conditions = [
    plan.hasNoTag ? isUntagged : `(${written} === ${refer(plan.tag)} || ${isUntagged})`,
    `data.__type__ === undefined && data[${text(call.dialect.markKey)}] === undefined`,
    `${refer(Object.getPrototypeOf)}(data) === ${prototype}`,
    ...fields.map(({ keys, required }, index) => {
      const isInherited = `${prototype}[${text(keys[0])}] !== undefined`;
      return `!(${isInherited}${required || keys[1] ? ` || v${index} === undefined` : ""})`;
    }),
  ];
  const known = [plan.tagKey, ...fields.map(({ keys }) => keys[0])].map((key) => `key !== ${text(key)}`);
  const steps = fields.map(({ plan: own }, index) => {
    const item = `v${index}`;
    const test = scalarTest(own, item, refer);
    return `if (${test ? `!(${test}) && ` : ""}${item} !== undefined) {
      ${item} = ${converted(own, item, refer)};
      if (${refer(isFault)}(${item}) || ${item} === undefined || ${item} === ${refer(ABSENT)})
        { count = ${index + 1}; break usual; }
    }`;
  });
  const entries = Object.entries(defaults).map(([name, initial]) => {
    const item = places.has(name) && `v${places.get(name)}`;
    const fallback = refer(initial) + (typeof initial === "function" ? "()" : "");
    return `${text(name)}: ${!item ? fallback : initial === undefined ? item : `${item} === undefined ? ${fallback} : ${item}`}`;
  });
  return `if (typeof data !== "object" || data === null) ${slow}
    ${fields.map(({ keys }, index) => `let v${index} = data[${text(keys[0])}];`).join(" ")}
    if (!(${conditions.join(" && ")})) ${slow}
    ${plan.refusesUnknown ? `for (const key in data) if (${known.join(" && ")}) ${slow}` : ""}
    let count = 0;
    usual: { ${steps.join("\n")} }
    if (count > 0) return ${refer(plan.resume)}(data, depth, [${fields.map((_, index) => `v${index}`).join()}].slice(0, count));
    let value;
    try {
      value = { __struct__: ${text(tag)}, ${entries.join()} };
    } catch (error) {
      return ${refer(faultOf)}(error);
    }
    if (isBare) return value;
    value = ${refer(plan.finish)}(value, depth + 1);
    isBare = ${!checks} && !${refer(Object.isFrozen)}(value);
    return value;`;
}
