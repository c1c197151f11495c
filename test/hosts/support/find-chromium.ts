import { existsSync } from "node:fs";
import path from "node:path";

export function findChromium() {
  const candidates = (process.env.PATH ?? "")
    .split(path.delimiter)
    .map((folder) => path.join(folder, "chromium"));
  return process.env.CHROMIUM ?? candidates.find((file) => existsSync(file));
}
