import { defclass } from "classy.macro";
import { Message } from "./message.js";

export const Poll = defclass`
  extends ${Message};
  votes: Map<string, bigint> = new Map();
  quoted: ${Message}[] = [];
`;
