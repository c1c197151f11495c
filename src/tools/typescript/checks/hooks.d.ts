// What a `@derive` hook is given.

declare namespace classy$ {
  type Derived<Instance> = Partial<Instance> & ThisType<Instance>;
  interface Hooks<Instance> {
    product?(shape: ProductShape<Instance>): Derived<Instance>;
    sum?(shape: SumShape<Instance>): Derived<Instance>;
    enumeration?(shape: EnumerationShape): Derived<Instance>;
    union?(shape: SumShape<Instance>): Derived<Instance>;
    object?(shape: ObjectShape<Instance>): Derived<Instance>;
    tuple?(shape: TupleShape<Instance>): Derived<Instance>;
    schema?(shape: Shape): Derived<Instance>;
    dynamic?(): Derived<Instance>;
    proof?(...types: any[]): Derived<Instance> | string | false | undefined;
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
  interface ProductShape<Instance> extends Shape {
    struct(fields?: object): any;
    readonly fields: Field<Instance>[];
    readonly subclasses: SumShape<Instance>;
    readonly family: SumShape<Instance>;
    handlesSubclasses: boolean;
  }
  interface Field<Instance> extends Part<Instance> {
    readonly required: boolean;
    readonly annotated: boolean;
    default(): any;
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
