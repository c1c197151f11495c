// A batch checks its documents as they are added. It is never committed, so nothing is sent.
import assert from "node:assert/strict";
import { initializeApp } from "@firebase/app";
import { doc, getFirestore, writeBatch } from "@firebase/firestore/lite";
import { order, orders, plain } from "./model.js";

const database = getFirestore(initializeApp({ projectId: "demo-offline" }));
const add = (data) => writeBatch(database).set(doc(database, "orders/1"), data);

assert.throws(() => add(plain.encode(order)), /cannot begin and end with "__"/);
add(orders.encode(order));
