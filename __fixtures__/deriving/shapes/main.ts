import { defclass, definst, deftypeclass, summon } from "classy.macro";
import { instances } from "classy.macro/reflect";

// Type classes
const Print = deftypeclass`
  abstract print(value: T): string;
  @derive product({ name, fields }) {
    return { print: (value) => name + "(" + fields.map((field) => field.instance.print(value[field.name])) + ")" };
  }
  @derive sum(shape) {
    const names = () => shape.cases.map(({ name }) => name).join("|");
    return { print: (value) => names() + ": " + shape.caseOf(value).instance.print(value) };
  }
  @derive enumeration({ name, entries }) {
    return { print: (value) => name + " " + entries.find((entry) => entry.value === value).name };
  }
`;
const Blank = deftypeclass`
  extends Print;
  abstract blank(): T;
  abstract sample(): string;
  @derive product({ struct, fields }) {
    return {
      blank: () => struct(Object.fromEntries(fields.map((field) => [field.name, field.instance.blank()]))),
      sample() { return this.print(this.blank()) },
    };
  }
`;

// Types
const Tree = defclass`deriving Print; label: string; children: Tree[] = []; note?: Note;`;
const Note = defclass`deriving Blank; text: string; stars = 5;`;
const Shape = defclass`abstract; deriving Print;`;
const Circle = defclass`extends Shape; radius = 1;`;
const Box = defclass`<T>; deriving Blank; content: T;`;
const Diary = defclass`deriving Print; day?: Date; mood = true;`;
const Cat = defclass`lives = 9;`;
const Fish = defclass`fins = 2;`;
enum Size { Small = 10, Large }
enum Speed { Slow = 11, Fast }

// Instances
definst(Print)`for number | string | null; print(value) { return String(value) }`;
definst(Print)`for T[]; where T: Print; print(items) { return "[" + items.map(T.print) + "]" }`;
definst(Blank)`for number; blank() { return 0 } sample() { return "" }`;
definst(Blank)`for string; blank() { return "-" } sample() { return "" }`;
definst(Print)`for "red" | "green"; derived`;
definst(Print)`for ${Size}; derived`;
definst(Print)`for ${Speed}; derived`;
definst(Print)`for Cat | Fish; derived`;

// Calls
const trees = summon(Print)`Tree`;
const shapes = summon(Print)`Shape`;
console.log(trees.print(Tree.new({ label: "a", children: [Tree.new({ label: "b", note: Note.new({ text: "n" }) })] })));
console.log(Print.print(Circle.new()), shapes.print(Circle.new()));
const Square = defclass`extends Shape; side = 2;`;
const Oak = defclass`extends Tree; acorns: number[] = [3];`;
console.log(shapes.print(Square.new()), trees.print(Tree.new({ label: "a", children: [Oak.new({ label: "b" })] })));
const { sample } = summon(Blank)`Note`;
console.log(sample(), summon(Blank)`Box<Box<string>>`.sample(), Print.print(Box.new({ content: 1 })));
console.log(Print.print("red"), Print.print("blue"), summon(Print)`"green" | "red"`.print("green"));
console.log(Print.print(Size.Small), Print.print(11), summon(Print)`${Size}`.print(11), summon(Print)`Speed`.print(11));
console.log(Print.print(Fish.new()), Array.from(instances(Print).keys()).slice(-3));
attempt(() => Print.print(Diary.new({ day: new Date(0) })));
attempt(() => shapes.print({ __struct__: "Hexagon" }));
definst(Print)`for Date; print() { return "a date" }`;
attempt(() => Print.print(Diary.new()));
definst(Print)`for Circle; print() { return "round" }`;
console.log(summon(Print)`Shape`.print(Circle.new()));

function attempt(action: () => unknown) {
  try {
    console.log("no error:", action());
  } catch (error) {
    console.log(String(error));
  }
}
