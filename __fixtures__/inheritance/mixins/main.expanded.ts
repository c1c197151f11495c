
function attempt(action: () => unknown) {
  try {
    return action();
  } catch (error) {
    return String(error);
  }
}

function Greeter$greet(self) { return "I am " + Greeter$calls.this.name(self) + (Greeter$calls.optional.title(self)?.() ?? ""); }
const Greeter$calls = { this: { name: null }, optional: { title: null } };
const Greeter = /*#__PURE__*/ classy$link({
  tag: "Greeter",
  parents: [],
  methods: { greet: Greeter$greet },
  bind: (...linked) => classy$bindCalls(Greeter$calls, ...linked),
});
function Named$name(self) { return "named"; }
function Named$build(fields, tag) {
  return { __struct__: tag };
}
function Named$struct(fields) { return Named$build(fields, "Named"); }
const Named$tables = /*#__PURE__*/ classy$newTables("name");
function Named$name$dispatch(self) {
  const tag = self?.__struct__;
  switch (tag) {
    case "Named": return Named$name(self);
  }
  return (Named$tables.name[tag] ?? classy$unknownTag("Named", "name", self))(...arguments);
}
const Named = {
  struct: Named$struct,
  new: Named$struct,
  is: (value) => classy$tagOf(value) in Named.__classy__.family,
  name: Named$name,
  dispatch: {
    name: Named$name$dispatch,
  },
  __classy__: {
    version: 1,
    tag: "Named",
    parents: [],
    defaults: {},
    build: Named$build,
    family: { __proto__: null, Named: () => Named },
    tables: Named$tables,
  },
};
function Hooks$name$default() { return () => "a field"; }
function Hooks$build(fields, tag) {
  const { name = Hooks$name$default(), onDone = null } = fields ?? {};
  return { __struct__: tag, name, onDone };
}
function Hooks$struct(fields) { return Hooks$build(fields, "Hooks"); }
const Hooks = {
  struct: Hooks$struct,
  new: Hooks$struct,
  is: (value) => classy$tagOf(value) in Hooks.__classy__.family,
  dispatch: {},
  __classy__: {
    version: 1,
    tag: "Hooks",
    parents: [],
    defaults: { name: Hooks$name$default, onDone: null },
    build: Hooks$build,
    family: { __proto__: null, Hooks: () => Hooks },
  },
};
function Person$title(self) { return ", esquire"; }
const Person = classy$link({
  tag: "Person",
  parents: [["Greeter", () => Greeter], ["Named", () => Named]],
  methods: { title: Person$title },
});
function Robot$finish(self) { return [self.name(), self.onDone?.(attempt(() => "evaluated"))]; }
const Robot = classy$link({
  tag: "Robot",
  parents: [["Greeter", () => Greeter], ["Hooks", () => Hooks]],
  methods: { finish: Robot$finish },
});

console.log(Greeter.greet(Person.new()), Greeter.greet(Robot.new()), Object.keys(Greeter.dispatch));
console.log(Robot.finish(Robot.new()), Robot.finish(Robot.new({ onDone: String })));
console.log(attempt(() => Greeter.greet(Greeter.new())));
