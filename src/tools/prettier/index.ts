import type { Plugin } from "prettier";
import { parsers } from "./parsers.ts";
import { printer } from "./printer.ts";

const plugin: Plugin = {
  parsers,
  printers: { estree: printer },
  // prettier-plugin-organize-imports would delete an import that only a template's text names.
  defaultOptions: { organizeImportsSkipDestructiveCodeActions: true } as Plugin["defaultOptions"],
};

export default plugin;
