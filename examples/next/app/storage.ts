// A file stands in for a database. What `encode` gives would fit a JSON column just as well.
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { summon } from "classy.macro";
import { codec, Json } from "classy.macro/prelude";
import { connection } from "next/server";
import { Invoice } from "../model";

const FILE = "invoices.json";
const stored = codec(summon(Json)`${Invoice}[]`);

function read(): Invoice[] {
  return existsSync(FILE) ? stored.decode(JSON.parse(readFileSync(FILE, "utf8"))) : [];
}

export async function loadInvoices(): Promise<Invoice[]> {
  // For each request, and not once in the build.
  await connection();
  return read();
}

export function storeInvoice(invoice: Invoice): void {
  const invoices = [invoice, ...read().filter(({ id }) => id !== invoice.id)];
  writeFileSync(`${FILE}.new`, JSON.stringify(stored.encode(invoices), null, 2));
  renameSync(`${FILE}.new`, FILE);
}
