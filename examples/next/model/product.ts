import { defclass } from "classy.macro";
import { formatMoney } from "./format";
import { Line } from "./line";

export const Product = defclass("Product")`
  extends ${Line};
  price: number;
  count = 1;

  amount(this) {
    return this.count * this.price;
  }
  detail(this) {
    return this.count + " × " + formatMoney(this.price);
  }
  increase(this) {
    return { ...this, count: this.count + 1 };
  }
`;
