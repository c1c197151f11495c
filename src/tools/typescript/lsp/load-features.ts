import { createRequire } from "node:module";
import type * as Features from "./features/index.ts";

let features: typeof Features | undefined;

/** By `require`, since messages must be dealt with in the order that they came. */
export function loadFeatures(): typeof Features {
  return (features ??= createRequire(import.meta.url)("./lsp-features.cjs") as typeof Features);
}
