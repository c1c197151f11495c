import { defclass } from "classy.macro";

const Money = defclass`
  implements Priced, Sized<number>;
  cents = Money.STEP;
  ZERO = "a field";
  private static STEP = 5;
  static ZERO = Money.of(0);
  static readonly LIMIT: number = (console.log("evaluated"), Money.ZERO.cents + 100);
  static "two words" = [-1];
  of(cents) { return Money.struct({ cents }) }
  rate() { return 1 }
  isZero(this) { return this.cents === Money.ZERO.cents }
`;
const Rated = defclass`static RATE = 2; static of = "hidden"; static format = "hidden";`;
const Printed = defclass`format() { return "a function" }`;
const Offer = defclass`
  extends Money, Printed, Rated;
  static LIMIT = Offer.ZERO.cents + 50;
  static rate = 3;
  "two words"() { return "replaced" }
`;
const Coupon = defclass`extends Offer;`;

console.log(Money.ZERO, Money.new().cents, Money.isZero(Money.ZERO), Money["two words"], Money.LIMIT);
console.log(Coupon.ZERO === Money.ZERO, Coupon.LIMIT, Coupon.RATE, Coupon.rate, Coupon["two words"]());
console.log(Coupon.of(1).cents, Coupon.format(), Coupon.STEP, Money.STEP);
