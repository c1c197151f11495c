import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { writeWhole } from "../../write-whole.ts";
import { foldersAbove } from "../folders-above.ts";

/** Where a project's cache goes: in the nearest node_modules, which nobody commits or watches. */
export function cacheFileOf(configFile: string): string | undefined {
  const folder = foldersAbove(path.dirname(configFile)).find((each) =>
    existsSync(path.join(each, "node_modules")),
  );
  return (
    folder &&
    path.join(
      folder,
      "node_modules/.cache/classy.macro",
      encodeURIComponent(path.relative(folder, configFile)),
    )
  );
}

/** The first line of the file. An entry that is wrong could make a check pass, so none is trusted without it. */
function sealOf(stamp: string, json: Uint8Array | string): string {
  return createHash("sha256").update(stamp).update(json).digest("hex");
}

/** Gives nothing for a file that is missing, has been changed in any way, or was written under another stamp. */
export function readCache<Entry>(file: string, stamp: string): Map<string, Entry> {
  try {
    const bytes = readFileSync(file);
    const end = bytes.indexOf("\n");
    const json = bytes.subarray(end + 1);
    if (bytes.toString("latin1", 0, end) !== sealOf(stamp, json)) return new Map();
    return new Map(JSON.parse(json.toString()) as [string, Entry][]);
  } catch {
    return new Map();
  }
}

export function writeCache(file: string, stamp: string, entries: ReadonlyMap<string, unknown>): void {
  const json = JSON.stringify([...entries]);
  try {
    writeWhole(file, `${sealOf(stamp, json)}\n${json}`);
  } catch {
    // A project that cannot be written to is only slower to check.
  }
}
