// From the options of `codec` to a dialect.
import { abort } from "../json/borders.ts";
import { call } from "../json/call.ts";
import { Fault, gather, isFault } from "../json/fault.ts";
import { ABSENT, exampleOf } from "../json/fields.ts";
import type { ClassPlan, Convert, Dialect, FieldPlan, ObjectPlan, Plan } from "../json/format.ts";
import { markOf } from "../json/mark.ts";
import { PLAIN } from "../json/plain.ts";
import { expected, refuse } from "../json/problems.ts";
import { parseDate } from "../values/dates.ts";
import { type Fields, isNothing, tagOf } from "../values/kinds.ts";
import type { CodecOptions, WiredPlan } from "./format.ts";
import { checkFields, checkTaggable, isClassPlan } from "./inspect.ts";
import { keyNamer, keysOf } from "./names.ts";

/** For each option, its choices, or else what it takes and a test of that. */
const OPTIONS: Record<string, [choices: string[], other?: string, test?: (value: never) => unknown]> = {
  tagKey: [[], "a string", (key) => typeof key === "string"],
  unknownKeys: [["drop", "refuse"]],
  names: [["snake_case", "kebab-case", "PascalCase"], "a function", (names) => typeof names === "function"],
  tags: [["always", "needed"]],
  empty: [["keep", "omit"]],
  zone: [["utc"], 'an offset such as "+01:00"', (zone) => /^[+-]([01]\d|2[0-3])(:?[0-5]\d)?$/.test(zone)],
  numbers: [["any", "finite"]],
  maxIssues: [[], "a whole number above 0", (count) => count > 0 && Math.floor(count) === count],
  classes: [
    [],
    "a list of wire(…)",
    (list: Fields[]) => Array.isArray(list) && list.every((each) => each?.combine),
  ],
};

export function dialectOf(options: CodecOptions): Dialect {
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(OPTIONS, name))
      abort(`codec has no option ${name}. It has ${Object.keys(OPTIONS).join(", ")}`);
    const [choices, other = [], test] = OPTIONS[name]!;
    if (value === undefined || choices.includes(value as string) || test?.(value as never)) continue;
    const allowed = choices.map((choice) => `"${choice}"`).concat(other);
    abort(`codec: ${name} must be ${allowed.join(" or ")}, but is ${String(value)}`);
  }
  const { tagKey = PLAIN.tagKey, unknownKeys, names, tags, empty, zone, numbers, classes } = options;
  checkTagKey("codec", tagKey);
  const keyOf = keyNamer(names);
  const wiring = classes?.[0]?.combine(classes, keyOf);
  return {
    tagKey,
    markKey: tagKey === PLAIN.tagKey ? PLAIN.markKey : "classyType",
    keysOf,
    addTag: tags === "needed" ? addTag : undefined,
    reviseProperty:
      empty === "omit"
        ? (plan, optional) => omitting(plan, (value) => optional && value === undefined)
        : undefined,
    plan(type, isDerived) {
      const plan = PLAIN.plan(type, isDerived);
      if (isClassPlan(plan)) {
        if (unknownKeys === "refuse")
          Object.assign(plan, { refusesUnknown: true, read: refusingUnknown(plan) });
        wiring?.revise(plan);
      } else if (plan.type.kind === "object") {
        if (unknownKeys === "refuse" && !(plan as ObjectPlan).type.index) {
          const decode = (): Fault => unknownKey(plan.type.name);
          (plan as ObjectPlan).others = { type: plan.type, decode, encode: decode };
        }
      } else if (numbers === "finite" && plan.scalar === "number") return finite(plan);
      else if (zone && plan.type.lineage[0] === "Date") return zoned(plan, zone === "utc" ? "Z" : zone);
      return plan;
    },
    reviseFields(plan, own) {
      for (const field of own) field.keys = field.keys.map(keyOf);
      const fields = wiring?.reviseFields(plan, own) ?? own;
      checkFields(plan, fields);
      for (const field of empty === "omit" ? fields : [])
        field.plan = omitting(field.plan, (value) => isNothing(value) && isOptional(plan, field));
      return fields;
    },
  };
}

export function checkTagKey(caller: string, key: string): void {
  if (["", PLAIN.markKey, "classyType", "value"].includes(key) || key in {})
    abort(`${caller}: tagKey cannot be ${JSON.stringify(key)}. Choose a key such as "type"`);
}

/** As `note?: string` is. With any other default, a field that is left out would come back changed. */
export function isOptional({ type }: ClassPlan, { name, required }: FieldPlan): boolean {
  return !required && isNothing(exampleOf(type, name, ABSENT));
}

function addTag(plan: Plan, data: unknown): unknown {
  if (!isClassPlan(plan) || isFault(data) || plan.tagIn(data) !== undefined || markOf(data)) return data;
  checkTaggable(plan);
  return { [plan.tagKey]: plan.tag, ...(data as Fields) };
}

function unknownKey(owner: string): Fault {
  return refuse(`${owner} has no such field`);
}

function refusingUnknown(plan: WiredPlan): Convert<Fields> {
  const { read } = plan;
  let known: Set<string> | undefined;
  return (data, depth) => {
    known ??= new Set([plan.tagKey, ...(plan.extra ?? []), ...plan.fields().flatMap(({ keys }) => keys)]);
    const value = read(data, depth);
    let faults = isFault(value) ? gather(undefined, undefined, value, -1) : undefined;
    for (const key of Object.keys(data)) {
      if (faults && call.room < 1) break;
      if (!known.has(key) && !(key === PLAIN.tagKey && tagOf(data) && !(plan.tagKey in data)))
        faults = gather(faults, key, unknownKey(plan.type.name));
    }
    return faults ?? value;
  };
}

function omitting(plan: Plan, isEmpty: (value: unknown) => boolean): Plan {
  return {
    ...plan,
    encode: (value, depth) => (isEmpty(value) ? ABSENT : plan.encode(value, depth)),
    decode(data, depth) {
      const { room } = call;
      const value = plan.decode(data, depth);
      if (data !== null || !isFault(value)) return value;
      call.room = room;
      return ABSENT;
    },
  };
}

function finite(plan: Plan): Plan {
  const checked = (result: unknown, input: unknown): unknown =>
    isFault(result) || Number.isFinite(result) ? result : expected("a finite number", input);
  return {
    ...plan,
    encode: (value, depth) => checked(plan.encode(value, depth), value),
    decode: (data, depth) => checked(plan.decode(data, depth), data),
  };
}

function zoned(plan: Plan, zone: string): Plan {
  return {
    ...plan,
    decode: (data, depth) => (typeof data === "string" && parseDate(data, zone)) || plan.decode(data, depth),
  };
}
