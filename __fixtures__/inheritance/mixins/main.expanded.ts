
function attempt(action: () => unknown) {
  try {
    return action();
  } catch (error) {
    return String(error);
  }
}

const Greeter$calls = { this: { name: null }, optional: { title: null } };
const Greeter = /*#__PURE__*/ classy$linkClass(classy$origin, {
  tag: "Greeter",
  parents: [],
  methods: {
    greet(self) { return "I am " + Greeter$calls.this.name(self) + (Greeter$calls.optional.title(self)?.() ?? ""); },
  },
  calls: Greeter$calls,
  bind: classy$bindCalls,
  readTag: (value) => value?.__struct__,
});
const Named = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Named",
  build(fields, tag) {
    return { __struct__: tag };
  },
  methods: {
    name(self) { return "named"; },
  },
  dispatcher: classy$tableDispatcher,
  readTag: (value) => value?.__struct__,
});
function Hooks$name$default() { return () => "a field"; }
const Hooks = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Hooks",
  build(fields, tag) {
    const { name = Hooks$name$default(), onDone = null } = fields ?? {};
    return { __struct__: tag, name, onDone };
  },
  defaults: { name: Hooks$name$default, onDone: null },
});
const Person = classy$linkClass(classy$origin, {
  tag: "Person",
  parents: [["Greeter", () => Greeter], ["Named", () => Named]],
  methods: {
    title(self) { return ", esquire"; },
  },
});
const Robot = classy$linkClass(classy$origin, {
  tag: "Robot",
  parents: [["Greeter", () => Greeter], ["Hooks", () => Hooks]],
  methods: {
    finish(self) { return [self.name(), self.onDone?.(attempt(() => "evaluated"))]; },
  },
});

console.log(Greeter.greet(Person.new()), Greeter.greet(Robot.new()), Object.keys(Greeter.dispatch));
console.log(Robot.finish(Robot.new()), Robot.finish(Robot.new({ onDone: String })));
console.log(attempt(() => Greeter.greet(Greeter.new())));
