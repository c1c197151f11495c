import { enter, leave } from "../values/nesting.ts";

export type ShowOf<T = unknown> = (value: T) => string;

export function showPrimitive(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  return Object.is(value, -0) ? "-0" : String(value);
}

export function showDate(date: Date): string {
  return `Date(${Number.isNaN(date.getTime()) ? "invalid" : date.toISOString()})`;
}

export function showArray<T>(items: readonly T[], show: ShowOf<T>): string {
  return `[${showItems(items, items, show)}]`;
}

export function showSet<T>(items: ReadonlySet<T>, show: ShowOf<T>): string {
  return `Set ${inBraces(showItems(items, items, show))}`;
}

export function showMap<K, V>(map: ReadonlyMap<K, V>, showValue: ShowOf<V>, showKey: ShowOf<K>): string {
  return `Map ${inBraces(showItems(map, map, ([key, value]) => `${showKey(key)} => ${showValue(value)}`))}`;
}

export function showRecord<T>(record: Readonly<Record<string, T>>, show: ShowOf<T>): string {
  return showKeyed(record, () => show);
}

export function showKeyed<T>(record: Readonly<Record<string, T>>, at: (key: string) => ShowOf<T>): string {
  return inBraces(
    showItems(record, Object.keys(record), (key) => `${label(key)}: ${at(key)(record[key] as T)}`),
  );
}

export function showItems<T>(whole: unknown, items: Iterable<T>, show: ShowOf<T>): string {
  enter("Show.show", whole);
  try {
    const texts: string[] = [];
    for (const item of Array.from(items)) texts.push(show(item));
    return texts.join(", ");
  } finally {
    leave();
  }
}

export function inBraces(text: string): string {
  return text === "" ? "{}" : `{ ${text} }`;
}

export function label(key: string): string {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(key) ? key : JSON.stringify(key);
}
