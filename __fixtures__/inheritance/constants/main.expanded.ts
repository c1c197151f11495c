
function Money$cents$default() { return Money$STEP; }
function Money$of(cents) { return Money.struct({ cents }); }
function Money$rate() { return 1; }
function Money$isZero(self) { return self.cents === Money.ZERO.cents; }
function Money$struct(fields) {
  const { cents = Money$cents$default(), ZERO = "a field" } = fields ?? {};
  return { __struct__: "Money", cents, ZERO };
}
function Money$isZero$dispatch(self) {
  switch (self?.__struct__) {
    case "Money": case "Offer": case "Coupon": return Money$isZero(self);
  }
  classy$unknownTag("Money", "isZero", self);
}
const Money = {
  struct: Money$struct,
  new: Money$struct,
  of: Money$of,
  isZero: Money$isZero,
  get ZERO() { return Money$ZERO; },
  get LIMIT() { return Money$LIMIT; },
  get "two words"() { return Money$two_words; },
};
const Money$STEP = 5;
const Money$ZERO = /*#__PURE__*/ (() => (Money.of(0)))();
const Money$LIMIT = (console.log("evaluated"), Money.ZERO.cents + 100);
const Money$two_words = /*#__PURE__*/ (() => ([-1]))();
function Rated$struct(fields) {
  return { __struct__: "Rated" };
}
const Rated = {
  struct: Rated$struct,
  new: Rated$struct,
  is: (value) => ["Rated", "Offer", "Coupon"].includes(classy$tagOf(value)),
  get RATE() { return Rated$RATE; },
  get of() { return Rated$of; },
  get format() { return Rated$format; },
  dispatch: {},
};
const Rated$RATE = 2;
const Rated$of = "hidden";
const Rated$format = "hidden";
function Printed$format() { return "a function"; }
function Printed$struct(fields) {
  return { __struct__: "Printed" };
}
const Printed = {
  struct: Printed$struct,
  new: Printed$struct,
  is: (value) => ["Printed", "Offer", "Coupon"].includes(classy$tagOf(value)),
  format: Printed$format,
  dispatch: {},
};
function Offer$two_words() { return "replaced"; }
function Offer$struct(fields) {
  const { cents = Money$cents$default(), ZERO = "a field" } = fields ?? {};
  return { __struct__: "Offer", cents, ZERO };
}
const Offer = {
  get ZERO() { return Money$ZERO; },
};
const Offer$LIMIT = /*#__PURE__*/ (() => (Offer.ZERO.cents + 50))();
const Offer$rate = 3;
function Coupon$struct(fields) {
  const { cents = Money$cents$default(), ZERO = "a field" } = fields ?? {};
  return { __struct__: "Coupon", cents, ZERO };
}
const Coupon = {
  struct: Coupon$struct,
  new: Coupon$struct,
  is: (value) => classy$tagOf(value) === "Coupon",
  of: Money$of,
  isZero: Money$isZero,
  format: Printed$format,
  "two words": Offer$two_words,
  get ZERO() { return Money$ZERO; },
  get LIMIT() { return Offer$LIMIT; },
  get RATE() { return Rated$RATE; },
  get rate() { return Offer$rate; },
  dispatch: {
    isZero: Money$isZero$dispatch,
  },
};

console.log(Money.ZERO, Money.new().cents, Money.isZero(Money.ZERO), Money["two words"], Money.LIMIT);
console.log(Coupon.ZERO === Money.ZERO, Coupon.LIMIT, Coupon.RATE, Coupon.rate, Coupon["two words"]());
console.log(Coupon.of(1).cents, Coupon.format(), Coupon.STEP, Money.STEP);
