// What a `@derive` hook is given.

declare namespace classy$ {
  type Derived<Instance> = Partial<AsWritten<Instance>> & ThisType<Instance>;
  interface Hooks<Instance, Layer> {
    product?(shape: ProductShape<Instance, Layer>): Derived<Instance>;
    sum?(shape: SumShape<Instance>): Derived<Instance>;
    enumeration?(shape: EnumerationShape): Derived<Instance>;
    union?(shape: SumShape<Instance>): Derived<Instance>;
    object?(shape: ObjectShape<Instance>): Derived<Instance>;
    tuple?(shape: TupleShape<Instance>): Derived<Instance>;
    schema?(shape: Shape): Derived<Instance>;
    dynamic?(): Derived<Instance>;
    proof?(...types: any[]): Derived<Instance> | string | false | undefined;
  }
  /** A hook's `F`, which makes this type from any `A`. */
  interface Always<Type> {
    readonly classy$always: Type;
  }
  interface Shape {
    readonly name: string;
    readonly type: any;
  }
  interface Part<Instance> extends Shape {
    /** Its methods take values of a type that the hook only learns when it runs. */
    readonly instance: {
      [Name in keyof Instance as Exclude<Name, "__classy__">]: (
        ...args: any[]
      ) => ReturnType<Extract<Instance[Name], AnyFunction>>;
    };
  }
  interface ProductShape<Instance, Layer> extends Shape {
    struct(fields?: object): [Layer] extends [never] ? any : Record<string, unknown>;
    readonly fields: Field<Instance, Layer>[];
    readonly subclasses: SumShape<Instance>;
    readonly family: SumShape<Instance>;
    handlesSubclasses: boolean;
  }
  interface Field<Instance, Layer> extends Part<Instance> {
    /** Its type as the class declares it, with the type parameters in it. */
    readonly declared: DeclaredType;
    /** The instance for each constructor around the last type parameter, outermost first. Unset if it holds none. */
    readonly layers: Layer[] | undefined;
    readonly required: boolean;
    readonly annotated: boolean;
    default(): any;
  }
  interface DeclaredType {
    readonly text: string;
    readonly name: string;
    readonly args: DeclaredType[];
  }
  interface SumShape<Instance> extends Shape {
    readonly cases: Case<Instance>[];
    caseOf(value: unknown): Case<Instance>;
    find(value: unknown): Case<Instance> | undefined;
  }
  interface Case<Instance> extends Part<Instance> {
    readonly index: number;
  }
  interface ObjectShape<Instance> extends Shape {
    readonly properties: (Part<Instance> & { readonly optional: boolean })[];
    readonly others: Part<Instance>["instance"];
  }
  interface TupleShape<Instance> extends Shape {
    instanceAt(index: number, length: number): Part<Instance>["instance"];
  }
  interface EnumerationShape extends Shape {
    readonly entries: { name: string; value: any }[];
  }
}
