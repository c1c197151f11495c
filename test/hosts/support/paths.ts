import { readdirSync } from "node:fs";
import path from "node:path";

export const checkout = path.resolve(import.meta.dirname, "../../..");

/** The name of each set of tools that the tests install. */
export const toolchains = readdirSync(path.join(checkout, "test/hosts/toolchains"));
