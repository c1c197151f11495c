/** The public format by which separately compiled modules reach a class. `docs/compatibility.md` describes it. */

export interface Value {
  __struct__: string;
  [field: string]: unknown;
}

export type Fields = Readonly<Record<string, unknown>> | null | undefined;
export type Build = (fields: Fields, tag: string) => Value;
export type Callable = (...args: unknown[]) => unknown;
export type TagReader = (value: unknown) => unknown;

/** Identifies a module: the text is its package and its path there, and the function's identity is one evaluation of it. */
export type Origin = (() => string) & {
  /** In a development server: whether the module is out of date, so that what it defined may have moved to another. */
  isStale?: () => boolean;
};

/** Reads a class. `linked` marks one that joined the family at load, which a reload may replace. */
export type Relative = (() => Class) & { linked?: true };

export interface Link {
  version: number;
  tag: string;
  /** Absent in modules that were compiled before it was added. */
  origin?: Origin;
  /** For a definition that one evaluation of its module may run again: which one it is, and with what parents. */
  variant?: string;
  /** Its parents that are classes, in order. */
  parents: Class[];
  /** All fields in key order. A function makes the default, `undefined` marks a required field. */
  defaults: Record<string, unknown>;
  /** `struct`, with any tag, and without freezing or checks. */
  build: Build;
  /** The class and its descendants by tag, with no prototype. Their earlier tags are keys too, but not enumerable. */
  family: Record<string, Relative>;
  /** On an abstract class: for each open method, the tag of the class that declared it. */
  abstract?: Record<string, string>;
  /** For each method, the implementations of the linked descendants by tag. */
  tables?: Record<string, Record<string, Callable>>;
  /** Written out for each family, so that V8 tunes it to the values of that one. */
  readTag?: TagReader;
  /** The annotations of its own fields, and its type parameters. */
  types?: () => object | undefined;
  parameters?: string[];
  /** Called with each descendant that is linked later. */
  onSubclass?: ((subclass: Class) => void)[];
  /** Called with each descendant before it joins, and may refuse it by throwing. */
  admit?: (descendant: Link) => void;
  /** On the top class of a sealed family. */
  sealed?: true;
  /** Its own earlier tags. */
  was?: string[];
  /** With `was`: wraps a function so that an argument with an earlier tag reaches it through `struct`. */
  renewing?: (method: Callable) => Callable;
  /** The earlier names of its fields, inherited ones too. The first that is given wins. */
  renamed?: Record<string, string[]>;
  /** Its own `@upgrade` functions, in the order in which they run. */
  upgrades?: Callable[];
  /** Its own `@fallback` function. */
  fallback?: Callable;
  /** Its own fields with no written type whose default names type parameters, with those parameters. */
  inferred?: Record<string, string[]>;
  /** Its own `@check` functions, in order. Set, if only to an empty list, on each class that has or inherits one. */
  checks?: ((value: unknown) => true | FailedCheck[])[];
  /** With `checks`: `struct` without them. */
  unchecked?: Class["struct"];
  /** Those of its ancestors and then its own, kept on first use. */
  allChecks?: Link["checks"];
  /** For each of its own fields that has `@skip`, the type classes named there. */
  skips?: () => Record<string, unknown[]>;
}

export interface FailedCheck {
  /** From the value that was checked. */
  path: PropertyKey[];
  message: string;
}

/** Its methods, static functions and constants are properties too. */
export interface Class {
  struct: (fields?: Fields) => Value;
  new: Callable;
  is: (value: unknown) => boolean;
  dispatch: Record<string, Callable>;
  __classy__: Link;
  [member: string]: unknown;
}
