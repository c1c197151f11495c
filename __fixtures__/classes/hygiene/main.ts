import { defclass } from "classy.macro";

function attempt(action: () => unknown) {
  try {
    return action();
  } catch (error) {
    return String(error);
  }
}

const Object = "object", Symbol = "symbol", Map = "map", TypeError = "type error", Set = "set";
const self = "outer self", args = "outer args", fields = "outer fields", legs = 6;
const Bug$sound = "taken", Bug$struct = "taken too", classy$tagOf = "a helper's name";

const Bug = defclass`
  legs = legs;
  names = [fields, Bug$struct, classy$tagOf];
  sound(this) { return [self, args, Bug$sound, Object, Symbol, Map, TypeError, Set, this.legs] }
  shadow(this, Bug) { return [Bug, this.sound().length] }
`;

function elsewhere(legs: number, Bug$shadow: string) {
  const Ant = defclass`extends Bug; own = [legs, Bug$shadow];`;
  return Ant.new();
}

console.log(Bug.sound(Bug.new()), Bug.shadow(Bug.new(), "parameter"));
console.log(elsewhere(1, "parameter"), attempt(() => Bug.dispatch.sound({})));
