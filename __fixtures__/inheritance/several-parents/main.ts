import { defclass } from "classy.macro";

const Root = defclass`
  colour = "root";
  greet(this) { return "root" }
`;
const Quiet = defclass`
  extends Root;
  volume = 1;
`;
const Loud = defclass`
  extends Root;
  colour = "loud";
  pitch = 9;
  volume = 11;
  greet(this) { return "loud" }
  shout(this) { return this.greet().toUpperCase() }
`;
const Other = defclass`greet(this) { return "other" }`;
const QuietFirst = defclass`
  extends Quiet,
    Loud, Other
  own = true
`;
const LoudFirst = defclass`
  extends Loud, Quiet;
  greet(this) { return "both, then " + super.greet() }
`;

for (const value of [QuietFirst.new(), LoudFirst.new()]) {
  console.log(value, Root.dispatch.greet(value), Loud.dispatch.shout(value), Quiet.is(value), Other.is(value));
}
console.log(Other.dispatch.greet(QuietFirst.new()));
