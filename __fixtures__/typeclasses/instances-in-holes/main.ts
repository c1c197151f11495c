import { defclass, definst, deftypeclass, summon } from "classy.macro";

const Name = deftypeclass`abstract name(value: T): string;`;
const Print = deftypeclass`
  abstract print(value: T): string;
  @derive product(shape) {
    return { print: (value) => shape.name + shape.fields.map((field) => "(" + field.instance.print(value[field.name]) + ")") };
  }
`;
const Loud = deftypeclass`extends Print; abstract volume(): number;`;
const Table = deftypeclass`abstract row(value: T): string;`;
definst(Name)`for number; name() { return "number" }`;
definst(Name)`for number[]; name() { return "numbers" }`;
definst(Name)`for T[]; name() { return "list" }`;
definst(Print)`for number | null; print(value) { return "" + value }`;
definst(Print)`for number[]; print() { return "specific" }`;
definst(Print)`for T[]; where T: Print; print(items) { return "[" + items.map(T.print) + "]" }`;
definst(Table)`for T; where T: Print & Name; row(value) { return T.name(value) + " " + T.print(value) }`;
const Box = defclass`<T>; deriving Print; item: T;`;

const marked = (mark: string) => definst(Loud)`local; for number; print(value) { return mark + value } volume() { return 1 }`;
const [hash, star] = [marked("#"), marked("*")];

// One site, and another instance each time. The instance for number[] would leave it out.
const listOf = (item) => summon(Print)`${item}[]`;
console.log([hash, star, hash, Number, { ...star }, listOf(hash)].map((item, at) => listOf(item).print(at < 5 ? [1] : [[1]])));
console.log(listOf(hash) === listOf(hash), summon(Print)`${hash}` === hash);
console.log(summon(Print)`(${star} | null)[]`.print([1, null]));

// What is derived for it is kept apart from what is derived for its type.
const box = Box.new({ item: 1 });
console.log(summon(Print)`Box<${hash}>`.print(box), summon(Print)`Box<number>`.print(box), summon(Print)`Box<${star}>`.print(box));
console.log(Array.from({ length: 450 }, () => summon(Print)`Box<${marked("")}>`.print(box)).every((text) => text === "Box(1)"));

// To another type class it is just its type.
console.log(summon(Name)`${hash}[]`.name([]), summon(Table)`${hash}`.row(1));
try {
  summon(Name)`${definst(Print)`local; for Date; print() { return "" }`}`;
} catch (error) {
  console.log(String(error));
}

// A later instance is seen.
const setOf = (item) => summon(Print)`Set<${item}>`.print(new Set([1]));
definst(Print)`for object; print() { return "object" }`;
console.log(setOf(hash));
definst(Print)`for Set<T>; where T: Print; print(items) { return "{" + Array.from(items, T.print) + "}" }`;
console.log(setOf(hash));
