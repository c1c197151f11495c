import type { TypeClassLink } from "../../helpers/typeclasses/format/links.ts";
import type { ProductShape, SumShape } from "../../helpers/typeclasses/format/shapes.ts";
import { resolveTypes } from "../../helpers/typeclasses/resolving/summon.ts";
import type { ObjectType, Type, VariadicType } from "../../helpers/types/type.ts";
import { unwound } from "../json/codec.ts";
import type { Dialect } from "../json/dialect.ts";
import { abort } from "../json/error.ts";
import { inferredType } from "../json/fields.ts";
import { shapes } from "../json/shapes.ts";

/** A generic type that grows as it recurs has no end, and shows nothing new after this many rounds. */
export const ROUNDS = 8;

/** Checks each class once. One that loads after the codec was made is checked when its first value comes. */
export function inspector(link: TypeClassLink, { tagKey, markKey }: Dialect): (shape: ProductShape) => void {
  const passed = new WeakSet<ProductShape>();
  let latest: ProductShape | undefined;
  return (shape) => {
    // The items of an array are mostly of one class.
    if (shape === latest) return;
    if (passed.has(shape)) return void (latest = shape);
    for (const field of shape.fields) {
      const refuse = (problem: string): never =>
        abort(new TypeError(`codec: the field ${field.name} of ${shape.name} ${problem}`));
      if (field.name === tagKey) refuse("has the name of the tagKey. Choose another tagKey");
      if (field.name === markKey) refuse("has a reserved name. Rename it");
      const inferred = inferredType(link, field);
      if (!field.annotated && !(inferred && isWhole(inferred))) {
        refuse(
          "would not be checked, as its default does not show its whole type. Annotate it, with unknown if any data will do",
        );
      }
      const text = partsOf(field.type).find(({ unfollowed }) => unfollowed)?.unfollowed;
      if (text) {
        refuse(
          `would not be checked, as the type ${text} cannot be followed. Declare it in that file, or put a class or a schema in a hole`,
        );
      }
    }
    passed.add(shape);
  };
}

function isWhole({ kind, name, args, value }: Type): boolean {
  if (kind === "class")
    return !(value as { __classy__: { parameters?: string[] } }).__classy__.parameters?.length;
  return args.length > 0 || !["Array", "Set", "Map", "Record"].includes(name);
}

/** Inspects every class that the instance leads to. */
export function checkReachable(
  link: TypeClassLink,
  root: object,
  inspect: (shape: ProductShape) => void,
): void {
  const seen = new Set<object>();
  const open: string[] = [];

  function visit(instance: object | undefined): void {
    const shape = instance && shapes.get(instance);
    if (!shape || seen.has(shape) || isWornOut(open, shape.type)) return;
    seen.add(shape);
    open.push(shape.type.name);
    if (shape.type.kind !== "class") visitClassesIn(shape.type);
    else if (isProduct(shape)) {
      inspect(shape);
      for (const field of shape.fields) visitClassesIn(inferredType(link, field) ?? field.type);
    }
    if (shape.type.kind === "class") {
      for (const each of (isProduct(shape) ? shape.subclasses : (shape as SumShape)).cases)
        visit(each.instance);
    }
    open.pop();
  }

  function visitClassesIn(type: Type): void {
    for (const part of partsOf(type)) if (part.kind === "class") visit(resolveTypes(link, [part]).instance);
  }

  visit(root);
}

export function isProduct(shape: object): shape is ProductShape {
  return "fields" in shape;
}

function isWornOut(open: string[], { name }: Type): boolean {
  return name !== "" && open.filter((each) => each === name).length >= ROUNDS;
}

/** The type and all inside it, down to classes. A class's arguments count only where its fields use them. */
function partsOf(root: Type): Type[] {
  const parts = new Set<Type>();
  const open: string[] = [];
  const visit = (given: Type | undefined): void => {
    if (!given || isWornOut(open, given)) return;
    const type = unwound(given);
    if (parts.has(type)) return;
    parts.add(type);
    if (type.kind === "class") return;
    const {
      properties = [],
      index,
      items = [],
      rest,
      last = [],
    } = type as Partial<Omit<ObjectType, "kind"> & Omit<VariadicType, "kind">>;
    open.push(/object|recursive/.test(given.kind) ? given.name : "");
    [
      ...type.args,
      ...properties.map((each) => each.type),
      index?.key,
      index?.type,
      ...items,
      rest,
      ...last,
    ].forEach(visit);
    open.pop();
  };
  visit(root);
  return Array.from(parts);
}
