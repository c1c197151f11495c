export * from "./lines.js";
export { Product as Goods } from "./product.js";
