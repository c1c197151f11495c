import { type Fields, isPlainObject, tagOf } from "../../data/values/kinds.ts";
import type { ProductShape } from "../../helpers/typeclasses/format/shapes.ts";
import { type Codec, decodeWith, typeServedBy } from "./codec.ts";
import { dialect, tagIn } from "./dialect.ts";
import { close, expected, gather, type JsonError, located, open, path, refuse, unknownKey } from "./error.ts";
import { decodeRelative, encodeRelative, linksOf } from "./families.ts";
import { fieldCodec } from "./fields.ts";
import { markOf } from "./mark.ts";
import type { JsonValue } from "./value.ts";

/** What is worked out on first use, when recursive types are complete. */
interface Plan {
  names: string[];
  codecs: Codec[];
  /** For each field whose data is its value, what `typeof` gives for it. */
  scalars: (string | undefined)[];
  /** The indexes of the other fields. */
  compounds: number[];
  earlierTags: unknown[];
  earlierNames: string[][];
  upgrades: ((data: Fields) => unknown)[];
}

export function productCodec<T>(typeClass: object, shape: ProductShape): Codec<T> {
  const { name: tag, fields, struct } = shape;
  let plan: Plan | undefined;
  let isFrozen: boolean | undefined;
  shape.handlesSubclasses = true;

  function encode(value: unknown): JsonValue {
    if (tagOf(value) !== tag) return encodeRelative(shape.subclasses, value);
    dialect.inspect?.(shape);
    const { names, codecs } = (plan ??= planFor(typeClass, shape));
    const level = open(value);
    let name = "";
    try {
      const data: Record<string, JsonValue> = {};
      data[dialect.tagKey] = tag;
      for (let index = 0; index < names.length; index++) {
        path[level] = name = names[index]!;
        const item = (value as Fields)[name];
        data[name] = codecs[index]!.encode(item);
        // The value is older than the field, which should get its default rather than `undefined`.
        if (item === undefined && !(name in (value as Fields)) && !fields[index]!.required) delete data[name];
      }
      return data;
    } catch (error) {
      if (!(name in (value as Fields))) refuseOldValue(tag);
      throw located(error);
    } finally {
      close();
    }
  }

  function decode(raw: unknown): unknown {
    if (!isData(raw)) expected(`an object of class ${tag}`, raw);
    dialect.inspect?.(shape);
    plan ??= planFor(typeClass, shape);
    if (plan.upgrades.length > 0 || !hasValidScalars(raw, tag, plan)) return decodeFields(raw, plan);
    const value = struct(raw);
    if (plan.compounds.length === 0) return value;
    if ((isFrozen ??= Object.isFrozen(value))) return decodeFields(raw, plan);
    // The value has its scalars, and raw data in its other fields, which is the quickest way to build it.
    const { names, codecs, compounds } = plan;
    let faults: JsonError | undefined;
    const level = open(raw);
    try {
      for (let step = 0; step < compounds.length; step++) {
        const name = (path[level] = names[compounds[step]!]!);
        try {
          value[name] = codecs[compounds[step]!]!.decode(value[name]);
        } catch (error) {
          faults = gather(faults, error);
        }
      }
    } finally {
      close();
    }
    if (faults) throw faults;
    return value;
  }

  function decodeFields(raw: Fields, plan: Plan): unknown {
    const { names, codecs, earlierNames, upgrades } = plan;
    const data = upgrades.length > 0 && isOwn(raw, tag, plan) ? upgraded(raw, tag, upgrades) : raw;
    if (!isOwn(data, tag, plan)) return decodeRelative(shape.subclasses, data);

    const given: Record<string, unknown> = {};
    let faults: JsonError | undefined;
    let cleared: string[] | undefined;
    const level = open(raw);
    try {
      for (let index = 0; index < names.length; index++) {
        const name = names[index]!;
        let item = ownValue(data, name);
        path[level] = name;
        for (let at = 0; item === undefined && at < earlierNames[index]!.length; at++) {
          item = ownValue(data, earlierNames[index]![at]!);
          if (item !== undefined) path[level] = earlierNames[index]![at]!;
        }
        try {
          if (item === undefined) {
            if (fields[index]!.required) refuseMissing(tag);
          } else if ((item = decodeWith(codecs[index]!, item)) === undefined) {
            (cleared ??= []).push(name);
            item = null;
          }
        } catch (error) {
          // For a field that an old value lacked, the first release wrote that mark.
          if (markOf(item) === "undefined" && !fields[index]!.required) item = undefined;
          else faults = gather(faults, error);
        }
        given[name] = item;
      }
      if (dialect.refusesUnknownKeys) {
        for (const key of Object.keys(data)) {
          if (!isKnown(key, plan)) faults = gather(faults, unknownKey(tag, [...path.slice(0, level), key]));
        }
      }
    } finally {
      close();
    }
    if (faults) throw faults;
    return cleared ? withUndefined(struct(given), cleared) : struct(given);
  }

  return { encode, decode } as Codec<T>;
}

