// Random annotations, each with a generator of its values.
import fc from "fast-check";

export interface Annotation {
  text: string;
  values: fc.Arbitrary<unknown>;
}

/** Stands for a class value until the program that defines the class has run. */
export class PointAt {
  readonly x: number;
  constructor(x: number) {
    this.x = x;
  }
}

export const DECLARATIONS = `
  enum Level { Low, High }
  type Pair<A> = [left: A, right: A];
  type Nested<A> = A | Nested<A>[];
  interface Tree<A> { a: A; b?: Tree<A>[] }
  type Chain<A> = { a: A; b: Chain<A> } | null;
  interface Keyed { k: string }
  interface Entry<A> extends Keyed { readonly a: A }`;

const ISO = "2030-01-02T03:04:05.006Z";
const oneOf = (text: string, ...values: unknown[]): Annotation => ({
  text,
  values: fc.constantFrom(...values),
});

// The strings are those that another type's data could be taken for.
const LEAVES = [
  oneOf("string", "", "x", ISO, "7", "NaN"),
  oneOf("number", 0, 7, 1.5, Infinity),
  oneOf("boolean", true, false),
  oneOf("bigint", 7n),
  oneOf("null", null),
  oneOf("undefined", undefined),
  oneOf("Date", new Date(ISO)),
  oneOf('"x"', "x"),
  oneOf("7", 7),
  oneOf("7n", 7n),
  oneOf("true", true),
  oneOf("Level", 0, 1),
  oneOf("Point", new PointAt(1)),
  oneOf("object", {}, [1], new Date(ISO), new PointAt(2)),
  oneOf("unknown", 1, { k: "Point" }, new Set([7n])),
];

const list = ({ values }: Annotation) => fc.array(values, { maxLength: 2 });
const keyed = ({ values }: Annotation) =>
  fc.dictionary(fc.constantFrom("a", "b", "k"), values, { noNullPrototype: true });
const record = (fields: Record<string, fc.Arbitrary<unknown>>, ...requiredKeys: string[]) =>
  fc.record(fields, { requiredKeys, noNullPrototype: true });

const FORMS: ((a: Annotation, b: Annotation) => [string, fc.Arbitrary<unknown>])[] = [
  (a) => [`Array<${a.text}>`, list(a)],
  (a) => [`readonly (${a.text})[]`, list(a)],
  (a) => [`Set<${a.text}>`, list(a).map((items) => new Set(items))],
  (a, b) => [`Map<${a.text}, ${b.text}>`, fc.tuple(a.values, b.values).map((pair) => new Map([pair]))],
  (a) => [`Record<string, ${a.text}>`, keyed(a)],
  (a) => [`{ [key: string]: ${a.text} }`, keyed(a)],
  (a, b) => [`[${a.text}, ${b.text}]`, fc.tuple(a.values, b.values)],
  (a, b) => [`[${a.text}, (${b.text})?]`, fc.oneof(fc.tuple(a.values), fc.tuple(a.values, b.values))],
  (a, b) => [
    `[${a.text}, ...Array<${b.text}>]`,
    fc.tuple(a.values, list(b)).map(([x, rest]) => [x, ...rest]),
  ],
  (a, b) => [
    `[...Array<${a.text}>, ${b.text}]`,
    fc.tuple(list(a), b.values).map(([rest, x]) => [...rest, x]),
  ],
  (a) => [`{ a: ${a.text} }`, record({ a: a.values, z: fc.constant(new Date(ISO)) }, "a")],
  (a, b) => [`Readonly<{ a: ${a.text}; b?: ${b.text} }>`, record({ a: a.values, b: b.values }, "a")],
  (a, b) => [`(Partial<{ a: ${a.text} }> & { b: ${b.text} })`, record({ a: a.values, b: b.values }, "b")],
  (a, b) => [
    `{ k: "x"; a: ${a.text} } | { k: 7; a: ${b.text} }`,
    fc.oneof(
      record({ k: fc.constant("x"), a: a.values }, "k", "a"),
      record({ k: fc.constant(7), a: b.values }, "k", "a"),
    ),
  ],
  (a) => [`Pair<${a.text}>`, fc.tuple(a.values, a.values)],
  (a) => [`Nested<${a.text}>`, fc.oneof(a.values, list(a), fc.tuple(list(a), a.values))],
  (a) => [`Tree<${a.text}>`, record({ a: a.values, b: fc.tuple(record({ a: a.values }, "a")) }, "a")],
  (a) => [`Chain<${a.text}>`, record({ a: a.values, b: fc.constant(null) }, "a", "b")],
  (a) => [`Entry<${a.text}>`, record({ k: fc.constant("Point"), a: a.values }, "k", "a")],
];

