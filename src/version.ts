import { createRequire } from "node:module";

// The manifest is one folder up from both src/ and dist/.
export const { version } = createRequire(import.meta.url)("../package.json") as { version: string };
