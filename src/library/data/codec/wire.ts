import type { Link } from "../../helpers/classes/link-format.ts";
import { acceptor } from "../../helpers/types/acceptor.ts";
import { classType } from "../../helpers/types/simple-types.ts";
import { typeName } from "../../helpers/types/type-name.ts";
import type { ClassyClass } from "../../helpers/values/class-format.ts";
import { classOfTag } from "../../helpers/values/families.ts";
import { ownEntry } from "../../helpers/values/own-entry.ts";
import { abort, foreign } from "../json/borders.ts";
import { linkOf, linksOf } from "../json/families.ts";
import { gather, isFault } from "../json/fault.ts";
import type { FieldPlan, ObjectPlan, Plan } from "../json/format.ts";
import { PLAIN } from "../json/plain.ts";
import { expected, refuse } from "../json/problems.ts";
import { type Fields, isDate, isNothing, tagOf } from "../values/kinds.ts";
import type { ConvertedPlan, Wire, WiredPlan, Wiring } from "./format.ts";
import {
  checkWire,
  checkWires,
  type ClassWire,
  type FieldConversion,
  type WireOptions,
} from "./wire-options.ts";

/** The key under which the rest passes through the class's own reader and writer. */
const REST = "\0rest";

/** Says how a class and its subclasses are written, for the option `classes` of `codec`. */
export function wire<Value>(
  owner: { is(value: unknown): value is Value },
  options: NoInfer<WireOptions<Value>>,
): Wire {
  const made = { owner, options, combine } as unknown as ClassWire;
  checkWire(made);
  return made;
}

function combine(given: readonly Wire[], keyOf: (field: string) => string): Wiring {
  const wires = given as readonly ClassWire[];
  checkWires(wires);
  const byTag = new Map(wires.map(({ owner, options }) => [owner.__classy__.tag, options]));

  /** Those of its ancestors, with the nearest winning. */
  function optionsOf(links: Link[]): WireOptions {
    return links.reduceRight((all: WireOptions, { tag }) => {
      const own = byTag.get(tag) ?? {};
      return {
        tagKey: own.tagKey ?? all.tagKey,
        tag: own.tag,
        names: { ...all.names, ...own.names },
        fields: { ...all.fields, ...own.fields },
        omit: [...(all.omit ?? []), ...(own.omit ?? [])],
        rest: own.rest ?? all.rest,
        extra: { ...all.extra, ...own.extra },
        exact: own.exact ?? all.exact,
      };
    }, {});
  }

  /** The class that one with this tag is written as, where the plan's class is declared. */
  function writtenAs({ type }: Plan, tag: unknown): string | undefined {
    const member = typeof tag === "string" && classOfTag(type.value as ClassyClass, tag);
    if (!member) return undefined;
    const links = linksOf(classType(member));
    const exact = links.filter(
      (link, index) =>
        link.tag in linkOf(type).family && !link.abstract && optionsOf(links.slice(index)).exact,
    );
    return exact.at(-1) === links[0] ? undefined : exact.at(-1)?.tag;
  }

  return {
    revise(plan) {
      const links = linksOf(plan.type);
      const { tagKey = plan.tagKey, tag = plan.tag, omit } = optionsOf(links);
      const relatives = wires.filter(({ owner }) =>
        links.some(({ family }) => owner.__classy__.tag in family),
      );
      if (!relatives[0]) return;
      const { caseOf, encode } = plan;
      Object.assign(plan, { tagKey, tag, tagIn: tagReader(tagKey, relatives) });
      const hasExact = relatives.some(({ options }) => options.exact);
      plan.caseOf = (name) => {
        const found = hasExact && writtenAs(plan, name) ? undefined : caseOf(name);
        if (((found as Partial<WiredPlan> | undefined)?.tagKey ?? tagKey) !== tagKey)
          abort(
            `wire: ${found!.type.name} has another tagKey than ${plan.type.name}. Give it to the root of the family`,
          );
        return found;
      };
      if (hasExact) {
        plan.encode = (value, depth) => {
          const exact = writtenAs(plan, tagOf(value));
          return encode(exact ? { ...(value as Fields), __struct__: exact } : value, depth);
        };
      }
      const needed = !links[0]!.abstract && omit!.find((name) => links[0]!.defaults[name] === undefined);
      if (needed)
        plan.decode = () =>
          abort(`wire: ${plan.type.name} cannot be decoded, as its omitted field ${needed} has no default`);
    },

    reviseFields(plan: WiredPlan, own) {
      const { names, fields: conversions, omit, rest, extra } = optionsOf(linksOf(plan.type));
      const fields = own.filter(({ name }) => !omit!.includes(name));
      for (const field of fields) {
        const conversion = ownEntry(conversions, field.name);
        field.keys[0] = ownEntry(names, field.name) ?? field.keys[0]!;
        if (conversion) field.plan = convertedPlan(`${plan.type.name}.${field.name}`, field.plan, conversion);
      }
      plan.extra = Object.keys(extra!);
      if (plan.extra.includes(plan.tagKey))
        abort(`wire: the extra key ${plan.tagKey} of ${plan.type.name} is the tagKey`);
      plan.ignored = Object.keys(linkOf(plan.type).defaults)
        .filter((name) => !fields.some((field) => field.name === name))
        .map((name) => ownEntry(names, name) ?? keyOf(name))
        .filter((key) => !fields.some(({ keys }) => keys.includes(key)));
      const holder = fields.find(({ name }) => name === rest);
      if (holder) gatherRest(plan, fields, holder);
      if (plan.extra.length > 0) addExtra(plan, extra!);
      return fields;
    },
  };
}

