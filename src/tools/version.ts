import { createRequire } from "node:module";

export const { version } = createRequire(import.meta.url)("classy.macro/package.json") as { version: string };
