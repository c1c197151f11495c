import assert from "node:assert/strict";
import memory from "pouchdb-adapter-memory";
import PouchDB from "pouchdb-core";
import { order, orders, plain } from "./model.js";

const database = new (PouchDB.plugin(memory))("orders", { adapter: "memory" });

await assert.rejects(database.post(plain.encode(order)), /Bad special document member/);
const { id } = await database.post(orders.encode(order));
const stored = await database.get(id);
delete stored._id;
delete stored._rev;
assert.deepEqual(orders.decode(stored), order);
