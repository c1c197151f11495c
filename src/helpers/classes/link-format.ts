/** The public format by which separately compiled modules reach a class. `docs/compatibility.md` describes it. */

export interface Value {
  __struct__: string;
  [field: string]: unknown;
}

export type Fields = Readonly<Record<string, unknown>> | null | undefined;
export type Build = (fields: Fields, tag: string) => Value;
export type Callable = (...args: unknown[]) => unknown;

/** Reads a class. `linked` marks one that joined the family at load, which a reload may replace. */
export type Relative = (() => Class) & { linked?: true };

export interface Link {
  version: number;
  tag: string;
  /** Its parents that are classes, in order. */
  parents: Class[];
  /** All fields in key order. A function makes the default, `undefined` marks a required field. */
  defaults: Record<string, unknown>;
  /** `struct`, with any tag and without freezing. */
  build: Build;
  /** The class and its descendants by tag, with no prototype. */
  family: Record<string, Relative>;
  /** On an abstract class: for each open method, the tag of the class that declared it. */
  abstract?: Record<string, string>;
  /** For each method, the implementations of the linked descendants by tag. */
  tables?: Record<string, Record<string, Callable>>;
  /** Called with each descendant that is linked later. */
  onSubclass?: ((subclass: Class) => void)[];
}

/** Its methods and static functions are properties too. */
export interface Class {
  struct: (fields?: Fields) => Value;
  new: Callable;
  is: (value: unknown) => boolean;
  dispatch: Record<string, Callable>;
  __classy__: Link;
  [member: string]: unknown;
}
