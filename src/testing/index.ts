export { expand, type ExpandOptions } from "./expand.ts";
