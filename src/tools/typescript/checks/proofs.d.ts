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
    Same: IsEquivalent<A, B>;
    NotSame: Not<IsEquivalent<A, B>>;
    Subtype: IsSubtype<A, B>;
    StrictSubtype: IsSubtype<A, B> extends true ? Not<IsSubtype<B, A>> : false;
    Equiv: IsEquivalent<A, B>;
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
  /** The compiler is laxer than the proof: with numeric enums, and with a type parameter that no field mentions. */
  type IsSubtype<A, B> = [A] extends [B]
    ? [A, B] extends [number, number]
      ? Extends<`${A & number}`, `${B & number}`>
      : [B] extends [A]
        ? Extends<ArgumentsOf<A>, ArgumentsOf<B>>
        : true
    : false;
  type IsEquivalent<A, B> = IsSubtype<A, B> extends true ? IsSubtype<B, A> : false;
  type ArgumentsOf<Type> = Type extends { readonly __struct__: infer Tag }
    ? { [Key in Extract<keyof Tag, `is ${string}`>]: Parameters<Extract<Tag[Key], AnyFunction>> }
    : Type extends readonly (infer Item)[]
      ? ArgumentsOf<Item>[]
      : Type;
  type Extends<A, B> = [A] extends [B] ? true : false;
  type Mutual<A, B> = [A, B] extends [B, A] ? true : false;
  type Nullable<A> = null extends A ? true : undefined extends A ? true : false;
  type Not<Claim> = Claim extends true ? false : true;
}
