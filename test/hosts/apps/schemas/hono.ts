import assert from "node:assert/strict";
import { sValidator } from "@hono/standard-validator";
import { Hono } from "hono";
import { FAULTS, faulty, order, orders, Part } from "./model.js";

const app = new Hono().post("/", sValidator("json", orders), (context) => {
  const { content, placed } = context.req.valid("json");
  return context.json([Part.dispatch.price(content), placed.getUTCFullYear()]);
});

const post = (data: unknown) =>
  app.request("/", {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(data),
  });

assert.deepEqual(await (await post(orders.encode(order))).json(), [5, 1970]);
const refusal = await post(faulty);
assert.equal(refusal.status, 400);
const { error } = (await refusal.json()) as { error: { path: unknown }[] };
assert.deepEqual(
  error.map(({ path }) => path),
  FAULTS,
);
