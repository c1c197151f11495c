import Link from "next/link";
import { notFound } from "next/navigation";
import { formatDay } from "../../../model/format";
import { loadInvoices } from "../../storage";
import { Editor } from "./editor";

export default async function Page({ params }: PageProps<"/invoices/[id]">) {
  const { id } = await params;
  const invoice = (await loadInvoices()).find((each) => each.id === id) ?? notFound();
  return (
    <>
      <Link href="/">All invoices</Link>
      <h1>{invoice.customer.name}</h1>
      <p className="muted">
        Issued {formatDay(invoice.issued)}, due {formatDay(invoice.due)}
      </p>
      {/* A value is plain data, so it can be a prop of a Client Component. */}
      <Editor saved={invoice} />
    </>
  );
}
