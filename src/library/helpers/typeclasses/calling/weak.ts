export interface WeakList<Item> {
  add(item: Item): void;
  forEach(visit: (item: Item) => void): void;
}

/** Listeners that must not keep their owners alive, such as a module that has been reloaded. */
export function weakList<Item extends object>(): WeakList<Item> {
  const known = new WeakSet<Item>();
  let references: { deref(): Item | undefined }[] = [];
  let limit = 64;
  return {
    add(item) {
      if (known.has(item)) return;
      known.add(item);
      // Some edge runtimes have no WeakRef.
      const reference = typeof WeakRef === "function" ? new WeakRef(item) : { deref: () => item };
      if (references.push(reference) < limit) return;
      references = references.filter((each) => each.deref());
      limit = references.length * 2 + 64;
    },
    forEach(visit) {
      for (const reference of references) {
        const item = reference.deref();
        if (item) visit(item);
      }
    },
  };
}
