import { aliasTags as classy$aliasTags, derives as classy$derives, earlierTags as classy$earlierTags, openClass as classy$openClass, openSubclass as classy$openSubclass } from "classy.macro/helpers/1";
import { Eq$withInstances as Eq, Hash$mark as Hash, Ord$mark as Order, Show$withInstances as Show } from "classy.macro/prelude";

export const Item = classy$derives(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Item",
  build(fields, tag) {
    const { size = 0, note = "" } = fields ?? {};
    return { __struct__: tag, size, note };
  },
  types: { size: ["union", "number", "string"] },
  defaults: { size: 0, note: "" },
  skips: () => ({ note: [Eq] }),
  versions(made) {
    classy$aliasTags(made.__classy__, "Gift", ["Present"]);
  },
  descendants: { Gift: () => Gift },
}), Order, Hash, Show);
export const Gift = /*#__PURE__*/ classy$openSubclass(classy$origin, [Item], {
  tag: "Gift",
  build(fields, tag) {
    const { size = 0, note = "", to = null } = fields ?? {};
    return { __struct__: tag, size, note, to };
  },
  types: { to: ["union", "string", "null"] },
  defaults: { to: null },
  versions(made) {
    classy$earlierTags(made, ["Present"]);
  },
});

export const Price = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Price",
  build(fields, tag) {
    const { cents = 0 } = fields ?? {};
    return { __struct__: tag, cents };
  },
  defaults: { cents: 0 },
  descendants: { Offer: () => Offer },
});
export const Offer = /*#__PURE__*/ classy$openSubclass(classy$origin, [Price], {
  tag: "Offer",
  build(fields, tag) {
    const { cents = 0 } = fields ?? {};
    return { __struct__: tag, cents };
  },
});
Show.__classy__.write(classy$origin, {
  for: [["named", "Price", Price]],
  methods: (self) => ({
    show(price) { return price.cents + "c"; },
  }),
});
Eq.__classy__.write(classy$origin, {
  for: [["named", "Price", Price]],
  methods: (self) => ({
    equal(a, b) { return a.cents === b.cents; },
    notEqual() { return "own"; },
  }),
});
