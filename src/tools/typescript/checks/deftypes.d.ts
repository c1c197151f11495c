// Holds the text of a `deftype` to its type argument.

declare namespace classy$ {
  type DeftypeProblems<Given, Written> =
    SameData<Given, Written> extends true
      ? never
      : [DifferingKeys<Given, Written>] extends [never]
        ? ClassyProblem<"deftype-differs", unknown>
        : ClassyProblem<"deftype-property-differs", { names: DifferingKeys<Given, Written> }>;

  /** A type class that has no instance for an object type goes by the value, so `summon` asks for none. */
  type UnlessDeftype<Named, Type> = [Named] extends [{ readonly __type__: number }] ? any : Type;

  type SameData<A, B> = [DataOf<A>, DataOf<B>] extends [DataOf<B>, DataOf<A>] ? true : false;

  /**
   * What decoding can tell of a type: not `readonly`, a brand, or an enum's name. Two types that differ in an optional
   * property are assignable to each other, so here every property is required, and says whether it was.
   */
  type DataOf<Type> = unknown extends Type
    ? { any: true }
    : Type extends string
      ? keyof Type extends keyof string
        ? `${Type}`
        : string
      : Type extends number
        ? keyof Type extends keyof number
          ? [`${Type}`]
          : [`${number}`]
        : Type extends
              bigint | boolean | null | undefined | Date | AnyFunction | { readonly __struct__: string }
          ? Type
          : Type extends Uint8Array
            ? { bytes: true }
            : Type extends readonly unknown[]
              ? {
                  items: DataOf<Type[number]>;
                  length: Type["length"];
                  positions: PropertiesOf<Omit<Type, keyof unknown[]>>;
                }
              : Type extends {
                    has(key: infer Key): boolean;
                    forEach(visit: (value: infer Item) => void): void;
                  }
                ? { keys: DataOf<Key>; items: DataOf<Item> }
                : { properties: PropertiesOf<Type>; isOpen: string extends keyof Type ? true : false };

  type PropertiesOf<Type> = {
    -readonly [Key in keyof Type as Key extends symbol ? never : Key]-?: {
      type: DataOf<Type[Key]>;
      isOptional: object extends Pick<Type, Key> ? true : false;
    };
  };

  /** For the message, where both are object types. */
  type DifferingKeys<A, B> = [A, B] extends
    [readonly unknown[] | Date, unknown] | [unknown, readonly unknown[] | Date]
    ? never
    : [A, B] extends [object, object]
      ? DifferingKey<A, B, Extract<keyof A | keyof B, string>>
      : never;
  type DifferingKey<A, B, Key> = Key extends keyof A & keyof B
    ? SameData<Pick<A, Key>, Pick<B, Key>> extends true
      ? never
      : Key
    : Key;
}
