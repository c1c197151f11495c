export function ownEntry<Entry>(table: Record<string, Entry> | undefined, key: string): Entry | undefined {
  return table && Object.hasOwn(table, key) ? table[key] : undefined;
}
