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

function annotationsOf(depth: number): fc.Arbitrary<Annotation> {
  const leaves = fc.constantFrom(...LEAVES);
  if (depth === 0) return leaves;
  const inner = annotationsOf(depth - 1);
  const compound = fc.tuple(fc.constantFrom(...FORMS), inner, inner).map(([form, a, b]) => {
    const [text, values] = form(a, b);
    return { text, values };
  });
  const union = fc.array(fc.oneof(inner, compound), { minLength: 2, maxLength: 3 }).map((members) => ({
    text: members.map(({ text }) => text).join(" | "),
    values: fc.oneof(...members.map(({ values }) => values)),
  }));
  return fc.oneof(leaves, compound, compound, union);
}

export const annotations = annotationsOf(2);
export const leafValues = fc.oneof(...LEAVES.map(({ values }) => values));