/** What the releases could not follow. `Box` is a class, and `Held` and `Wrap` are deftypes. */
export const OPERATOR_DECLARATIONS = `
  const WORDS = ["x", 7] as const;
  const TABLE = { a: "x", b: { c: [...WORDS, true] } } as const;
  type Code<P extends string> = \`\${P}-\${number}\`;
  type Ends = \`\${string}a\${string}\` | \`\${bigint}\${"" | "n"}\`;
  declare namespace Shop { interface Shelf<A> { a: A; k?: Level } }
  type Picked<T extends { a?: unknown }> = Pick<T, "a">;
  type Rest<T> = Omit<T, "k">;
  type Whole<T> = Required<T>;
  type Some<T> = NonNullable<T>;
  type Keys<T> = keyof T;
  type First<T extends { a?: unknown }> = T["a"];
  type Item<T extends unknown[]> = T[number];`;

const OPERATOR_LEAVES = [
  oneOf("(typeof WORDS)[number]", "x", 7),
  oneOf("typeof TABLE.b", { c: ["x", 7, true] }),
  oneOf("(keyof typeof TABLE)", "a", "b"),
  oneOf("(keyof Entry<1>)", "a", "k"),
  oneOf("Keys<Tree<1> | Entry<1>>", "a"),
  oneOf('Code<"x" | "y">', "x-1", "y--1.5", "x-1e3"),
  oneOf("Ends", "a", "NaN", "7", "-7n"),
];

const NEAR_MISSES = fc.constantFrom("x-", "x-y", "z-1", "7.5n", "k", "b");
const pair = (a: Annotation, b: Annotation) => `{ a: ${a.text}; b?: ${b.text}; k: 1 }`;
const onlyA = (a: Annotation, ...required: string[]) => record({ a: a.values }, ...required);

// Each is worked out by the compiler, and then by the helpers, where it is given a type parameter, a class or a deftype.
const OPERATOR_FORMS: typeof FORMS = [
  (a, b) => [`Pick<${pair(a, b)}, "a">`, onlyA(a, "a")],
  (a, b) => [`Picked<${pair(a, b)}>`, onlyA(a, "a")],
  (a, b) => [`Picked<Box<${a.text}> | Held<${b.text}>>`, fc.oneof(onlyA(a, "a"), onlyA(b, "a"))],
  (a, b) => [`Omit<${pair(a, b)}, "k">`, record({ a: a.values, b: b.values }, "a")],
  (a, b) => [`Rest<${pair(a, b)}>`, record({ a: a.values, b: b.values }, "a")],
  (a) => [`Rest<Box<${a.text}>>`, onlyA(a, "a")],
  (a) => [
    `(Partial<Box<${a.text}>> & { b: 7 })`,
    record({ a: a.values, b: fc.constant(7), k: fc.constant(7) }, "b"),
  ],
  (a) => [`Required<Partial<Entry<${a.text}>>>`, record({ a: a.values, k: fc.constant("") }, "a", "k")],
  (a) => [`Whole<Held<${a.text}>>`, record({ a: a.values, b: fc.constant(7) }, "a", "b")],
  (a) => [`Whole<[7, (${a.text})?]>`, fc.tuple(fc.constant(7), a.values)],
  (a) => [`NonNullable<${a.text} | null | 7>`, fc.oneof(a.values, fc.constant(7))],
  (a) => [`Some<${a.text} | undefined | 7>`, fc.oneof(a.values, fc.constant(7))],
  (a, b) => [`${pair(a, b)}["a" | "b"]`, fc.oneof(a.values, b.values)],
  (a) => [`First<Box<${a.text}>>`, a.values],
  (a) => [`First<Partial<Held<${a.text}>>>`, fc.oneof(a.values, fc.constant(undefined))],
  (a, b) => [`[${a.text}, ...Array<${b.text}>][number]`, fc.oneof(a.values, b.values)],
  (a, b) => [`Item<[${a.text}, (${b.text})?]>`, fc.oneof(a.values, b.values)],
  (a) => [`Shop.Shelf<${a.text}>`, record({ a: a.values, k: fc.constant(1) }, "a")],
  (a) => [`Wrap<${a.text}>`, fc.oneof(list(a), onlyA(a, "a"))],
];

function annotationsOf(depth: number, all: Annotation[], forms: typeof FORMS): fc.Arbitrary<Annotation> {
  const leaves = fc.constantFrom(...all);
  if (depth === 0) return leaves;
  const inner = annotationsOf(depth - 1, all, forms);
  const compound = fc.tuple(fc.constantFrom(...forms), inner, inner).map(([form, a, b]) => {
    const [text, values] = form(a, b);
    return { text, values };
  });
  const union = fc.array(fc.oneof(inner, compound), { minLength: 2, maxLength: 3 }).map((members) => ({
    text: members.map(({ text }) => text).join(" | "),
    values: fc.oneof(...members.map(({ values }) => values)),
  }));
  return fc.oneof(leaves, compound, compound, union);
}

export const annotations = annotationsOf(2, LEAVES, FORMS);
export const annotationsWithOperators = annotationsOf(
  2,
  [...LEAVES, ...OPERATOR_LEAVES],
  [...FORMS, ...OPERATOR_FORMS],
);
export const leafValues = fc.oneof(...LEAVES.map(({ values }) => values));
export const replacements = fc.oneof(leafValues, leafValues, NEAR_MISSES);
