// The types that the agreement suite asks about, and their values. Nothing here comes from the compiler.

export type Type =
  | { kind: "primitive"; name: "number" | "string" | "null" }
  | { kind: "literal"; value: number | string }
  | { kind: "enum"; name: keyof typeof ENUMS }
  | { kind: "class"; name: ClassName }
  | { kind: "box" | "array" | "tuple" | "union"; args: Type[] }
  | { kind: "variable"; name: string };

export type ClassName = "Animal" | "Dog" | "Cat" | "Rock";

const ENUMS = { Level: [10, 5], Colour: ["red", "blue"] };
export const PARENTS: Partial<Record<ClassName, ClassName>> = { Dog: "Animal", Cat: "Animal" };

export const DECLARATIONS = [
  "enum Level { High = 10, Low = 5 }",
  'enum Colour { Red = "red", Blue = "blue" }',
  "const Animal = defclass``;",
  "const Dog = defclass`extends Animal;`;",
  "const Cat = defclass`extends Animal;`;",
  "const Rock = defclass``;",
  "const Box = defclass`<A>; value: A;`;",
];

export const primitive = (name: "number" | "string" | "null"): Type => ({ kind: "primitive", name });
export const literal = (value: number | string): Type => ({ kind: "literal", value });
export const named = (name: ClassName): Type => ({ kind: "class", name });
export const variable = (name: string): Type => ({ kind: "variable", name });
export const applied = (kind: "box" | "array" | "tuple" | "union", ...args: Type[]): Type => ({ kind, args });
export const argumentsOf = (type: Type): Type[] => ("args" in type ? type.args : []);

export function membersOf(type: Type): Type[] {
  if (type.kind === "enum") return ENUMS[type.name].map(literal);
  return type.kind === "union" ? type.args : [type];
}

export function textOf(type: Type): string {
  if (type.kind === "literal") return JSON.stringify(type.value);
  if ("name" in type) return type.name;
  const args = type.args.map(textOf);
  return { box: `Box<${args}>`, array: `Array<${args}>`, tuple: `[${args}]`, union: args.join(" | ") }[
    type.kind
  ];
}

/** A value is written as the narrowest type that it has: `[10, "a"]`, `Box<Dog>`. */
export type Value = Type;

export function expressionOf(value: Value): string {
  if (value.kind === "class") return `${value.name}.new()`;
  const parts = argumentsOf(value).map(expressionOf);
  if (value.kind === "box") return `Box.new({ value: ${parts} })`;
  return value.kind === "tuple" ? `[${parts}]` : textOf(value);
}

export function valuesOf(type: Type): Value[] {
  switch (type.kind) {
    case "primitive":
      return { number: [7, 10].map(literal), string: ["b", "a", "red"].map(literal), null: [type] }[
        type.name
      ];
    case "class":
      return type.name === "Animal" ? [type, named("Dog")] : [type];
    case "enum":
      return membersOf(type);
    case "union":
      return type.args.flatMap(valuesOf);
    case "box":
      return valuesOf(type.args[0]).map((item) => applied("box", item));
    case "array":
      return valuesOf(type.args[0]).map((item) => applied("tuple", item));
    case "tuple":
      return [0, -1].map((at) => applied("tuple", ...type.args.map((item) => valuesOf(item).at(at)!)));
    default:
      return [type];
  }
}
