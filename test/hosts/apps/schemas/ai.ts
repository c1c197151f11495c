// Only the schema that would be sent is made, so no model is called.
import assert from "node:assert/strict";
import { asSchema } from "ai";
import { Ajv } from "ajv";
import { order, orders } from "./model.js";

const sent = await asSchema(orders).jsonSchema;
const fits = new Ajv({ strict: false, validateFormats: false }).compile(sent);
const data = { ...(orders.encode(order) as object), notes: null };
assert.ok(fits(data), JSON.stringify(fits.errors));
assert.ok(fits({ ...data, content: { type: "Product", code: "tea" } }), JSON.stringify(fits.errors));
assert.ok(!fits({ ...data, content: { sku: "tea" } }));
