import type {
  EnumerationShape,
  ObjectShape,
  ProductShape,
  TupleShape,
} from "../../helpers/typeclasses/format/shapes.ts";
import { type Collection, methodFinder } from "../values/by-value.ts";
import { type Fields, isRecord, tagOf } from "../values/kinds.ts";
import { inTurn, methodByValue, propertyMethods } from "../values/shapes.ts";
import {
  inBraces,
  label,
  showArray,
  showItems,
  showKeyed,
  showMap,
  type ShowOf,
  showPrimitive,
  showRecord,
  showSet,
} from "./values.ts";

export function showFields(shape: ProductShape): ShowOf {
  shape.handlesSubclasses = true;
  return (value) => {
    if (tagOf(value) !== shape.name) return (shape.subclasses.caseOf(value).instance.show as ShowOf)(value);
    const fields = showItems(
      value,
      shape.fields,
      ({ name, instance }) => `${label(name)}: ${(instance.show as ShowOf)((value as Fields)[name])}`,
    );
    return `${shape.name} ${inBraces(fields)}`;
  };
}

export function showProperties(typeClass: object, shape: ObjectShape): ShowOf {
  const at = propertyMethods<ShowOf>(typeClass, shape, "show");
  return (value) =>
    isRecord(value) ? showKeyed(value, at) : methodByValue<ShowOf>(typeClass, "show")(value);
}

export function showTuple(shape: TupleShape): ShowOf {
  return (value) => showArray(value as unknown[], inTurn(shape, "show", value as unknown[]) as ShowOf);
}

export function showEntries({ entries }: EnumerationShape): ShowOf {
  return (value) => entries.find((entry) => entry.value === value)?.name ?? showPrimitive(value);
}

const COLLECTIONS: Record<Collection, (collection: never, values: ShowOf, keys: ShowOf) => string> = {
  Array: showArray,
  Set: showSet,
  Map: showMap,
  Record: showRecord,
};

/** `search` is the usual call by value. */
export function showUntyped<T>(typeClass: object, search: ShowOf<T>): ShowOf {
  const find = methodFinder(typeClass, "show");
  const show: ShowOf = (value) => {
    const found = find(value) ?? search;
    return typeof found === "string"
      ? COLLECTIONS[found](value as never, show, show)
      : (found as ShowOf)(value);
  };
  return show;
}
