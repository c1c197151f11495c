"use client";
import { defclass } from "classy.macro";
import { Coin } from "./base.cjs";

// More than are compared in turn, so that the table takes over on the way.
const coins = [Coin.new()];
for (let times = 2; times <= 11; times++) {
  coins.push(defclass("Coin" + times)`extends Coin; worth(this) { return super.worth() * times }`.new());
  console.log(coins.map(Coin.dispatch.worth).join());
}
