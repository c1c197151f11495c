import { instance as classy$instance, matchArguments as classy$matchArguments, openClass as classy$openClass, openSubclass as classy$openSubclass, typeClass as classy$typeClass, where as classy$where } from "classy.macro/helpers/1";
import { cast, explain, has, instances, lookup } from "classy.macro/reflect";

// Type classes
const Print = /*#__PURE__*/ classy$typeClass({
  name: "Print",
  methods: {
    print: {
      abstract: true,
      picks: [0],
      takes: ["$T"],
      gives: "?",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).print)(...args);
        return find(args[0]).print(...args);
      },
    },
    indented: {
      picks: [1],
      takes: ["?", "$T"],
      gives: "?",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[1]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[1], tag).indented)(...args);
        return find(args[1]).indented(...args);
      },
    },
  },
  defaults: (self) => ({
    indented(depth, value) { return " ".repeat(depth) + self.print(value); },
  }),
});

// Types
const Plant = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Plant",
  build(fields, tag) {
    const { name = "plant" } = fields ?? {};
    return { __struct__: tag, name };
  },
  defaults: { name: "plant" },
  descendants: { "garden/Fern": () => Fern },
});
const Fern = /*#__PURE__*/ classy$openSubclass(classy$origin, [Plant], {
  tag: "garden/Fern",
  build(fields, tag) {
    const { name = "fern" } = fields ?? {};
    return { __struct__: tag, name };
  },
  defaults: { name: "fern" },
});

// Instances
classy$instance(Print, classy$origin, {
  for: ["number"],
  methods: (self) => ({
    print(value) { return "#" + value; },
  }),
});
classy$instance(Print, classy$origin, {
  for: [["literal", 0]],
  methods: (self) => ({
    print() { return "zero"; },
  }),
});
classy$instance(Print, classy$origin, {
  for: [["named", "Plant", Plant]],
  methods: (self) => ({
    print(plant) { return plant.name; },
  }),
});
classy$instance(Print, classy$origin, {
  for: [["Array", "$T"]],
  arguments: classy$matchArguments,
  where: classy$where(["T"], [Print, "$T"]),
  methods: (self, T) => ({
    print(items) { return "[" + items.map(T.print) + "]"; },
  }),
});

// Calls
console.log(lookup(Print, "Array<number[] | garden/Fern>").print([[1], Fern.new()]), lookup(Print, "0").print(0));
console.log(lookup(Print, "Array<boolean>"), lookup(Print, "Nowhere"), lookup(Print, "constructor"));
attempt(() => lookup(Print, "Array<"));
console.log(lookup(Print, 'NonNullable<{ sizes?: number[] | null }["sizes"]>').print([2]), lookup(Print, "keyof Nowhere"));
console.log(Array.from(instances(Print).keys()), instances(Print).get("Array<T>").print([0, 1]));
console.log(has(Print, [1]), has(Print, [true]), has(Print, undefined), cast(Print, 3).indented(2));
attempt(() => cast(Print, "text"));
attempt(() => has({}, 1));
for (const value of [0, [true]]) console.log(explain(Print, value).replace(/ \(\w+\.ts\)/g, ""));

function attempt(action: () => unknown) {
  try {
    console.log("no error:", action());
  } catch (error) {
    console.log(String(error));
  }
}
