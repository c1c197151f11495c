import { Entity } from "./base.js";

export const Event = /*#__PURE__*/ classy$sealed(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Event",
  build(fields, tag) {
    return { __struct__: tag };
  },
  methods: {
    label(self) { return "event"; },
  },
  dispatcher: classy$tableDispatcher,
  readTag: (value) => value?.__struct__,
}), "Saved", "Local");
export const Saved = classy$linkClass(classy$origin, {
  tag: "Saved",
  parents: [["Event", () => Event], ["Entity from './base.js'", () => Entity]],
  methods: {
    label(self) { return "saved " + self.id; },
  },
});
export function local() {
  return classy$linkClass(classy$origin, {
  tag: "Local",
  parents: [["Event", () => Event]],
  methods: {
    label(self) { return "local"; },
  },
  variant: (parents) => classy$variantOf(3, parents),
});
}
