import type { Instance } from "../format/links.ts";

export interface Memo {
  instance?: Instance;
  next?: WeakMap<Instance, Memo>;
}

/** The place for the one instance that is built from exactly these other instances. */
export function memoFor(root: Memo, instances: Instance[]): Memo {
  let memo = root;
  for (const instance of instances) {
    const next = (memo.next ??= new WeakMap());
    if (!next.has(instance)) next.set(instance, {});
    memo = next.get(instance)!;
  }
  return memo;
}
