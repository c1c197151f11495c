import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { defclass, summon } from "classy.macro";
import { type Codec, codec, fromForm, Json, type JsonValue, wire } from "classy.macro/prelude";
import { Item, type Order, order, orders } from "./model.js";

export const schema: StandardSchemaV1<unknown, Order> & StandardJSONSchemaV1<unknown, Order> = orders;

const output: StandardSchemaV1.InferOutput<typeof orders> = order;
// @ts-expect-error It is a Date, and not `any`.
export const placed: string = output.placed;
// @ts-expect-error Only an Order can be encoded.
orders.encode(order.content);

export const data: JsonValue = orders.encode(order);
export const loose: Codec<Order> = orders;
export const posted: Order = fromForm(orders).decode(new FormData());

const Tally = defclass`
  deriving ${Json};
  lastSeenURL: string;
  byDay: Map<Date, bigint>;
  span: [Date, Date];
  note?: string;
`;
export const tallies = codec(summon(Json)`Tally`, { names: "kebab-case" });
type Sent = StandardSchemaV1.InferInput<typeof tallies>;
export const sent: Sent = { "last-seen-url": "", "by-day": [["2031-05-06", "1"]], span: ["", ""] };
// @ts-expect-error The codec has other names.
export const unnamed: Sent = { lastSeenURL: "", byDay: [], span: ["", ""] };

wire(Item, { names: { sku: "id" }, extra: { double: (item) => item.cost * 2 } });
// @ts-expect-error An item has no such field.
wire(Item, { omit: ["colour"] });
// @ts-expect-error A cost is a number.
wire(Item, { fields: { cost: { decode: String, encode: String } } });
// @ts-expect-error There is no such option.
codec(summon(Json)`Tally`, { tags: "needed", name: "snake_case" });
