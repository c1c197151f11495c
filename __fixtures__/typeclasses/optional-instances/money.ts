import { defclass, definst } from "classy.macro";

export const Money = defclass`cents = 0;`;
export const Coupon = defclass``;
definst("wire/Encode@1")`for Money; encode(money) { return money.cents + "c" }`;
definst("wire/Encode@2")`for Coupon; write() { return "coupon" }`;
