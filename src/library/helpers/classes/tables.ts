import type { Callable, Class, Link, TagReader } from "./link-format.ts";
import { unknownTag } from "./values.ts";

/** V8 keeps this object in fast mode, unlike one from `Object.create(null)`. */
export function newTable<Entry>(): Record<string, Entry> {
  return Object.setPrototypeOf({}, null);
}

/** Dispatches a method through its table, or for up to eight classes through comparisons, which are several times faster. */
export function tableDispatcher(link: Link, method: string, readTag: TagReader): Callable {
  const table: Record<string, Callable> = ((link.tables ??= newTable())[method] = newTable());
  const lookUp: Callable = (tag, self, ...args) =>
    (table[tag as string] ?? unknownTag(link.tag, method, self))(self, ...args);
  const tags: string[] = [];
  // V8 inlines through a property that is never assigned again, so each new `run` comes on a new prototype.
  const cell: { run: Callable } = Object.create({ run: lookUp });
  (link.onSubclass ??= []).push(({ __classy__: { tag, abstract } }: Class) => {
    if (tags.length > 8) return;
    if (!abstract && !tags.includes(tag)) tags.push(tag);
    const run =
      tags[0] && !tags[8]
        ? compareTags(
            tags,
            tags.map((each) => table[each]!),
            lookUp,
          )
        : lookUp;
    Object.setPrototypeOf(cell, { run });
  });
  return (self, ...args) => cell.run(readTag(self), self, ...args);
}

/** Where V8 inlines the result, it folds the tags and the functions, and what is left is a `switch`. */
// prettier-ignore
export function compareTags(
  [tag1, tag2 = tag1, tag3 = tag1, tag4 = tag1, tag5 = tag1, tag6 = tag1, tag7 = tag1, tag8 = tag1]: string[],
  [run1, run2, run3, run4, run5, run6, run7, run8]: Callable[],
  otherwise: Callable,
): Callable {
  return (tag, ...args) =>
    tag === tag1 ? run1!(...args) :
    tag === tag2 ? run2!(...args) :
    tag === tag3 ? run3!(...args) :
    tag === tag4 ? run4!(...args) :
    tag === tag5 ? run5!(...args) :
    tag === tag6 ? run6!(...args) :
    tag === tag7 ? run7!(...args) :
    tag === tag8 ? run8!(...args) :
    otherwise(tag, ...args);
}
