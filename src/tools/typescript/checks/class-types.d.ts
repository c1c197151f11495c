// The types of a class and of its values.

/**
 * Describes a parent as a class's `__classy__` does, even if it is a plain object or its type is not known.
 * A link that is `any` is loose. So is a sealed one, so that no errors follow from the one that refuses it.
 */
type classy$Parent<Parent> = 0 extends 1 & Parent
  ? classy$Loose
  : Parent extends { readonly __classy__: { sealed: true } }
    ? classy$Loose
    : Parent extends { readonly __classy__: infer Link }
      ? Link
      : {
          fields: { readonly __struct__: string } & {
            readonly [
              Name in keyof Parent as Parent[Name] extends (...args: never) => unknown ? never : Name
            ]: Parent[Name];
          };
          functions: {
            [
              Name in keyof Parent as Parent[Name] extends (...args: never) => unknown ? Name : never
            ]: Parent[Name];
          };
          methods: keyof Parent;
          required: never;
          open: never;
          lineage: never;
        };

type classy$Loose = {
  fields: { readonly __struct__: string; readonly [name: string]: any };
  functions: { [name: string]: any };
  methods: string;
  required: never;
  open: never;
  lineage: never;
};

/**
 * A class's `__classy__`, from what it declares and from `Base`, its parent's. `open` has a `[method, class]` for
 * each abstract method. `lineage` has the class and its ancestors: two classes are in one family if these overlap.
 * `renamed` has a `[field, earlier name]` for each name in a `@was`. `narrow` has the methods whose inferred result
 * an override is not held to. `skipped` has a `[field, type class]` for each name in a `@skip`.
 * `direct` is for `classy$Caller`.
 */
type classy$Link<
  Value,
  Functions,
  Id,
  Base,
  Fields,
  Methods,
  Needed,
  Open,
  Renamed = never,
  Narrow = never,
  Skipped = never,
> = {
  fields: Value;
  functions: Functions;
  methods: Methods | Base["methods" & keyof Base];
  required: Needed | globalThis.Exclude<Base["required" & keyof Base], Fields>;
  open: Open | globalThis.Exclude<Base["open" & keyof Base], [Methods, string]>;
  lineage: Id | Base["lineage" & keyof Base];
  renamed: Renamed | Base["renamed" & keyof Base];
  narrow: Narrow | globalThis.Exclude<Base["narrow" & keyof Base], Methods>;
  skipped: Skipped | Base["skipped" & keyof Base];
  direct: true;
};

/** Two parents as one `Base`. The first that has a field gives it, and an implementation in either closes a method. */
type classy$Both<A, B> = {
  fields: { [Name in keyof A["fields" & keyof A] | keyof B["fields" & keyof B]]: unknown };
  methods: A["methods" & keyof A] | B["methods" & keyof B];
  required:
    A["required" & keyof A] | globalThis.Exclude<B["required" & keyof B], keyof A["fields" & keyof A]>;
  open: globalThis.Exclude<
    A["open" & keyof A] | B["open" & keyof B],
    [classy$Implemented<A> | classy$Implemented<B>, string]
  >;
  lineage: A["lineage" & keyof A] | B["lineage" & keyof B];
  renamed: A["renamed" & keyof A] | B["renamed" & keyof B];
  narrow: A["narrow" & keyof A] | B["narrow" & keyof B];
  skipped: A["skipped" & keyof A] | B["skipped" & keyof B];
};

type classy$Implemented<Link> = Link extends { methods: infer Methods; open: infer Open extends unknown[] }
  ? globalThis.Exclude<Methods, Open[0]>
  : never;

/** `Type` can be inferred from it, yet anything fits it. */
type classy$Loosely<Type> = Type | globalThis.NonNullable<unknown> | null | undefined;

/** What a class has besides its own functions. */
type classy$Class<Link, Dispatch, Struct, Is = (value: unknown) => value is Link["fields" & keyof Link]> = {
  /** Makes a value from the defaults and the given fields. */
  readonly struct: Struct;
  /** Makes a value from the defaults and the given fields. */
  readonly new: Struct;
  /** Whether a value carries the tag of this class or of a descendant. */
  readonly is: Is;
  /** The methods, chosen by the tag of the value. */
  readonly dispatch: Dispatch;
  readonly __classy__: Link;
};

/** What a `@check` may return. */
type classy$CheckResult = classy$Verdict | readonly classy$Verdict[];

type classy$Verdict =
  | boolean
  | string
  | void
  | { readonly path?: readonly (string | number | symbol)[]; readonly message: string };

type classy$Struct<Value, Input, Needed> = [Needed] extends [never]
  ? (fields?: Input) => Value
  : (fields: Input) => Value;

type classy$Input<Value, Needed> = classy$Optional<Value, Needed> & classy$Only<Value, Needed>;

/** Any field may be given under an earlier name, and a required one must be given under some name. */
type classy$RenamedInput<Value, Needed, Renamed> = [Renamed] extends [never]
  ? classy$Input<Value, Needed>
  : classy$Input<Value, globalThis.Exclude<Needed, Renamed[0 & keyof Renamed]>> & {
      readonly [Pair in Renamed as Pair[1 & keyof Pair] & string]?:
        Value[Pair[0 & keyof Pair] & keyof Value] | undefined;
    } & classy$UnderSomeName<Needed & Renamed[0 & keyof Renamed], Renamed>;

type classy$UnderSomeName<Field, Renamed> = (
  Field extends unknown
    ? (given: classy$Given<Field | (Renamed extends [Field, infer Name] ? Name : never)>) => void
    : never
) extends (given: infer All) => void
  ? All
  : never;

type classy$Given<Name> = Name extends string ? { readonly [Key in Name]: unknown } : never;

type classy$Optional<Value, Except> = {
  readonly [Name in keyof Value as Name extends Except ? never : Name]?: Name extends "__struct__"
    ? string
    : Value[Name] | undefined;
};

/** An index signature, which a loose class has, does not count as having the member. */
type classy$Member<Owner, Name, Otherwise> = string extends keyof Owner
  ? Otherwise
  : Name extends keyof Owner
    ? Owner[Name]
    : Otherwise;

type classy$Only<Owner, Names> = {
  readonly [Name in keyof Owner as Name extends Names ? Name : never]: Owner[Name];
};

type classy$Omit<Owner, Names> = { [Name in keyof Owner as Name extends Names ? never : Name]: Owner[Name] };

/** A parent that is not sealed, for a class that is: its functions also take values with these literal tags. */
type classy$Adopted<Link, Tags> = {
  [Part in keyof Link]: Part extends "functions"
    ? { [Name in keyof Link[Part]]: classy$Retagged<Link[Part][Name], Tags> }
    : Link[Part];
};

type classy$Retagged<Member, Tags> = 0 extends 1 & Member
  ? Member
  : Member extends (self: infer Self, ...args: infer Args) => infer Result
    ? { readonly __struct__: Tags } extends classy$Only<Self, "__struct__">
      ? Member
      : Member &
          (Member extends (self: Self & { narrower: true }, ...args: never) => { narrower: true }
            ? unknown extends Result
              ? (self: classy$WithTags<Self, Tags>, ...args: Args) => any
              : <This$ extends classy$WithTags<Self, Tags>>(
                  self: This$,
                  ...args: Args
                ) => classy$Reset<This$, classy$Nullable<Self, keyof Self>>
            : (self: classy$WithTags<Self, Tags>, ...args: Args) => unknown extends Result ? any : Result)
    : Member;

type classy$WithTags<Value, Tags> = classy$Omit<Value, "__struct__"> & { readonly __struct__: Tags };
