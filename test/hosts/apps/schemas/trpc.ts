import assert from "node:assert/strict";
import { initTRPC } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { encoder } from "classy.macro/prelude";
import { FAULTS, faulty, order, orders, Part } from "./model.js";

const t = initTRPC.create();
const router = t.router({
  total: t.procedure
    .input(orders)
    .mutation(({ input }) => Part.dispatch.price(input.content) + input.placed.getTime()),
  latest: t.procedure.output(encoder(orders)).query(() => order),
});

const req = new Request("http://localhost/total", {
  method: "POST",
  headers: { "content-type": "application/json" },
  body: JSON.stringify(orders.encode(order)),
});
const response = await fetchRequestHandler({ endpoint: "", req, router });
assert.deepEqual(await response.json(), { result: { data: 5 } });

const latest = await fetchRequestHandler({
  endpoint: "",
  req: new Request("http://localhost/latest"),
  router,
});
assert.deepEqual(await latest.json(), { result: { data: orders.encode(order) } });

// What `encode` writes is what a client may send.
assert.equal(await router.createCaller({}).total(orders.encode(order)), 5);
await assert.rejects(
  // @ts-expect-error It lacks what an order has.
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
