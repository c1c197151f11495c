import { fail } from "../diagnostics/error.ts";
import type { Site } from "../module/sites.ts";

/** A parent further down the file is modelled by recursion, and each generation repeats what it inherits. */
const MAXIMUM_GENERATIONS = 100;

/** `count` is the length of a line of ancestors of the definition, or of heirs that are waiting for it. */
export function checkGenerations(site: Site, count: number): void {
  if (count >= MAXIMUM_GENERATIONS) {
    fail("too-many-generations", site.nameRange, { limit: String(MAXIMUM_GENERATIONS) });
  }
}
