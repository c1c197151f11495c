// The parts that Json is made of. Types only.
import type { ObjectType, Type } from "../../helpers/types/type.ts";
import type { Fields } from "../values/kinds.ts";
import type { JsonMethods, JsonValue } from "./value.ts";

export type Key = string | number;
export type Direction = "decode" | "encode";

/** Gives its result or a `Fault`. `depth` is the number of containers around the input. */
export type Convert<Input = unknown> = (input: Input, depth: number) => unknown;

/** How one type is read and written in one dialect. */
export interface Plan {
  type: Type;
  decode: Convert;
  encode: Convert;
  /** For a type whose data is its value: what `typeof` gives for it. */
  scalar?: string | undefined;
  /** The program's own instance, which does the work. */
  instance?: JsonMethods;
  /** On a plan that goes by value. */
  isUntyped?: boolean;
  /** On a derived class: the tag of the class that the data names. */
  tagIn?: (data: unknown) => unknown;
}

export interface ClassPlan extends Plan {
  tagKey: string;
  /** What stands for the class under that key. */
  tag: JsonValue;
  tagIn: (data: unknown) => unknown;
  /** Worked out on first use, when recursive types are complete. */
  fields: () => FieldPlan[];
  /** The class or descendant with this tag. */
  caseOf: (tag: unknown) => Plan | undefined;
  /** For what is known to be of this very class. */
  read: Convert<Fields>;
  write: Convert<Fields>;
  /** `read`, where the first fields have given these results. */
  resume: (data: Fields, depth: number, done: unknown[]) => unknown;
  /** Freezes and checks a value that has been built. */
  finish: Convert;
}

export interface FieldPlan {
  name: string;
  /** Where the data has it. The first is written, and the others are earlier names. */
  keys: string[];
  plan: Plan;
  required: boolean;
  /** No message may quote it. */
  isSecret: boolean;
}

export interface ObjectPlan extends Plan {
  type: ObjectType;
  /** For the keys that it does not list. */
  others: Plan;
}

export interface UnionPlan extends Plan {
  members: Member[];
  /** The `X` of `X | null`, which needs no search. */
  sole: Member | undefined;
  /** The members that may have written some data, judged by its top level. */
  readersOf: (data: unknown) => Member[];
}

export interface Member {
  type: Type;
  plan: Plan;
  /** The name in its mark. */
  label: string;
}

/** How data is written and read. What only `codec` needs arrives as functions, so that other bundles lack it. */
export interface Dialect {
  tagKey: string;
  markKey: string;
  /** Makes the plan for the structure of a type. */
  plan: (type: Type, isDerived?: boolean) => Plan;
  /** Gives what to use in place of the fields of a class. */
  reviseFields?: (plan: ClassPlan, fields: FieldPlan[]) => FieldPlan[];
  /** The same for a property of an object type. */
  reviseProperty?: ((plan: Plan, isOptional: boolean) => Plan) | undefined;
  /** If present, a class writes no tag, and this adds it where the reader will need it. */
  addTag?: ((plan: Plan, data: unknown) => unknown) | undefined;
  /** The data's own keys for a path of fields, as a `@check` gives it. */
  keysOf?: (plan: ClassPlan, value: unknown, path: PropertyKey[]) => PropertyKey[];
}
