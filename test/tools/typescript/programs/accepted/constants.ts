import { defclass } from "classy.macro";
import { typeOf } from "./expect.js";
import { Orb } from "./sealed.js";

interface Priced {
  cents: number;
}
type Holds<T> = { item: T };

export const Price = defclass`
  implements Priced;
  cents = Price.STEP;
  private static STEP = 5;
  /** Nothing at all. */
  static ZERO = Price.new({ cents: 0 });
  static readonly LIMIT = 100
  static CODES: readonly string[] = ["EUR"];
  isZero(this) { return this.cents === Price.ZERO.cents * Price.STEP }
`;
export const Offer = defclass`
  <T>
  extends Price
  implements Priced, Holds<T>
  item: T;
  static LIMIT = 50;
`;

typeOf(Offer.ZERO).is<Price>();
typeOf(Price.CODES).is<readonly string[]>();
[Price.LIMIT, Offer.LIMIT] satisfies [100, 50];
typeOf(Orb.UNIT).is<Orb>();
typeOf(null! as keyof Price).is<"__struct__" | "cents">();
