import { defclass } from "classy.macro";

const Bird = defclass`sing(this) { return "tweet" }`;

const choir = (size: number) =>
  defclass("Choir" + size)`extends ${Bird}; voices = size; sing(this) { return "la".repeat(this.voices) }`;
const birds = [choir(1).new(), choir(3).new()];
console.log(birds, birds.map(Bird.dispatch.sing));

let evaluations = 0;
const Counted = defclass(`Counted${++evaluations}`)`abstract rest(this): void;`;
const Resting = defclass`extends Counted; rest(this) { return "rests" }`;
console.log(Counted.new(), Counted.dispatch.rest(Resting.new()), evaluations);

const factory = {
  prefix: "Late",
  async make() {
    return defclass(this.prefix + (await Promise.resolve("Bird")))`extends Bird; at = Date.UTC(1970);`;
  },
};

factory.make().then((Late) => {
  console.log(Late.new(), Bird.is(Late.new()));
  for (const tag of ["", 7, null, undefined] as string[]) {
    try {
      console.log(defclass(tag)`extends Bird;`);
    } catch (error) {
      console.log(String(error));
    }
  }
  try {
    Counted.rest(Counted.new());
  } catch (error) {
    console.log(String(error));
  }
});
