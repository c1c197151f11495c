import type { Node } from "@babel/types";
import type { Printer } from "prettier";
import { printerOfMembers } from "./members.ts";
import { estree } from "./stock.ts";
import { embedTemplate } from "./template.ts";

const stock = estree as Printer<Node>;

/** Prettier's own printer, with our templates as one more embedded language. */
export const printer: Printer<Node> = {
  ...stock,
  embed: (path, options) => embedTemplate(path, options) ?? stock.embed?.(path, options) ?? null,
  print: printerOfMembers(stock.print),
};
