import "./refund.js";
import { Order } from "./order.js";

console.log(Order.dispatch.describe(Order.refund(Order.new())));
