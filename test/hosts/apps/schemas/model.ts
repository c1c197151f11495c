import { defclass, summon } from "classy.macro";
import { codec, Json } from "classy.macro/prelude";
import * as z from "zod";

const email = z.email();

export const Part = defclass`
  abstract;
  deriving ${Json};
  abstract price(this): number;
`;

export const Item = defclass`
  extends Part;
  was "Product";
  @was("code") sku: string;
  cost = 1;
  price(this) {
    return this.cost;
  }
`;

export const Bundle = defclass`
  extends Part;
  parts: Part[];
  price(this): number {
    return this.parts.reduce((sum, part) => sum + Part.dispatch.price(part), 0);
  }
`;

export const Order = defclass`
  deriving ${Json};
  placed: Date;
  buyer: ${email};
  content: Part;
  due: Date | "soon" = "soon";
  notes: unknown = null;
`;

export const plain = summon(Json)`Order`;
export const orders = codec(plain, { tagKey: "type", unknownKeys: "refuse" });

export const order = Order.new({
  placed: new Date(0),
  buyer: "ada@example.com",
  content: Bundle.new({
    parts: [Item.new({ sku: "tea" }), Bundle.new({ parts: [Item.new({ sku: "cup", cost: 4 })] })],
  }),
  due: new Date(1),
  notes: { seen: new Set(["desk"]), gift: Item.new({ sku: "card" }) },
});

export const faulty = {
  placed: "today",
  buyer: "ada",
  content: { type: "Bundle", parts: [{ type: "Item", sku: 1 }] },
};
export const FAULTS = [["placed"], ["buyer"], ["content", "parts", 0, "sku"]];
