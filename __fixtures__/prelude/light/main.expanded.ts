import { operator as classy$operator } from "classy.macro/helpers/1";
import { Ord$byType as Ord, Show$byType as Show } from "classy.macro/prelude";
import { describe, hashesAlike } from "./calls.js";
import { Gift, Item, Offer, Price } from "./model.js";

const items = Ord.__classy__.summon(classy$summoned1, Item);
console.log(describe(Item.new({ note: "a" }), Item.new({ note: "b" })), hashesAlike(Item.new({ note: "a" }), Item.new()));
console.log(describe({ __struct__: "Present", size: 1 }, Gift.new({ size: 1 })));
console.log(describe(Offer.new({ cents: 5 }), Price.new({ cents: 5 })));
console.log(Ord.compare(Item.new({ size: "s" }), Item.new({ size: 9 })), Ord.max(Gift.new(), Item.new()).__struct__);
console.log(classy$operator(items, "==")((Item.new()), (Gift.new())), Ord.__classy__.summon(classy$summoned2, items).compare([Gift.new()], [Item.new()]));
try {
  Show.__classy__.summon(classy$summoned3);
} catch (error) {
  console.log(String(error));
}
