import { Invoice, Product, Service } from "../../../model";

export type Edit = { type: "addProduct" | "addService" } | { type: "increase" | "remove"; index: number };

/** Each method gives a new value and leaves the old one as it was, which is what React asks of a reducer. */
export function reduce(invoice: Invoice, edit: Edit): Invoice {
  switch (edit.type) {
    case "addProduct":
      return Invoice.add(invoice, Product.new({ title: "Notebook", price: 12_50 }));
    case "addService": {
      const period = { from: invoice.issued, until: invoice.issued };
      return Invoice.add(invoice, Service.new({ title: "Design", dayRate: 400_00, period }));
    }
    case "increase":
      return Invoice.increase(invoice, edit.index);
    case "remove":
      return Invoice.remove(invoice, edit.index);
  }
}
