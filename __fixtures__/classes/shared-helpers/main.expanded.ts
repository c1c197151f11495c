"use client";
import { bindCalls as classy$bindCalls, checkedTag as classy$checkedTag, linkClass as classy$linkClass, variantOf as classy$variantOf } from "classy.macro/helpers/1";
import { Coin } from "./base.cjs";

// More than are compared in turn, so that the table takes over on the way.
const coins = [Coin.new()];
for (let times = 2; times <= 11; times++) {
  coins.push(((Anonymous$tag) => {
const Anonymous$calls = { super: { worth: null } };
return classy$linkClass(classy$origin, {
  tag: Anonymous$tag,
  parents: [["Coin from './base.cjs'", () => Coin]],
  methods: {
    worth(self) { return Anonymous$calls.super.worth(self) * times; },
  },
  variant: (parents) => classy$variantOf(1, parents),
  calls: Anonymous$calls,
  bind: classy$bindCalls,
});
})(classy$checkedTag(("Coin" + times))).new());
  console.log(coins.map(Coin.dispatch.worth).join());
}
