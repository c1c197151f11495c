"use client";

import { useActionState } from "react";
import { createInvoice } from "./actions";

/** Each name is the path of a field in an Invoice. */
const inputs = [
  { name: "customer.name", label: "Customer", type: "text" },
  { name: "customer.email", label: "Email", type: "email" },
  { name: "issued", label: "Issued", type: "date" },
  { name: "due", label: "Due", type: "date" },
];

export function InvoiceForm() {
  const [{ values, issues }, create, isPending] = useActionState(createInvoice, { values: {}, issues: {} });
  return (
    <form action={create} noValidate>
      {inputs.map(({ name, label, type }) => (
        <div key={name}>
          <label htmlFor={name}>{label}</label>
          <input
            id={name}
            name={name}
            type={type}
            defaultValue={values[name]}
            aria-invalid={name in issues}
            aria-describedby={`${name}-issue`}
          />
          <p id={`${name}-issue`} className="issue" aria-live="polite">
            {issues[name]}
          </p>
        </div>
      ))}
      <button className="primary" disabled={isPending}>
        Create
      </button>
    </form>
  );
}
