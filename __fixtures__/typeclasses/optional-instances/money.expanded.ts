
export const Money = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Money",
  build(fields, tag) {
    const { cents = 0 } = fields ?? {};
    return { __struct__: tag, cents };
  },
  defaults: { cents: 0 },
});
export const Coupon = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Coupon",
  build(fields, tag) {
    return { __struct__: tag };
  },
});
classy$optionalInstance(("wire/Encode@1"), classy$origin, {
  for: [["named", "Money", Money]],
  methods: (self) => ({
    encode(money) { return money.cents + "c"; },
  }),
});
classy$optionalInstance(("wire/Encode@2"), classy$origin, {
  for: [["named", "Coupon", Coupon]],
  methods: (self) => ({
    write() { return "coupon"; },
  }),
});
