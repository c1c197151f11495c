import { defclass } from "classy.macro";
import { Refund } from "./refund.js";

export const Order = defclass`
  total = 20;
  refund(this) { return ${Refund}.new({ total: -this.total }) }
  describe(this) { return "order of " + this.total }
`;
