/* eslint-disable @typescript-eslint/no-explicit-any -- stock tsc cannot see into a template, and must accept every correct use */
/* eslint-disable @typescript-eslint/no-unused-vars -- and any type arguments */

declare global {
  /** Classes by tag and type classes by name. `classy types` fills it in. */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- other declarations merge into it
  interface ClassyRegistry {}
  /* eslint-disable @typescript-eslint/no-empty-object-type -- `classy check` and the editor tools fill these in */
  interface ClassyChecks<Link, Types> {}
  interface ClassyKind<F, A> {}
  /* eslint-enable @typescript-eslint/no-empty-object-type */
}

/** The type of a class's values: `type Dog = Struct<typeof Dog>`. */
export type Struct<Class extends { struct: (...fields: never) => unknown }> = ReturnType<Class["struct"]>;

/**
 * A bound that says a type needs an instance: `<T extends HasInstance<typeof Show, T>>`. Give one type for each of the
 * type class's parameters. To stock tsc it is `unknown`.
 */
export type HasInstance<TypeClass, A, B = unknown, C = unknown> = (ClassyChecks<
  TypeClass["__classy__" & keyof TypeClass],
  [A, B, C]
> & { [check: string]: unknown })["bound"];

/** `F<A>` outside a template, where `F` is any type that the constructor makes. To stock tsc it is `any`. */
export type Kind<F, A> = "classy$applied" extends keyof ClassyKind<0, 0>
  ? (F & ClassyKind<F, A>)["classy$applied" & keyof ClassyKind<0, 0>]
  : any;

// The loose types are unexported aliases, so that a user's declarations spell them out and import nothing of ours.
type LooseValue = {
  readonly __struct__: string;
  readonly [field: string]: any;
};

/** A class whose template the compiler has not read. */
type LooseClass = {
  struct<_A = unknown, _B = unknown, _C = unknown, _D = unknown>(fields?: object): any;
  "new"<_A = unknown, _B = unknown, _C = unknown, _D = unknown>(...args: any[]): any;
  is(value: unknown): value is LooseValue;
  readonly dispatch: any;
  readonly __classy__: any;
  readonly [method: string]: any;
};

/** A type class whose template the compiler has not read. */
type LooseTypeClass = {
  readonly __classy__: {
    instance<_A, _B = unknown, _C = unknown, _D = unknown>(): any;
    leading<_A, _B = unknown, _C = unknown, _D = unknown>(): any;
    operators: any;
    positions: [];
    id: never;
    lineage: never;
    own: never;
    inherited: never;
  };
  readonly [method: string]: any;
};

type Template<Result> = (text: TemplateStringsArray, ...holes: any[]) => Result;
type Registered<Name, Otherwise> = Name extends keyof ClassyRegistry ? ClassyRegistry[Name] : Otherwise;

export interface DefClass {
  /** Defines a class whose values are plain data. Its tag is the name of the variable. */
  (text: TemplateStringsArray, ...holes: any[]): LooseClass;
  /** Defines a class whose values are plain data and carry this tag. */
  <Tag extends string>(tag: Tag): Template<Registered<Tag, LooseClass>>;
  /** Defines a class whose descendants are all in this file, and whose type is the union of them. */
  readonly sealed: {
    (text: TemplateStringsArray, ...holes: any[]): LooseClass;
    <Tag extends string>(tag: Tag): Template<Registered<Tag, LooseClass>>;
  };
}

/** Describes a type, so that it can stand in a hole in any file. `classy check` holds the text to the type argument. */
export type DefType = <T = any>(
  text: TemplateStringsArray,
  ...holes: any[]
) => { readonly __type__: number; readonly "~type"?: [T] };

export interface DefTypeClass {
  /** Defines a type class: methods that any type can be given with `definst`. */
  (text: TemplateStringsArray, ...holes: any[]): LooseTypeClass;
  /** Defines a type class that other packages can name without importing it, such as `"codec/Encode@1"`. */
  <Name extends string>(name: Name): Template<Registered<Name, LooseTypeClass>>;
}

/** Gives a type an instance of a type class. */
export type DefInst = (typeClass: object | string) => Template<any>;

/** Finds the instance for the type in the template. */
export type Summon = (typeClass: object) => Template<any>;

/** Calls a type class's methods through their operators. */
export type Infix = (typeClass: object) => Template<any>;