/** From the tag in the data to the class's own. One that is unknown becomes a string, which a `@fallback` can take. */
function tagReader(tagKey: string, relatives: readonly ClassWire[]): (data: unknown) => unknown {
  const tagged = relatives.filter(({ options }) => options.tag !== undefined);
  const names = new Map<unknown, string>(
    tagged.map(({ owner, options }) => [options.tag, owner.__classy__.tag]),
  );
  const replaced = new Set<unknown>(tagKey === PLAIN.tagKey ? [] : names.values());
  const types = new Set<string>(tagged.map(({ options }) => typeof options.tag));
  return (data) => {
    const written = (data as Fields | undefined)?.[tagKey];
    if (written === undefined) return (data as Fields | undefined)?.__struct__;
    if (names.has(written)) return names.get(written);
    if (typeof written === "string") return replaced.has(written) ? 0 : written;
    return types.has(typeof written) ? `\0${written as number}` : written;
  };
}

function convertedPlan(name: string, { type }: Plan, conversion: FieldConversion<unknown>): ConvertedPlan {
  const accepts = acceptor(type);
  const allowsNull = type.kind === "union" && accepts(null);
  const [decode, encode] = [
    foreign((data) => conversion.decode(data)),
    foreign((value) => conversion.encode(value)),
  ];
  return {
    type: { ...type, kind: "dynamic" },
    instance: conversion,
    conversion: { name, allowsNull, jsonSchema: conversion.jsonSchema },
    encode: (value, depth) => (allowsNull && isNothing(value) ? null : encode(value, depth)),
    decode(data, depth) {
      const value = allowsNull && data === null ? data : decode(data, depth);
      const isValid = isFault(value) || (accepts(value) && !(isDate(value) && Number.isNaN(value.getTime())));
      return isValid ? value : expected(`data for a value of type ${typeName(type)}`, data);
    },
  };
}

function gatherRest(plan: WiredPlan, fields: FieldPlan[], holder: FieldPlan): void {
  if (!(holder.plan as ObjectPlan).type.index)
    abort(`wire: the field ${holder.name} of ${plan.type.name} must be a Record, to hold the rest`);
  holder.keys = [REST];
  plan.rest = holder;
  const { read, write } = plan;
  const own = new Set([
    plan.tagKey,
    PLAIN.tagKey,
    ...fields.flatMap(({ keys }) => keys).filter((key) => key !== REST),
  ]);
  const isRest = (key: string): boolean =>
    !own.has(key) && !plan.extra!.includes(key) && !plan.ignored!.includes(key);
  plan.read = (data, depth) => {
    const entries = Object.entries(data);
    const rest = Object.fromEntries(entries.filter(([key]) => isRest(key)));
    const value = read(
      { ...Object.fromEntries(entries.filter(([key]) => own.has(key))), [REST]: rest },
      depth,
    );
    if (isFault(value)) flatten(value, 2);
    return value;
  };
  plan.write = (value, depth) => {
    const written = write(value, depth);
    if (isFault(written)) return written;
    const { [REST]: rest = {}, ...data } = written as Record<string, Fields>;
    const taken = Object.keys(rest).find((key) => !isRest(key));
    if (taken === undefined) return { ...data, ...rest };
    return gather(
      undefined,
      holder.name,
      gather(undefined, taken, refuse(`${plan.type.name} has this key already`)),
    );
  };
}

/** The keys of the rest are the object's own, so the path has no step for it. */
function flatten({ parts = [] }: { parts?: [unknown, object][] }, levels: number): void {
  for (const part of parts) {
    if (part[0] === REST) part[0] = undefined;
    else if (part[0] === undefined && levels > 0) flatten(part[1], levels - 1);
  }
}

function addExtra(plan: WiredPlan, extra: NonNullable<WireOptions["extra"]>): void {
  const { write } = plan;
  const computed = Object.entries(extra).map(([key, compute]) => [key, foreign(compute)] as const);
  plan.write = (value, depth) => {
    const written = write(value, depth);
    if (isFault(written)) return written;
    const data = { ...(written as Fields) };
    for (const [key, compute] of computed) {
      const item = compute(value, depth);
      if (isFault(item)) return gather(undefined, key, item);
      if (item !== undefined) data[key] = item;
    }
    return data;
  };
}
