"use client";

import { Eq } from "classy.macro/prelude";
import { useReducer, useTransition } from "react";
import { Invoice, Line } from "../../../model";
import { formatMoney } from "../../../model/format";
import { saveInvoice } from "../../actions";
import { reduce } from "./reducer";

export function Editor({ saved }: { saved: Invoice }) {
  const [invoice, edit] = useReducer(reduce, saved);
  const [isSaving, startSaving] = useTransition();
  // By value, Dates included: undoing an edit by hand leaves nothing to save.
  const isSaved = Eq.equal(invoice, saved);
  return (
    <>
      <table>
        <tbody>
          {invoice.lines.map((line, index) => (
            <tr key={index}>
              <th>{line.title}</th>
              <td className="muted">{Line.dispatch.detail(line)}</td>
              <td className="buttons">
                <button onClick={() => edit({ type: "increase", index })}>One more</button>
                <button onClick={() => edit({ type: "remove", index })}>Remove</button>
              </td>
              <td className="amount">{formatMoney(Line.dispatch.amount(line))}</td>
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th colSpan={3}>Total</th>
            <td className="amount">{formatMoney(Invoice.total(invoice))}</td>
          </tr>
        </tfoot>
      </table>
      <div className="buttons">
        <button onClick={() => edit({ type: "addProduct" })}>Add a product</button>
        <button onClick={() => edit({ type: "addService" })}>Add a service</button>
        <button
          className="primary"
          disabled={isSaved || isSaving}
          onClick={() => startSaving(() => saveInvoice(invoice))}
        >
          {isSaved ? "Saved" : "Save"}
        </button>
      </div>
    </>
  );
}
