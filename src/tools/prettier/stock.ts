// The parts of the user's Prettier that the plugin is made of.
import type { Parser, Printer } from "prettier";
import type * as Documents from "prettier/doc";
import { findPeer } from "../peers.ts";

const require = findPeer("prettier", "classy.macro/prettier");

export const { version } = require("prettier/package.json") as { version: string };
export const { builders, printer, utils } = require("prettier/doc") as typeof Documents;
export const { estree } = (require("prettier/plugins/estree") as { printers: { estree: Printer } }).printers;

export function stockParser(plugin: "babel" | "typescript", name: string): Parser {
  return (require(`prettier/plugins/${plugin}`) as { parsers: Record<string, Parser> }).parsers[name]!;
}
