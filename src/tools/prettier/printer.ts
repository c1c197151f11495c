import type { Node } from "@babel/types";
import type { Printer } from "prettier";
import { printers } from "prettier/plugins/estree";
import { printerOfMembers } from "./members.ts";
import { embedTemplate } from "./template.ts";

const stock = printers.estree as Printer<Node>;

/** Prettier's own printer, with our templates as one more embedded language. */
export const printer: Printer<Node> = {
  ...stock,
  embed: (path, options) => embedTemplate(path, options) ?? stock.embed?.(path, options) ?? null,
  print: printerOfMembers(stock.print),
};
