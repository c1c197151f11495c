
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
const Bug$dispatchers = {};
const Bug = /*#__PURE__*/ classy2$openClass(classy2$origin, {
  tag: "Bug",
  build(fields, tag) {
    const { legs = Bug$legs$default(), names = Bug$names$default() } = fields ?? {};
    return { __struct__: tag, legs, names };
  },
  defaults: { legs: Bug$legs$default, names: Bug$names$default },
  methods: {
    sound(self$Bug$sound$2) { return [self, args, Bug$sound, Object, Symbol, Map, TypeError, Set, self$Bug$sound$2.legs]; },
    shadow(self, Bug) { return [Bug, Bug$dispatchers.sound(self).length]; },
  },
  dispatchers: Bug$dispatchers,
  dispatcher: classy2$tableDispatcher,
  readTag: (value) => value?.__struct__,
});

function elsewhere(legs: number, Bug$shadow: string) {
  function Ant$own$default() { return [legs, Bug$shadow]; }
const Ant = classy2$linkClass(classy2$origin, {
  tag: "Ant",
  parents: [["Bug", () => Bug]],
  extend: (build) => (fields, tag) => {
    const value = build(fields, tag);
    ({ own: value.own = Ant$own$default() } = fields ?? {});
    return value;
  },
  defaults: { own: Ant$own$default },
  variant: (parents) => classy2$variantOf(2, parents),
});
  return Ant.new();
}

console.log(Bug.sound(Bug.new()), Bug.shadow(Bug.new(), "parameter"));
console.log(elsewhere(1, "parameter"), attempt(() => Bug.dispatch.sound({})));
