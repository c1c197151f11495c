"use strict";
const { openClass: classy$openClass, tableDispatcher: classy$tableDispatcher, variantOf: classy$variantOf } = require("classy.macro/helpers/1");

exports.Coin = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Coin",
  build(fields, tag) {
    const { cents = 1 } = fields ?? {};
    return { __struct__: tag, cents };
  },
  defaults: { cents: 1 },
  methods: {
    worth(self) { return self.cents; },
  },
  variant: (parents) => classy$variantOf(1, parents),
  dispatcher: classy$tableDispatcher,
  readTag: (value) => value?.__struct__,
});
