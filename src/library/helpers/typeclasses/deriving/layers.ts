import { relativeArguments } from "../../types/described-fields.ts";
import { isNothingType } from "../../types/kinds.ts";
import { readType } from "../../types/read-type.ts";
import { typeName } from "../../types/type-name.ts";
import type { ObjectType, RecursiveType, Type, VariadicType } from "../../types/type.ts";
import type { ClassyClass, Methods } from "../../values/class-format.ts";
import type { Instance, TypeClassLink } from "../format/links.ts";
import type { DeclaredType, ProductShape } from "../format/shapes.ts";
import { resolveTypes } from "../resolving/summon.ts";
import { boundMethods } from "./hook.ts";

/** A field of a class, in which the class's last type parameter, its item, may stand. */
export interface Holder {
  link: TypeClassLink;
  derive: NonNullable<TypeClassLink["derive"]>;
  /** A type of its own for each type parameter. */
  parameters: Type[];
  /** What the class and its ancestors call the item, to find it in a type that cannot be followed. */
  itemNames: string[];
  /** Whether such a type may have it under yet another name. */
  mayHide: boolean;
  /** Begins an error. */
  subject: string;
}

/** A value that is no class, taken apart as if it were one. */
export interface Parts {
  fields: ProductShape["fields"];
  record: unknown;
  struct(record: Record<string, unknown>): unknown;
}

/** `mapped` gives the type that its layers go by, and may refuse. */
export function withLayers<Field extends object>(
  holder: Holder,
  field: Field,
  type: Type,
  mapped = () => type,
): Field {
  let found: [Instance[] | undefined] | undefined;
  return Object.defineProperties(field, {
    declared: { value: declaredForm(type) },
    layers: { get: () => (found ??= [layersOf(holder, mapped())])[0] },
  });
}

export function declaredForm(type: Type): DeclaredType {
  const name = type.unfollowed ?? (type.name || type.kind);
  return { text: type.unfollowed ?? typeName(type), name, args: type.args.map(declaredForm) };
}

export function holdsItem(holder: Holder, type: Type, seen: Type[] = []): boolean {
  if (type === holder.parameters.at(-1)) return true;
  // A long type is cut short, and the item may be in the rest.
  const mayBeItem = (word: string): boolean =>
    holder.mayHide || word === "…" || holder.itemNames.includes(word);
  if (type.unfollowed?.split(/[^\w$…]+/).some(mayBeItem)) return holder.itemNames.length > 0;
  // The type `this` is the class, with its item.
  if (/\bthis\b(?!\s*:)/.test(type.unfollowed ?? "")) return holder.itemNames.length > 0;
  if (seen.includes(type)) return false;
  seen.push(type);
  const { properties = [], index } = type as ObjectType;
  const { items = [], rest, last = [] } = type as VariadicType;
  const target = type.kind === "recursive" ? (type as RecursiveType).target() : undefined;
  const parts = [
    ...type.args,
    ...properties.map((each) => each.type),
    index?.type,
    ...items,
    rest,
    ...last,
    target,
  ];
  return parts.some((part) => part && holdsItem(holder, part, seen));
}

export function layersOf(holder: Holder, type: Type): Instance[] | undefined {
  if (type === holder.parameters.at(-1)) return [];
  if (!holdsItem(holder, type)) return undefined;
  if (type.kind === "recursive") return layersOf(holder, (type as RecursiveType).target());
  const open = partsReader(holder, type);
  if (open) return [layerOfParts(holder, type, open)];
  const inner = type.args.at(-1);
  const isLast = (args: Type[]): boolean =>
    args.at(-1) === inner && !args.slice(0, -1).some((arg) => holdsItem(holder, arg));
  const refuse = (): never => {
    throw new TypeError(
      `${holder.subject}: ${holder.parameters.at(-1)!.name} cannot be reached in ${declaredForm(type).text}. Write the instance with definst`,
    );
  };
  if (!inner || type.kind === "union" || !isLast(type.args)) refuse();
  const found = resolveTypes(holder.link, [withoutParameters(holder, type)]);
  if (!found.instance) throw new TypeError(`${holder.subject}: ${found.reason()}`);
  // An ancestor's instance maps the ancestor's last argument, which need not be this class's.
  const served = found.candidate?.types[0];
  const ancestor = type.kind === "class" && served?.kind === "class" && (served.value as ClassyClass);
  if (ancestor && served.name !== type.name && !isLast(relativeArguments(type, ancestor))) refuse();
  return [found.instance, ...layersOf(holder, inner!)!];
}

export function withoutParameters(holder: Holder, type: Type): Type {
  if (holder.parameters.includes(type)) return readType("?");
  return type.args.length > 0
    ? { ...type, args: type.args.map((arg) => withoutParameters(holder, arg)) }
    : type;
}

/** For a tuple, an object type, and a type that may be `null` or `undefined`. */
export function partsReader(holder: Holder, type: Type): ((value: unknown) => Parts) | undefined {
  const fieldOf = (name: string, part: Type): Parts["fields"][number] =>
    withLayers(
      holder,
      { name, type: part, required: true, annotated: true },
      part,
    ) as Parts["fields"][number];
  if (type.kind === "tuple") {
    const fields = type.args.map((part, index) => fieldOf(`${index}`, part));
    return (record) => ({ fields, record, struct: (made) => fields.map(({ name }) => made[name]) });
  }
  if (type.kind === "object" && !(type as ObjectType).index) {
    const all = (type as ObjectType).properties.map((each) => ({
      ...each,
      field: fieldOf(each.name, each.type),
    }));
    return (record) => ({
      fields: all.flatMap(({ name, optional, field }) =>
        optional && (record as Methods)[name] === undefined ? [] : [field],
      ),
      record,
      struct: (made) => ({ ...(record as object), ...made }),
    });
  }
  const present = type.args.filter((member) => !isNothingType(member));
  if (type.kind !== "union" || present.length !== 1) return undefined;
  const fields = [fieldOf("value", present[0]!)];
  return (value) =>
    value === null || value === undefined
      ? { fields: [], record: {}, struct: () => value }
      : { fields, record: { value }, struct: (made) => made.value };
}

/** Such a type has no instance, so the hook makes one for each value as it would for a class. */
export function layerOfParts(
  { link, derive }: Holder,
  type: Type,
  open: (value: unknown) => Parts,
): Instance {
  const layer: Instance = {};
  for (const [name, { picks }] of Array.from(link.methods)) {
    if (!picks) continue;
    layer[name] = (...args) => {
      const { fields, record, struct } = open(args[picks[0]!]);
      const self: Instance = {};
      const shape = { name: typeName(type), type, fields, struct } as ProductShape;
      Object.assign(self, link.defaults?.(self), boundMethods(derive(self).product!(shape), self));
      args[picks[0]!] = record;
      return self[name]!(...args);
    };
  }
  return layer;
}
