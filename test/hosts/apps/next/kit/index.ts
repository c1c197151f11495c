export { Saw } from "./saw";
export { Tool } from "./tool";
