import assert from "node:assert/strict";
import { initTRPC } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { FAULTS, faulty, order, orders, Part } from "./model.js";

const t = initTRPC.create();
const router = t.router({
  total: t.procedure
    .input(orders)
    .mutation(({ input }) => Part.dispatch.price(input.content) + input.placed.getTime()),
});

const req = new Request("http://localhost/total", {
  method: "POST",
  headers: { "content-type": "application/json" },
  body: JSON.stringify(orders.encode(order)),
});
const response = await fetchRequestHandler({ endpoint: "", req, router });
assert.deepEqual(await response.json(), { result: { data: 5 } });

await assert.rejects(
  router.createCaller({}).total(faulty),
  (error: { code: string; cause: { issues: { path: unknown }[] } }) => {
    assert.equal(error.code, "BAD_REQUEST");
    assert.deepEqual(
      error.cause.issues.map(({ path }) => path),
      FAULTS,
    );
    return true;
  },
);
