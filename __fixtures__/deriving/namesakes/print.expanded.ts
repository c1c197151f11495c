import { derivedDescribed as classy$derivedDescribed, derives as classy$derives, instance as classy$instance, openClass as classy$openClass, openSubclass as classy$openSubclass, sealed as classy$sealed, typeClass as classy$typeClass } from "classy.macro/helpers/1";
import { Hash$mark as Hash, Ord$mark as Ord, Show$mark as Show } from "classy.macro/prelude";

export const Count = /*#__PURE__*/ classy$typeClass({
  name: "Count",
  methods: {
    count: {
      abstract: true,
      picks: [0],
      takes: ["$T"],
      gives: "?",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).count)(...args);
        return find(args[0]).count(...args);
      },
    },
  },
  derive: (self) => ({
    product(shape) { return { count: () => shape.fields.length }; },
    sum(shape) { return { count: (value) => shape.caseOf(value).instance.count(value) }; },
  }),
});
export const Print = classy$derives(/*#__PURE__*/ classy$sealed(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Print",
  build(fields, tag) {
    return { __struct__: tag };
  },
  abstract: [],
  descendants: { Stopped: () => Stopped, Idle: () => Idle },
})), Ord, Hash, Show);
export const Stopped = /*#__PURE__*/ classy$openSubclass(classy$origin, [Print], {
  tag: "Stopped",
  build(fields, tag) {
    const { tray = "top" } = fields ?? {};
    return { __struct__: tag, tray };
  },
  defaults: { tray: "top" },
});
export const Idle = /*#__PURE__*/ classy$openSubclass(classy$origin, [Print], {
  tag: "Idle",
  build(fields, tag) {
    return { __struct__: tag };
  },
});
classy$instance(Count, classy$origin, {
  for: [["named", "Print", Print]],
  derive: classy$derivedDescribed,
});

export const Note = classy$derives(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Note",
  build(fields, tag) {
    const { text = "" } = fields ?? {};
    return { __struct__: tag, text };
  },
  defaults: { text: "" },
}), Ord, Hash, Show);
