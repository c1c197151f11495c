// What generated code says about a class. Types only.
import type { Build, Callable, Class, Link, TagReader, Value } from "./link-format.ts";

/** A class's own members. Features arrive as functions, so that a bundle holds only those that it uses. */
export interface Definition {
  tag: string;
  /** Leaves out the required fields that come first, if `types` lists them. */
  defaults?: Link["defaults"];
  methods?: Record<string, Callable>;
  statics?: Record<string, Callable>;
  /** On an abstract class: the methods that it declares abstract. */
  abstract?: string[];
  /** A class with none takes its first parent's. */
  readTag?: TagReader;
  /** Receives the dispatchers of the methods that the class introduces. */
  dispatchers?: Record<string, Callable>;
  variant?: (parents: unknown[]) => string;
  /** Adds constants, earlier tags, earlier names, checks and the hooks for decoding to the class, before it joins any family. */
  versions?: (made: Class) => void;
  finish?: (value: Value) => Value;
  /** For deriving. A type that names a value is in a function, since that may be defined further down. */
  types?: Record<string, unknown>;
  parameters?: string[];
  skips?: Link["skips"];
}

/** A class whose ancestors are all beside it, so that the compiler has written its factory and checked it. */
export interface FlatDefinition extends Definition {
  build: Build;
  /** Unset in a sealed family that `switches` covers. */
  dispatcher?: (link: Link, method: string, readTag: TagReader) => Callable;
  /** Those in its own file, which never link. */
  descendants?: Link["family"];
  /** A `switch` over them for each method that it introduces. It leaves other tags to `dispatchers`. */
  switches?: Record<string, Callable>;
}

export interface LinkedDefinition extends Definition {
  /** A description for errors, and a function, so that a parent that is not initialised yet can be explained. */
  parents: [label: string, read: () => unknown][];
  extend?: (build: Build) => Build;
  calls?: CallTables;
  bind?: (calls: CallTables, linked: Class, inherited: Members) => void;
}

/** A slot for each `this.name(…)`, `this.name?.(…)` and `super.name(…)` in a linked class. */
export type CallTables = Partial<
  Record<"this" | "optional" | "super" | "staticSuper", Record<string, Callable | null>>
>;

export interface Member {
  run: Callable;
  /** Unset for a static function. */
  isMethod?: boolean;
  /** The tag of the class that declared it abstract. */
  openIn?: string;
}

/** With no prototype. */
export type Members = Record<string, Member>;

/** What classes and plain objects hand down. */
export interface Heritage {
  /** Those that are classes. */
  parents: Class[];
  defaults: Link["defaults"];
  members: Members;
}
