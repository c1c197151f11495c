// `vsce package` runs this first.
import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildExtension } from "./extension.ts";

// npm would keep the copy of the forwarder that it installed last time.
rmSync(new URL("node_modules", import.meta.url), { recursive: true, force: true });
buildExtension(fileURLToPath(new URL("dist", import.meta.url)));
