import { defclass } from "classy.macro";

const Factory = defclass`
  plain() {
    return class { static constructor(step: number) { return step + 1 } constructor() {} };
  }
  quoted() { return class { static "constructor"() { return "quoted" } } }
  getter() { return class { static get constructor() { return "getter" } } }
  generator() { return class { static async *constructor() { yield "generator" } } }
`;

console.log(Factory.plain().constructor(1), Factory.quoted().constructor(), Factory.getter().constructor);
Factory.generator().constructor().next().then(({ value }) => console.log(value));
