
function Factory$plain() {
  return class { static constructor(step) { return step + 1; } constructor() {} };
}
function Factory$quoted() { return class { static "constructor"() { return "quoted"; } }; }
function Factory$getter() { return class { static get constructor() { return "getter"; } }; }
function Factory$generator() { return class { static async *constructor() { yield "generator"; } }; }
function Factory$struct(fields) {
  return { __struct__: "Factory" };
}
const Factory = {
  plain: Factory$plain,
  quoted: Factory$quoted,
  getter: Factory$getter,
  generator: Factory$generator,
};

console.log(Factory.plain().constructor(1), Factory.quoted().constructor(), Factory.getter().constructor);
Factory.generator().constructor().next().then(({ value }) => console.log(value));
