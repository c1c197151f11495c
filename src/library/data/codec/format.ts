// What the functions that take a codec know of it. Types only.
import type { ClassPlan, Dialect, FieldPlan, Plan } from "../json/format.ts";
import type { JsonSchema } from "../json/standard.ts";

export interface CodecOptions {
  /** The key that holds the tag in the data. With any but `"__struct__"`, no other key of ours starts with `_`. */
  tagKey?: string | undefined;
  /** What becomes of a key that is no field. */
  unknownKeys?: "drop" | "refuse" | undefined;
  /** The key of each field of a class. */
  names?: "snake_case" | "kebab-case" | "PascalCase" | ((field: string) => string) | undefined;
  /** `"needed"` writes a tag or a mark only where the data could not be read without it. */
  tags?: "always" | "needed" | undefined;
  /** `"omit"` leaves out an optional field that has no value, and reads a `null` that is not allowed as missing. */
  empty?: "keep" | "omit" | undefined;
  /** `"utc"` or an offset such as `"+01:00"`, for times that have no zone. */
  zone?: string | undefined;
  /** `"finite"` refuses `NaN` and the infinities, both ways. */
  numbers?: "any" | "finite" | undefined;
  /** `validate` stops after so many issues: 1,000. */
  maxIssues?: number | undefined;
  /** What `wire` gives, for each class whose data is special. */
  classes?: readonly Wire[] | undefined;
}

/** How one class and its subclasses are written. */
export interface Wire {
  readonly owner: object;
  /** @internal It comes with `wire`, so that a bundle which has none lacks the code. */
  readonly combine: (wires: readonly Wire[], keyOf: (field: string) => string) => Wiring;
}

export interface Wiring {
  revise(plan: ClassPlan): void;
  reviseFields(plan: ClassPlan, fields: FieldPlan[]): FieldPlan[];
}

/** A class as a codec has revised it. */
export interface WiredPlan extends ClassPlan {
  /** One of its fields has the key that would hold the tag. */
  hasNoTag?: boolean;
  refusesUnknown?: boolean;
  /** The field that holds the keys that are no field. */
  rest?: FieldPlan;
  /** Keys that are written and not read. */
  extra?: string[];
  /** Keys that are not read, and stay out of `rest`. */
  ignored?: string[];
}

/** The plan of a field that `wire` converts. */
export interface ConvertedPlan extends Plan {
  conversion: { name: string; allowsNull: boolean; jsonSchema: JsonSchema | undefined };
}

export interface CodecParts {
  options: CodecOptions;
  dialect: Dialect;
  root: () => Plan;
  /** Reads the input, where that is not JSON. */
  read?: (root: Plan, input: unknown, depth: number) => unknown;
}
