import { defclass, deftypeclass, summon } from "classy.macro";
import { Level, Money, Person, type Role } from "./people.js";

function spell(type: any, seen: unknown[] = []): string {
  const all = (types: any[]): string[] => types.map((each) => spell(each, [...seen, type]));
  if (type.unfollowed) return `unfollowed(${type.unfollowed})`;
  if (type.kind === "union") return type.name || all(type.args).join(" | ") || "never";
  if (type.kind === "tuple") return `[${all(type.args).join(", ")}]`;
  if (type.kind === "object" && !seen.includes(type) && type.name !== "object") {
    const lines = type.properties.map((each: any) => `${each.name}${each.optional ? "?" : ""}: ${all([each.type])}`);
    return `{ ${[...lines, ...(type.index ? [`[key]: ${all([type.index.type])}`] : [])].join("; ")} }`;
  }
  if (type.kind === "schema" || type.kind === "recursive") return `${type.kind} ${type.name}`;
  return type.args.length > 0 ? `${type.name}<${all(type.args).join(", ")}>` : type.name;
}

const Fields = deftypeclass`
  lawless;
  abstract print(): void;
  @derive product(shape) {
    return { print: () => shape.fields.forEach((field) => console.log(field.name + ":", spell(field.type))) };
  }
  @derive sum(shape) {
    return { print: () => shape.cases.forEach((each) => each.instance.print()) };
  }
`;

const print = (fields: { print(): void }): void => fields.print();

declare const brand: unique symbol;
type Brand<T, Name> = T & { readonly [brand]: Name };
type Mode = "on" | 'off';
type Data = number | Data[];
type Pair<A, B = A[]> = [first: A, second: B];
interface Place {
  readonly city: string // a comment
  "post-code"?:
    | number
    | Mode
  readonly: boolean
}
interface Place {
  owner: Owner;
}
interface Tree<T> extends Partial<{ label: string }> {
  value: T;
  children: Tree<T>[];
}
interface Handler {
  run(): void;
}
enum Size {
  Small,
  Large = 5,
  "Very large",
}
const enum Side {
  Left = "left",
}
enum Flags {
  Read = 1 << 0,
  Write = 1 << 1,
}
const even = { "~standard": { validate: (value: unknown) => ({ value }) } };
const Owner = defclass`id = 0;`;

const Sample = defclass`
  deriving Fields;
  inline: { x: number, y?: Date };
  counts: { [key: string]: number };
  mixed: { id: string; [key: string]: string };
  labelled: [lat: number, lng: number,];
  open: readonly [string, number?, ...Date[]];
  ended: [...Pair<Mode>, ...string[], boolean];
  frozen: Readonly<Partial<Record<Mode, bigint>>>;
  id: Brand<string, "id">;
  email: string & { brand: Role };
  both: { a: Mode } & { a: string; b: null };
  meta: object;
  nothing: never[];
  mode?: Mode;
  data: Data;
  place: Place;
  tree: Tree<Date>;
  sizes: [Size, Size.Large, Side, Flags];
  // @ts-expect-error
  imported: [Person, Level, Money, Role];
  // @ts-expect-error
  handler: Handler;
  // @ts-expect-error
  keys: keyof Place;
  checked: ${even}[];
  anything: unknown;
  asserted = "on" as Mode;
  version = 2 as const;
`;
print(summon(Fields)`Sample`);
console.log(Person.new().name, Level.Low, Money(1));

const Result = defclass`<T, E>; abstract; deriving Fields;`;
const Failure = defclass`<T>; extends Result<never, T>; error: T;`;
const Success = defclass`<E>; extends Result<E[], never>; first: E;`;
const Box = defclass`<T>; deriving Fields; item: T;`;
const Dated = defclass`extends Box<{ on: Date }>;`;
print(summon(Fields)`Result<number[], string>`);
print(summon(Fields)`Dated`);

{
  type Mode = "inner";
  const Inner = defclass`deriving Fields; mode: Mode; pair: Pair<Mode, 1>;`;
  print(summon(Fields)`Inner`);
}
