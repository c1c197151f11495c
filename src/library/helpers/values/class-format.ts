// What types and type classes read of a class.
import type { Origin } from "../classes/link-format.ts";
import type { Description, TypeSyntax } from "../types/syntax.ts";

/** Methods take and return whatever the user's signatures say; the helpers only pass values along. */
export type Method = (...args: unknown[]) => unknown;
export type Methods = Record<string, Method>;

/** The part of a class that type classes use. */
export interface ClassyClass {
  struct(fields?: object): Record<string, unknown>;
  dispatch?: Methods;
  __classy__: {
    version: number;
    tag: string;
    origin?: Origin;
    variant?: string;
    parents: ClassyClass[];
    defaults: Record<string, unknown>;
    family: Record<string, () => ClassyClass | undefined>;
    abstract?: object;
    /** On the top class of a sealed family. */
    sealed?: true;
    was?: string[];
    renamed?: Record<string, string[]>;
    /** For each of its own fields that has `@skip`, the type classes. */
    skips?: () => Record<string, object[]>;
    renewing?: (method: Method) => Method;
    onSubclass?: ((subclass: ClassyClass) => void)[];
    /** Listeners to `onSubclass` that it holds weakly. */
    watchers?: { add(listener: (subclass: ClassyClass) => void): void };
    /** The place of each class of the family that is not abstract, as far as anything has asked. */
    order?: Map<string, number>;
    /** The annotations of the fields that the class declares itself. */
    types?: () => Record<string, TypeSyntax>;
    parameters?: string[];
    inferred?: Record<string, string[]>;
    description?: () => Description;
  };
}
