import type { Callable, Link, Value } from "./link-format.ts";
import { unknownTag } from "./values.ts";

/** An empty table for each method. V8 keeps these objects in fast mode, unlike those from `Object.create(null)`. */
export function newTables<Entry>(...methods: string[]): Record<string, Entry> {
  const tables = Object.setPrototypeOf({}, null);
  for (const method of methods) tables[method] = newTables();
  return tables;
}

export function tableOf(owner: Link, method: string): Record<string, Callable> {
  return ((owner.tables ??= newTables())[method] ??= newTables());
}

export function tableDispatcher(table: Record<string, Callable>, root: string, method: string): Callable {
  return (self, ...args) =>
    (table[(self as Value)?.__struct__] ?? unknownTag(root, method, self))(self, ...args);
}
