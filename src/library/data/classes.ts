// What a link knows of classes, without reading a type.
import type { ClassyClass } from "../helpers/values/class-format.ts";
import { classOfTag, skipsField } from "../helpers/values/families.ts";
import { refuse } from "../helpers/values/refuse.ts";
import type { DataLink } from "./link.ts";

/** The class with this tag, if it or an ancestor has an entry. */
export function enteredClass({ name, entries, roots }: DataLink, tag: string): ClassyClass | undefined {
  let found: ClassyClass | undefined;
  roots.get(tag)?.forEach((root) => {
    const member = classOfTag(entries.get(root)!.owner, tag);
    if (found && member && member.__classy__.origin?.() !== found.__classy__.origin?.())
      refuse(`There are two ${name} instances for ${tag}. Give one class its own tag`);
    found = member ?? found;
  });
  return found;
}

/** What Eq skips, so do Ord and Hash. */
export function isSkipped(link: DataLink, owner: ClassyClass, field: string): boolean {
  return skipsField(owner, field, (typeClass) => {
    const own = (typeClass as { __classy__: { data?: DataLink } }).__classy__;
    return [link, link.superclass].includes(own.data ?? (own as DataLink));
  });
}

/** Makes a thing once for each key, until the link forgets its answers. `owner` tells one caller's keys from another's. */
export function remembered<Value>(link: DataLink, owner: object, key: object, make: () => Value): Value {
  if (!link.known.has(owner)) link.known.set(owner, new WeakMap());
  const table = link.known.get(owner) as WeakMap<object, Value>;
  if (!table.has(key)) table.set(key, make());
  return table.get(key)!;
}
