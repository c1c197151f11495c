import { failedChecks } from "../../helpers/classes/checks.ts";
import type { Type } from "../../helpers/types/type.ts";
import type { ClassyClass } from "../../helpers/values/class-format.ts";
import { ownEntry } from "../../helpers/values/own-entry.ts";
import { type Fields, isPlainObject, tagOf } from "../values/kinds.ts";
import { foreign, guarded } from "./borders.ts";
import { call } from "./call.ts";
import { caseFinder, decodeStranger, encodeRelative, linkOf, linksOf } from "./families.ts";
import { Fault, gather, isFault } from "./fault.ts";
import { ABSENT, fieldPlans, missing } from "./fields.ts";
import type { ClassPlan, FieldPlan, Plan } from "./format.ts";
import { markOf, tagIn } from "./mark.ts";
import { enter, leave, MAXIMUM_DEPTH } from "./nested.ts";
import { expected, faultOfIssues, refuse } from "./problems.ts";
import { unmark } from "./unmark.ts";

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
  let names: string[];
  let scalars: Plan["scalar"][];
  let isFrozen: boolean | undefined;
  /** Whether `build` alone makes a value of valid data. */
  let isFlat = false;

  function layOut(): FieldPlan[] {
    if (fields) return fields;
    const own = abstract ? [] : fieldPlans(type);
    fields = dialect.reviseFields?.(plan, own) ?? own;
    names = fields.map(({ name }) => name);
    scalars = fields.map((field) => field.plan.scalar);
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

  /**
   * With `compounds` for `list`, the value is built from the data, and holds raw data in those until they are read.
   * `done` has the results of the first fields, where generated code has got so far.
   */
  function read(data: Fields, depth: number, list = fields, done?: unknown[]): unknown {
    const known = enter(read, data, depth);
    if (known) return known;
    const isQuick = list !== fields;
    const given: Record<string, unknown> = isQuick ? build(data, tag) : {};
    let faults: Fault | undefined;
    let cleared: string[] | undefined;
    let isBuilt = isQuick;
    for (let place = 0; place < list.length; place++) {
      const field = list[place]!;
      const key = isQuick ? field.name : keyIn(data, field.keys);
      const raw = isQuick ? given[key] : ownEntry(data, key);
      let item =
        raw === undefined
          ? ABSENT
          : done && place < done.length
            ? done[place]
            : field.plan.decode(raw, depth + 1);
      if (item === undefined || item === ABSENT || isFault(item)) {
        item = settled(field, tag, raw, item, depth + 1);
        if (isFault(item)) {
          faults = gather(faults, key, item, place);
          if (call.room < 1) break;
        }
        // `build` takes `undefined` for "not given", so such a field is set afterwards.
        if (item === undefined) (cleared ??= []).push(field.name);
        if (item === ABSENT) isBuilt = false;
        item = item === ABSENT ? undefined : (item ?? null);
      }
      given[field.name] = item;
    }
    const value = faults ?? (isBuilt ? given : guarded(buildFrom, given, depth + 1));
    return leave(read, data, depth, finish(value, depth + 1, cleared));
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
    isFlat = !isFrozen && !link.checks && compounds?.length === 0;
    if (cleared) for (const name of cleared) (value as Record<string, unknown>)[name] = undefined;
    if (isFrozen) Object.freeze(value);
    return (link.checks && guarded(check, value, depth)) ?? value;
  }

  function write(value: Fields, depth: number): unknown {
    const known = enter(write, value, depth);
    if (known) return known;
    const data: Record<string, unknown> = {};
    let faults: Fault | undefined;
    if (!dialect.addTag) data[plan.tagKey] = plan.tag;
    for (let place = 0; place < fields.length && !faults; place++) {
      const field = fields[place]!;
      const item = value[field.name];
      const written = field.plan.encode(item, depth + 1);
      // Such a value is older than the field, which should get its default rather than `undefined`.
      const isLacking = item === undefined && !(field.name in value);
      if (isFault(written))
        faults = gather(undefined, field.name, isLacking ? oldValue(tag) : hidden(field, written));
      else if (written !== ABSENT && (field.required || !isLacking)) data[field.keys[0]!] = written;
    }
    return leave(write, value, depth, faults ?? data);
  }

  function upgraded(raw: Fields, depth: number): unknown {
    let data: unknown = raw;
    for (const upgrade of upgrades) {
      // Each hook gets a copy, so one that assigns to it leaves the caller's data alone.
      data = upgrade({ ...(data as Fields) }, depth);
      if (!isPlainObject(data))
        return isFault(data) ? data : expected(`an @upgrade of ${tag} to return an object`, data);
    }
    return data;
  }

  const plan: ClassPlan = {
    type,
    tag,
    tagKey: dialect.tagKey,
    tagIn,
    fields: layOut,
    caseOf: caseFinder(type),
    resume: (data, depth, done) => read(data, depth, fields, done),
    finish,
    read,
    write,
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
      if (!fields) layOut();
      if (compounds && isReady(raw as Fields, names, scalars, plan))
        return isFlat && depth < MAXIMUM_DEPTH
          ? build(raw as Fields, tag)
          : read(raw as Fields, depth, compounds);
      const data = upgrades[0] && isOwn(raw) ? upgraded(raw as Fields, depth) : raw;
      if (isFault(data)) return data;
      if (!abstract && isOwn(data)) return plan.read(data as Fields, depth);
      const label = markOf(data);
      const found = plan.caseOf(label ?? plan.tagIn(data));
      if (found && label !== undefined) return unmark(found.decode, data, depth + 1);
      // An abstract descendant has upgrades to run, but those of this class have had their turn.
      return found && found.type.name !== tag ? found.decode(data, depth) : decodeStranger(plan, data, depth);
    },
  };
  return plan;
}

