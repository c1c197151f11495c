
function attempt(action: () => unknown) {
  try {
    return action();
  } catch (error) {
    return String(error);
  }
}

import { Solid } from "./base.js";

console.log(attempt(() => (() => {
const Open$class = classy$link({
  tag: "Open",
  parents: [["Solid from './base.js'", () => Solid]],
});
return Open$class;
})()));
console.log(attempt(() => (() => {
function Static$name() { return ""; }
const Static$class = classy$link({
  tag: "Static",
  parents: [["Solid from './base.js'", () => Solid]],
  statics: { name: Static$name },
  abstract: [],
});
return Static$class;
})()));
console.log(attempt(() => (() => {
function Super$area(self) { return Super$calls.super.area(self); }
const Super$calls = { super: { area: null } };
const Super$class = classy$link({
  tag: "Super",
  parents: [["Solid from './base.js'", () => Solid]],
  methods: { area: Super$area },
  bind: (...linked) => classy$bindCalls(Super$calls, ...linked),
});
return Super$class;
})()));
console.log(attempt(() => (() => {
function Through$area(self) { return Through$calls.this.unit(self); }
const Through$calls = { this: { unit: null } };
const Through$class = classy$link({
  tag: "Through",
  parents: [["Solid from './base.js'", () => Solid]],
  methods: { area: Through$area },
  bind: (...linked) => classy$bindCalls(Through$calls, ...linked),
});
return Through$class;
})()));
