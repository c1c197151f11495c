import { Coupon, Money } from "./money.js";
import { Encode } from "./wire.js";
import { Weight } from "./weight.js";

console.log(Encode.encode(Money.new({ cents: 5 })), Encode.encode(Weight.new({ grams: 7 })));
attempt(() => Encode.encode(Coupon.new()));
attempt(() => Encode.encode(1));

function attempt(action: () => unknown) {
  try {
    console.log("no error:", action());
  } catch (error) {
    console.log(String(error));
  }
}
