
function attempt(action: () => unknown) {
  try {
    return action();
  } catch (error) {
    return String(error);
  }
}

import { Solid } from "./base.js";

console.log(attempt(() => classy$linkClass(classy$origin, {
  tag: "Open",
  parents: [["Solid from './base.js'", () => Solid]],
  variant: (parents) => classy$variantOf(1, parents),
})));
console.log(attempt(() => classy$linkClass(classy$origin, {
  tag: "Static",
  parents: [["Solid from './base.js'", () => Solid]],
  statics: {
    name() { return ""; },
  },
  abstract: [],
  variant: (parents) => classy$variantOf(2, parents),
  readTag: (value) => value?.__struct__,
})));
console.log(attempt(() => (() => {
const Super$calls = { super: { area: null } };
return classy$linkClass(classy$origin, {
  tag: "Super",
  parents: [["Solid from './base.js'", () => Solid]],
  methods: {
    area(self) { return Super$calls.super.area(self); },
  },
  variant: (parents) => classy$variantOf(3, parents),
  calls: Super$calls,
  bind: classy$bindCalls,
});
})()));
console.log(attempt(() => (() => {
const Through$calls = { this: { unit: null } };
return classy$linkClass(classy$origin, {
  tag: "Through",
  parents: [["Solid from './base.js'", () => Solid]],
  methods: {
    area(self) { return Through$calls.this.unit(self); },
  },
  variant: (parents) => classy$variantOf(4, parents),
  calls: Through$calls,
  bind: classy$bindCalls,
});
})()));
