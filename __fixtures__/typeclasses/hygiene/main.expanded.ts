
const Map = "map", Object = "object", Symbol = "symbol", self = "outer", T = "not a variable";
const Name = /*#__PURE__*/ classy$typeClass({
  name: "Name",
  methods: {
    name: {
      abstract: true,
      picks: [0],
      takes: ["$T"],
      gives: "?",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).name)(...args);
        return find(args[0]).name(...args);
      },
    },
    toString: {
      picks: [0],
      takes: ["$T"],
      gives: "?",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).toString)(...args);
        return find(args[0]).toString(...args);
      },
    },
    "odd name": {
      picks: [0],
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag)["odd name"])(...args);
        return find(args[0])["odd name"](...args);
      },
    },
  },
  defaults: (self$instance) => ({
    toString(value) { return [self$instance.name(value), self, Map, Object, Symbol].join(); },
    "odd name"(value) { return function () { return typeof this; }(); },
  }),
})
classy$instance(Name, classy$origin, {
  for: ["number"],
  methods: (self) => ({
    name() { return T; },
  }),
})
classy$instance(Name, classy$origin, {
  for: [["Array", "$Item"]],
  arguments: classy$matchArguments,
  where: classy$where(["Item"], [Name, "$Item"]),
  methods: (self, Item) => ({
    name([first]) { return Item.name(first) + ((classy$summoned2.instance ?? classy$summon(classy$summoned2, Name)).name()); },
  }),
})
classy$instance(Name, classy$origin, {
  for: [["Set", "$T"]],
  arguments: classy$matchArguments,
  where: classy$where(["T"], [Name, "$T"]),
  methods: (self, T) => ({
    name([first]) { return "set of " + T.name(first); },
  }),
})
;(classy$summoned3.instance ?? classy$summon(classy$summoned3, Name)).name(1)
console.log(Name.toString(1), Name["odd name"](1), Name.name([1]), Name.name(new Set([1])))

function scoped(label: string) {
  const Local = /*#__PURE__*/ classy$typeClass({
  name: "Local",
  methods: {
    label: { abstract: true, takes: [], gives: "?" },
  },
})
  classy$instance(Local, classy$origin, {
  for: ["string"],
  variant: "8",
  methods: (self) => ({
    label() { return label; },
  }),
})
  return classy$summon(classy$summoned4, Local).label()
}
console.log(scoped("first"), scoped("second"))
