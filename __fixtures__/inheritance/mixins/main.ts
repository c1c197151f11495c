import { defclass } from "classy.macro";

function attempt(action: () => unknown) {
  try {
    return action();
  } catch (error) {
    return String(error);
  }
}

const Greeter = defclass`
  greet(this) { return "I am " + this.name() + (this.title?.() ?? "") }
`;
const Named = defclass`name(this) { return "named" }`;
const Hooks = defclass`
  name = () => "a field";
  onDone;
`;
const Person = defclass`
  extends Greeter, Named;
  title(this) { return ", esquire" }
`;
const Robot = defclass`
  extends Greeter, Hooks;
  finish(this) { return [this.name(), this.onDone?.(attempt(() => "evaluated"))] }
`;

console.log(Greeter.greet(Person.new()), Greeter.greet(Robot.new()), Object.keys(Greeter.dispatch));
console.log(Robot.finish(Robot.new()), Robot.finish(Robot.new({ onDone: String })));
console.log(attempt(() => Greeter.greet(Greeter.new())));
