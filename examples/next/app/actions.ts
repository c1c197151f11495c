"use server";

import { summon } from "classy.macro";
import { codec, fromForm, Json } from "classy.macro/prelude";
import { revalidatePath } from "next/cache";
import { redirect } from "next/navigation";
import { Invoice } from "../model";
import { storeInvoice } from "./storage";

const invoices = codec(summon(Json)`${Invoice}`);
const invoiceForm = fromForm(invoices);

/** What was typed and what is wrong with it, each by the name of its input. */
export interface FormState {
  values: Record<string, string>;
  issues: Record<string, string>;
}

export async function createInvoice(_: FormState, form: FormData): Promise<FormState> {
  const result = invoiceForm["~standard"].validate(form);
  if (result.issues) {
    return {
      values: Object.fromEntries([...form].map(([name, value]) => [name, String(value)])),
      issues: Object.fromEntries(result.issues.map(({ path, message }) => [path.join("."), message])),
    };
  }
  storeInvoice(result.value);
  redirect(`/invoices/${result.value.id}`);
}

/** Anyone can call an action with anything, so its argument is decoded before it is trusted. */
export async function saveInvoice(invoice: Invoice): Promise<void> {
  storeInvoice(invoices.decode(invoice));
  revalidatePath("/", "layout");
}
