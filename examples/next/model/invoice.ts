import { defclass } from "classy.macro";
import { Eq, Json } from "classy.macro/prelude";
import { Line } from "./line";
import { Customer } from "./types";

export const Invoice = defclass("Invoice")`
  deriving ${Eq}, ${Json};
  id: string = crypto.randomUUID();
  customer: ${Customer};
  issued: Date;
  due: Date;
  lines: ${Line}[] = [];

  @check hasName(this) {
    return this.customer.name.trim() !== "" || { path: ["customer", "name"], message: "Give a name." };
  }
  @check hasEmail(this) {
    return (
      this.customer.email.includes("@") || { path: ["customer", "email"], message: "Give an email address." }
    );
  }
  @check isDueLater(this) {
    return this.due >= this.issued || { path: ["due"], message: "It cannot be due before it is issued." };
  }

  total(this) {
    return this.lines.reduce((sum, line) => sum + Line.dispatch.amount(line), 0);
  }
  add(this, line: Line) {
    return { ...this, lines: [...this.lines, line] };
  }
  increase(this, index: number) {
    return {
      ...this,
      lines: this.lines.map((line, at) => (at === index ? Line.dispatch.increase(line) : line)),
    };
  }
  remove(this, index: number) {
    return { ...this, lines: this.lines.filter((_, at) => at !== index) };
  }
`;
