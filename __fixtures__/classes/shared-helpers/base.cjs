"use strict";
const { defclass } = require("classy.macro");

exports.Coin = defclass("Coin")`cents = 1; worth(this) { return this.cents }`;
