import type { Fields } from "../values/kinds.ts";
import { enter, leave } from "../values/nesting.ts";
import type { Parts, Step, Walk } from "../walk/walk.ts";

export function showPrimitive(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  return Object.is(value, -0) ? "-0" : String(value);
}

export function showDate(date: Date): string {
  return `Date(${Number.isNaN(date.getTime()) ? "invalid" : date.toISOString()})`;
}

export function showFields(tag: string): ReturnType<Walk<string>["fields"]> {
  return (value, _, names, steps) => {
    const items = names.map((name) => value[name]);
    return `${tag} ${labelled(
      names,
      showItems(value, items, (index) => steps[index]!),
    )}`;
  };
}

export function showArray(items: readonly unknown[], _: unknown, at: Parts<string>): string {
  return `[${showItems(items, items, (index) => at(index, items.length)).join(", ")}]`;
}

export function showSet(items: ReadonlySet<unknown>, _: unknown, at: Parts<string>): string {
  return `Set ${inBraces(showItems(items, Array.from(items), () => at(0)))}`;
}

export function showMap(map: ReadonlyMap<unknown, unknown>, _: unknown, at: Parts<string>): string {
  const keys = showItems(map, Array.from(map.keys()), () => at(0));
  const values = showItems(map, Array.from(map.values()), () => at(1));
  return `Map ${inBraces(keys.map((key, index) => `${key} => ${values[index]}`))}`;
}

export function showRecord(record: Fields, _: unknown, at: Parts<string>): string {
  const keys = Object.keys(record);
  return labelled(
    keys,
    showItems(record, Object.values(record), (index) => at(keys[index]!)),
  );
}

/** It calls each step itself, since a callback for that would take more of the stack at each level. */
function showItems(
  whole: unknown,
  items: readonly unknown[],
  stepAt: (index: number) => Step<string>,
): string[] {
  enter("Show.show", whole);
  try {
    const texts: string[] = [];
    for (let index = 0; index < items.length; index++) texts.push(stepAt(index)(items[index]));
    return texts;
  } finally {
    leave();
  }
}

function labelled(keys: string[], texts: string[]): string {
  return inBraces(keys.map((key, index) => `${label(key)}: ${texts[index]}`));
}

function inBraces(texts: string[]): string {
  return texts.length === 0 ? "{}" : `{ ${texts.join(", ")} }`;
}

function label(key: string): string {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(key) ? key : JSON.stringify(key);
}