/** What becomes of a field that has given no value. */
function settled(field: FieldPlan, tag: string, raw: unknown, item: unknown, depth: number): unknown {
  // For a field that an old value lacked, the first release wrote that mark.
  if (isFault(item) && !field.required && markOf(raw) === "undefined") {
    call.room++;
    return ABSENT;
  }
  if (item === ABSENT && field.required) return missing(field.plan, tag, depth);
  return isFault(item) ? hidden(field, item) : item;
}

function hidden({ isSecret }: FieldPlan, fault: Fault): Fault {
  fault.isSecret ||= isSecret;
  return fault;
}

function oldValue(tag: string): Fault {
  return refuse(
    `this field is missing. If the value is older than the field, pass it through decode or ${tag}.struct()`,
  );
}

function keyIn(data: Fields, keys: string[]): string {
  return (keys[1] && keys.find((key) => ownEntry(data, key) !== undefined)) ?? keys[0]!;
}

/** Whether the data has just the fields, with valid scalars. `for…in` is faster than reading each by name. */
function isReady(data: Fields, names: string[], scalars: Plan["scalar"][], plan: ClassPlan): boolean {
  let count = 0;
  for (const key in data) {
    if (!Object.prototype.hasOwnProperty.call(data, key)) return false;
    const index = count < names.length && key === names[count] ? count : names.indexOf(key);
    if (index >= 0 ? !fitsScalar(data[key], scalars[index]) : key !== plan.tagKey || data[key] !== plan.tag)
      return false;
    if (index >= 0) count++;
  }
  return count === names.length;
}

function fitsScalar(item: unknown, kind: string | undefined): boolean {
  if (kind === undefined) return item !== undefined;
  // Each `typeof` meets a constant, which is much faster than comparing its result.
  if (typeof item === "string") return kind === "string";
  if (typeof item === "number") return kind === "number" && Number.isFinite(item);
  return typeof item === "boolean" && kind === "boolean";
}
