import { failedChecks } from "../../helpers/classes/checks.ts";
import type { Type } from "../../helpers/types/type.ts";
import type { ClassyClass } from "../../helpers/values/class-format.ts";
import { ownEntry } from "../../helpers/values/own-entry.ts";
import { type Fields, isPlainObject, tagOf } from "../values/kinds.ts";
import { foreign, guarded } from "./borders.ts";
import { call } from "./call.ts";
import { caseFinder, decodeRelative, encodeRelative, linkOf, linksOf } from "./families.ts";
import { Fault, gather, isFault } from "./fault.ts";
import { ABSENT, fieldPlans, missing } from "./fields.ts";
import type { ClassPlan, FieldPlan } from "./format.ts";
import { markOf, tagIn } from "./mark.ts";
import { nested } from "./nested.ts";
import { expected, faultOfIssues, refuse } from "./problems.ts";

export function classPlan(type: Type): ClassPlan {
  const { dialect } = call;
  const { struct } = type.value as ClassyClass;
  const link = linkOf(type);
  const { tag, build, abstract, was = [] } = link;
  const upgrades = linksOf(type)
    .reverse()
    .flatMap((each) => (each.upgrades ?? []).map(foreign));
  let fields: FieldPlan[];
  /** Those whose data is not their value. Unset where data cannot be handed to `build` as it is. */
  let compounds: FieldPlan[] | undefined;
  let isFrozen: boolean | undefined;

  function layOut(): FieldPlan[] {
    if (fields) return fields;
    const own = abstract ? [] : fieldPlans(type);
    fields = dialect.reviseFields?.(plan, own) ?? own;
    if (!abstract && !upgrades[0] && fields.every(({ name, keys }) => keys[0] === name))
      compounds = fields.filter((field) => !field.plan.scalar);
    return fields;
  }

  /** Data that another program wrote has no tag, and is taken to be of this very class. */
  function isOwn(data: unknown): boolean {
    const written = plan.tagIn(data);
    return written === undefined
      ? markOf(data) === undefined
      : written === tag || was.includes(written as string);
  }

  /** If `isQuick`, the value is built from the data, and has raw data in its compounds until they are read. */
  function reader(isQuick: boolean): (data: Fields, depth: number, done?: unknown[]) => unknown {
    return (data, depth, done) => {
      const list = isQuick ? compounds! : fields;
      const given: Record<string, unknown> = isQuick ? build(data, tag) : {};
      let faults: Fault | undefined;
      let cleared: string[] | undefined;
      let isBuilt = isQuick;
      for (let place = 0; place < list.length; place++) {
        const field = list[place]!;
        const { name, keys } = field;
        const key = isQuick ? name : keyIn(data, keys);
        const raw = isQuick ? given[name] : ownEntry(data, key);
        let item =
          raw === undefined
            ? ABSENT
            : done && place < done.length
              ? done[place]
              : field.plan.decode(raw, depth);
        // For a field that an old value lacked, the first release wrote that mark.
        if (isFault(item) && !field.required && markOf(raw) === "undefined") {
          item = ABSENT;
          call.room++;
        }
        if (item === ABSENT && field.required) item = missing(field.plan, tag, depth);
        if (isFault(item)) {
          item.isSecret ||= field.isSecret;
          faults = gather(faults, key, item, place);
          if (call.room < 1) break;
        }
        // `build` takes `undefined` for "not given", so such a field is set afterwards.
        if (item === undefined) (cleared ??= []).push(name);
        if (item === ABSENT) isBuilt = false;
        given[name] = item === ABSENT ? undefined : (item ?? null);
      }
      return faults ?? finish(isBuilt ? given : guarded(buildFrom, given, depth), depth, cleared);
    };
  }

  const buildFrom = (given: Fields): unknown => build(given, tag);
  const check = (value: unknown): unknown =>
    faultOfIssues(
      failedChecks(link, value).map(({ message, path }) => ({
        message,
        path: dialect.keysOf?.(plan, value, path) ?? path,
      })),
    );

  function finish(value: unknown, depth: number, cleared?: string[]): unknown {
    if (isFault(value)) return value;
    isFrozen ??= Object.isFrozen((link.unchecked ?? struct)(value as Fields));
    if (cleared) for (const name of cleared) (value as Record<string, unknown>)[name] = undefined;
    if (isFrozen) Object.freeze(value);
    return (link.checks && guarded(check, value, depth)) ?? value;
  }

  function write(value: Fields, depth: number): unknown {
    const data: Record<string, unknown> = {};
    if (!dialect.addTag) data[plan.tagKey] = plan.tag;
    for (const {
      name,
      keys,
      plan: { encode },
      required,
      isSecret,
    } of fields) {
      const item = value[name];
      const written = encode(item, depth);
      // Such a value is older than the field, which should get its default rather than `undefined`.
      const isLacking = item === undefined && !(name in value);
      if (isFault(written)) {
        written.isSecret ||= isSecret;
        const advice = `If the value is older than the field, pass it through decode or ${tag}.struct()`;
        return gather(undefined, name, isLacking ? refuse(`this field is missing. ${advice}`) : written);
      }
      if (written !== ABSENT && (required || !isLacking)) data[keys[0]!] = written;
    }
    return data;
  }

  const resume = reader(false);
  const readQuickly = nested(reader(true));
  const plan: ClassPlan = {
    type,
    tag,
    tagKey: dialect.tagKey,
    tagIn,
    fields: layOut,
    caseOf: caseFinder(type),
    resume,
    finish,
    read: nested(resume),
    write: nested(write),
    encode(value, depth) {
      const own = tagOf(value)!;
      if (abstract || (own !== tag && !was.includes(own))) return encodeRelative(plan, value, depth);
      layOut();
      return plan.write(own === tag ? (value as Fields) : struct(value as Fields), depth);
    },
    decode(raw, depth) {
      // The first test is much the quicker, and nearly all data passes it.
      if ((raw as Fields | undefined)?.constructor !== Object && !isPlainObject(raw))
        return expected(`an object of class ${tag}`, raw);
      let data = raw as Fields;
      if (!fields) layOut();
      if (compounds && isReady(data, fields, plan)) return readQuickly(data, depth);
      for (const upgrade of upgrades[0] && isOwn(data) ? upgrades : []) {
        // Each hook gets a copy, so one that assigns to it leaves the caller's data alone.
        data = upgrade({ ...data }, depth) as Fields;
        if (!isPlainObject(data))
          return isFault(data) ? data : expected(`an @upgrade of ${tag} to return an object`, data);
      }
      return !abstract && isOwn(data) ? plan.read(data, depth) : decodeRelative(plan, data, depth);
    },
  };
  return plan;
}

function keyIn(data: Fields, keys: string[]): string {
  return (keys[1] && keys.find((key) => ownEntry(data, key) !== undefined)) ?? keys[0]!;
}

/** Whether the data has just the fields, in their order, with valid scalars. `for…in` is faster than reading each by name. */
function isReady(data: Fields, fields: FieldPlan[], plan: ClassPlan): boolean {
  let count = 0;
  for (const key in data) {
    if (!Object.prototype.hasOwnProperty.call(data, key)) return false;
    const item = data[key];
    const field = count < fields.length && fields[count]!.name === key ? fields[count] : undefined;
    if (field ? !fitsScalar(item, field.plan.scalar) : key !== plan.tagKey || item !== plan.tag) return false;
    if (field) count++;
  }
  return count === fields.length;
}

function fitsScalar(item: unknown, kind: string | undefined): boolean {
  if (kind === undefined) return item !== undefined;
  // Each `typeof` meets a constant, which is much faster than comparing its result.
  if (typeof item === "string") return kind === "string";
  if (typeof item === "number") return kind === "number" && Number.isFinite(item);
  return typeof item === "boolean" && kind === "boolean";
}
