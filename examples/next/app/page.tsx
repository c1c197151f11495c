import Link from "next/link";
import { Invoice } from "../model";
import { formatDay, formatMoney } from "../model/format";
import { InvoiceForm } from "./invoice-form";
import { loadInvoices } from "./storage";

export default async function Page() {
  const invoices = await loadInvoices();
  return (
    <>
      <h1>Invoices</h1>
      {invoices.length === 0 && <p className="muted">There are none yet.</p>}
      <table>
        <tbody>
          {invoices.map((invoice) => (
            <tr key={invoice.id}>
              <th>
                <Link href={`/invoices/${invoice.id}`}>{invoice.customer.name}</Link>
              </th>
              <td className="muted">Due {formatDay(invoice.due)}</td>
              <td className="amount">{formatMoney(Invoice.total(invoice))}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <h2>New invoice</h2>
      <InvoiceForm />
    </>
  );
}
