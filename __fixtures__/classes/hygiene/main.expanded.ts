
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

function Bug$legs$default() { return legs; }
function Bug$names$default() { return [fields, Bug$struct, classy$tagOf]; }
function Bug$sound$2(self$Bug$sound$2) { return [self, args, Bug$sound, Object, Symbol, Map, TypeError, Set, self$Bug$sound$2.legs]; }
function Bug$shadow$2(self, Bug) { return [Bug, Bug$sound$dispatch(self).length]; }
function Bug$build(fields, tag) {
  const { legs = Bug$legs$default(), names = Bug$names$default() } = fields ?? {};
  return { __struct__: tag, legs, names };
}
function Bug$struct$2(fields) { return Bug$build(fields, "Bug"); }
const Bug$tables = /*#__PURE__*/ classy2$newTables("sound", "shadow");
function Bug$sound$dispatch(self) {
  const tag = self?.__struct__;
  switch (tag) {
    case "Bug": return Bug$sound$2(self);
  }
  return (Bug$tables.sound[tag] ?? classy2$unknownTag("Bug", "sound", self))(...arguments);
}
function Bug$shadow$dispatch(self, arg1) {
  const tag = self?.__struct__;
  switch (tag) {
    case "Bug": return Bug$shadow$2(self, arg1);
  }
  return (Bug$tables.shadow[tag] ?? classy2$unknownTag("Bug", "shadow", self))(...arguments);
}
const Bug = {
  struct: Bug$struct$2,
  new: Bug$struct$2,
  is: (value) => classy2$tagOf(value) in Bug.__classy__.family,
  sound: Bug$sound$2,
  shadow: Bug$shadow$2,
  dispatch: {
    sound: Bug$sound$dispatch,
    shadow: Bug$shadow$dispatch,
  },
  __classy__: {
    version: 1,
    tag: "Bug",
    parents: [],
    defaults: { legs: Bug$legs$default, names: Bug$names$default },
    build: Bug$build,
    family: { __proto__: null, Bug: () => Bug },
    tables: Bug$tables,
  },
};

function elsewhere(legs: number, Bug$shadow: string) {
  function Ant$own$default() { return [legs, Bug$shadow]; }
const Ant = classy2$link({
  tag: "Ant",
  parents: [["Bug", () => Bug]],
  defaults: { own: Ant$own$default },
  extend: (build) => (fields, tag) => {
    const value = build(fields, tag);
    const { own = Ant$own$default() } = fields ?? {};
    value.own = own;
    return value;
  },
});
  return Ant.new();
}

console.log(Bug.sound(Bug.new()), Bug.shadow(Bug.new(), "parameter"));
console.log(elsewhere(1, "parameter"), attempt(() => Bug.dispatch.sound({})));
