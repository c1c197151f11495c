// Writes playground/dist, a static site that needs no server.
import { writeFileSync } from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { notices } from "../../scripts/build/notices.ts";
import { outdir, siteOptions } from "./site.ts";

const embeddedFiles: string[] = [];
const { metafile } = await build(siteOptions(embeddedFiles));
const bundledFiles = Object.keys(metafile.inputs).filter((file) => !/^(\(disabled\)|gzipped:)/.test(file));
writeFileSync(path.join(outdir, "LICENSES.txt"), notices([...bundledFiles, ...embeddedFiles]));
console.log(`Open ${path.relative("", path.join(outdir, "index.html"))} in a browser.`);
