// The prelude's proofs. Those of other packages are only known when they run.

declare namespace classy$ {
  type Disproved<Id, Types> = Types extends [infer A, ...infer Rest]
    ? true extends IsAny<A> | IsAny<Rest[0]>
      ? false
      : Id extends `classy.macro/${string}#${infer Name}`
        ? classy$Member<Claims<Id, A, Rest[0]>, Name, true> extends false
          ? true
          : false
        : false
    : false;
  interface Claims<Id, A, B> {
    Same: Mutual<A, B>;
    NotSame: Not<Mutual<A, B>>;
    Subtype: Extends<A, B>;
    StrictSubtype: [A] extends [B] ? Not<Extends<B, A>> : false;
    Equiv: Mutual<A, B>;
    SameTypeConstructor: Mutual<ConstructorOf<A>, ConstructorOf<B>>;
    KnownType: unknown extends A | (A extends readonly (infer Item)[] ? Item : never) ? false : true;
    IsTypeclassInstance: Extends<Lacking<classy$Member<B, "__classy__", never>, [A], "type", [0]>, never>;
    Iso: true extends Mutual<A, B> | IsDeclared<Id, [A, B]> | IsDeclared<Id, [B, A]> ? true : false;
    Nullable: Nullable<A>;
    NotNullable: Not<Nullable<A>>;
  }
  type IsDeclared<Id, Types> =
    "found" extends Outcomes<Entries<Id, Types>, Types, "value", [0]> ? true : false;
  type ConstructorOf<Type> = Type extends { readonly __struct__: infer Tag }
    ? keyof Tag
    : Type extends readonly unknown[]
      ? unknown[]
      : Type extends object
        ? keyof Type
        : Widened<Type, string | number | bigint | boolean | symbol | null | undefined>;
  type Widened<Type, Primitive> = Primitive extends unknown
    ? Type extends Primitive
      ? keyof Primitive
      : never
    : never;
  type Extends<A, B> = [A] extends [B] ? true : false;
  type Mutual<A, B> = [A, B] extends [B, A] ? true : false;
  type Nullable<A> = null extends A ? true : undefined extends A ? true : false;
  type Not<Claim> = Claim extends true ? false : true;
}
