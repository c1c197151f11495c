
function Money$build(fields, tag) {
  const { cents = 0 } = fields ?? {};
  return { __struct__: tag, cents };
}
function Money$struct(fields) { return Money$build(fields, "Money"); }
export const Money = {
  struct: Money$struct,
  new: Money$struct,
  is: (value) => classy$tagOf(value) in Money.__classy__.family,
  dispatch: {},
  __classy__: {
    version: 1,
    tag: "Money",
    parents: [],
    defaults: { cents: 0 },
    build: Money$build,
    family: { __proto__: null, Money: () => Money },
  },
};
function Coupon$build(fields, tag) {
  return { __struct__: tag };
}
function Coupon$struct(fields) { return Coupon$build(fields, "Coupon"); }
export const Coupon = {
  struct: Coupon$struct,
  new: Coupon$struct,
  is: (value) => classy$tagOf(value) in Coupon.__classy__.family,
  dispatch: {},
  __classy__: {
    version: 1,
    tag: "Coupon",
    parents: [],
    defaults: {},
    build: Coupon$build,
    family: { __proto__: null, Coupon: () => Coupon },
  },
};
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
