import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { type Order, order, orders } from "./model.js";

export const schema: StandardSchemaV1<unknown, Order> & StandardJSONSchemaV1<unknown, Order> = orders;

const output: StandardSchemaV1.InferOutput<typeof orders> = order;
// @ts-expect-error It is a Date, and not `any`.
export const placed: string = output.placed;
// @ts-expect-error Only an Order can be encoded.
orders.encode(order.content);
