import type { Plugin } from "prettier";
import { printer } from "./printer.ts";

/** It has no parser, so it works beside the plugins that wrap one, such as those that sort imports. */
const plugin: Plugin = { printers: { estree: printer } };

export default plugin;