function planFor(typeClass: object, { fields, type }: ProductShape): Plan {
  const links = linksOf(type);
  const { was = [], renamed = {} } = links[0]!;
  const codecs = fields.map((field) => fieldCodec(typeClass, field));
  const scalars = codecs.map(scalarOf);
  const upgrades = links.reverse().flatMap((link) => link.upgrades ?? []);
  return {
    names: fields.map(({ name }) => name),
    codecs,
    scalars,
    compounds: scalars.flatMap((kind, index) => (kind ? [] : index)),
    earlierTags: was,
    earlierNames: fields.map(({ name }) => (Object.hasOwn(renamed, name) ? renamed[name]! : [])),
    upgrades,
  };
}

/** Only the prelude has an instance for these three, since a second one is an error. */
function scalarOf(codec: Codec): string | undefined {
  const type = typeServedBy(codec);
  return type?.kind === "builtin"
    ? ["string", "number", "boolean"].find((name) => name === type.name)
    : undefined;
}

/** The first test is much the quicker, and nearly all data passes it. */
function isData(data: unknown): data is Fields {
  return (data as Fields | null | undefined)?.constructor === Object || isPlainObject(data);
}

function fitsScalar(item: unknown, kind: string | undefined): boolean {
  if (kind === undefined) return item !== undefined && markOf(item) === undefined;
  // Each `typeof` meets a constant, which is much faster than comparing its result.
  if (typeof item === "string") return kind === "string";
  if (typeof item === "number") return kind === "number" && Number.isFinite(item);
  return typeof item === "boolean" && kind === "boolean";
}

/** Whether the data has just the fields, with valid scalars and no marks. `for…in` is faster than reading each by name. */
function hasValidScalars(data: Fields, tag: string, { names, scalars }: Plan): boolean {
  let count = 0;
  for (const key in data) {
    if (!Object.prototype.hasOwnProperty.call(data, key)) return false;
    const index = count < names.length && key === names[count] ? count : names.indexOf(key);
    if (index >= 0 ? !fitsScalar(data[key], scalars[index]) : key !== dialect.tagKey || data[key] !== tag)
      return false;
    if (index >= 0) count++;
  }
  return count === names.length;
}

/** Data that another program wrote has no tag, and is taken to be of this very class. */
function isOwn(data: Fields, tag: string, { earlierTags }: Plan): boolean {
  const written = tagIn(data);
  return written === undefined
    ? markOf(data) === undefined
    : written === tag || earlierTags.includes(written);
}

function isKnown(key: string, { names, earlierNames }: Plan): boolean {
  return (
    key === dialect.tagKey || names.includes(key) || earlierNames.some((earlier) => earlier.includes(key))
  );
}

function ownValue(data: Fields, key: string): unknown {
  return Object.hasOwn(data, key) ? data[key] : undefined;
}

/** Each hook gets a copy, so one that assigns to it leaves the caller's data alone. */
function upgraded(raw: Fields, tag: string, upgrades: Plan["upgrades"]): Fields {
  try {
    return upgrades.reduce((data, upgrade) => {
      const next = upgrade({ ...data });
      return isPlainObject(next) ? next : expected(`an @upgrade of ${tag} to return an object`, next);
    }, raw);
  } catch (error) {
    throw located(error);
  }
}

/** `struct` takes `undefined` for "not given", so these fields are set afterwards. */
function withUndefined(value: Fields, names: string[]): Fields {
  const copy = { ...value };
  for (const name of names) copy[name] = undefined;
  return Object.isFrozen(value) ? Object.freeze(copy) : copy;
}

// These two stand apart because a method whose text has the word "this" gets bound, which slows each call.

function refuseMissing(tag: string): never {
  return refuse(`${tag} requires this field, but it is missing`);
}

function refuseOldValue(tag: string): never {
  return refuse(
    `this field is missing. If the value is older than the field, pass it through decode or ${tag}.struct()`,
  );
}
