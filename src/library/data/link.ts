// What Eq, Ord, Hash, Show and Json are without the resolver. Types only.
import type { Origin } from "../helpers/classes/link-format.ts";
import type { TypeSyntax } from "../helpers/types/syntax.ts";
import type { Type } from "../helpers/types/type.ts";
import type { ClassyClass, Methods } from "../helpers/values/class-format.ts";

/** A type class of the prelude, as far as a program has asked for it: each part below is added by the next. */
export interface DataTypeClass {
  __classy__: DataLink;
}

export interface DataLink {
  name: string;
  superclass?: DataLink;
  /** The classes that derive it, or have an instance that needs no resolver, by tag. */
  entries: Map<string, Entry>;
  /** For any tag, earlier ones too, the tags of its class and its ancestors that have an entry. */
  roots: Map<string, Set<string>>;
  /** Replaced whenever an earlier answer may have become wrong. */
  known: WeakMap<object, unknown>;
  /** Throws if the class has an instance already. Otherwise gives the function that enters it. */
  admit(owner: ClassyClass, details?: Partial<Entry>): () => void;
  /** Set once there is an instance that is neither built in nor an entry which derives. */
  hasOwn?: boolean;

  /** The methods for data of no known type. */
  byValue?: Methods;
  /** The methods that the structure of a type gives, whatever is declared for that very type. */
  methodsFor?(type: Type, isDerived: boolean): Methods;
  /** The other methods, in terms of those. */
  defaults?(self: Methods): Methods;
  /** The one primitive type that has no instance. */
  without?: string;
  /** For `infix` on an instance. */
  methods?: Map<string, { operator: string }>;
  summon?(site: DataSite, ...names: unknown[]): Methods;

  write?(origin: Origin, definition: ClassDefinition): void;

  resolver?: Resolver;
}

export interface Entry {
  owner: ClassyClass;
  origin?: Origin;
  variant?: string;
  /** Derived only because a subclass needed it, so any other instance may take its place. */
  implied?: boolean;
  /** Absent where the class derives. */
  written?: { definition: ClassDefinition; instanceFor(asked: Type): Methods };
}

/** A `definst` for one classy class, with no clause but `for`. */
export interface ClassDefinition {
  for: [["named", string, ClassyClass]];
  variant?: string;
  methods(self: Methods): Methods;
}

/** What a program has declared that serves a type. */
export interface Declared {
  /** What it was declared for: the type itself, an ancestor, or a union that has it. */
  type: Type;
  /** Absent where it is derived. */
  instance?: Methods;
}

/** The function that writes the type of one `summon`. It also holds the last answer, and what that was for. */
export type DataSite = ((...names: unknown[]) => TypeSyntax[]) & {
  answer?: { known: object; names: unknown[]; instance: Methods };
};

/** All that this layer asks of the resolver, in a program that has it. Each gives nothing for what is built in. */
export interface Resolver {
  /** The link that the rest of the program knows the type class by. */
  link: object;
  admit(entry: Entry): () => void;
  declaredFor(type: Type): Declared | undefined;
  declaredForValue(value: unknown): Declared | undefined;
  /** The closest that serves both values, which may be built in. */
  declaredForBoth(a: unknown, b: unknown): Declared | undefined;
  /** The type that has an instance under this name. */
  typeNamed(name: string): Type | undefined;
  lackOf(type: Type): string | undefined;
}
