import { defclass } from "classy.macro";
import { Order } from "./order.js";

export const Refund = defclass`
  extends ${Order};
  describe(this) { return "refund of " + this.total }
`;
