import { existsSync } from "node:fs";
import path from "node:path";

export function findOnPath(program: string) {
  const candidates = (process.env.PATH ?? "")
    .split(path.delimiter)
    .map((folder) => path.join(folder, program));
  return candidates.find((file) => existsSync(file));
}

export function findChromium() {
  return process.env.CHROMIUM ?? findOnPath("chromium");
}

export function findFirefox() {
  return process.env.FIREFOX ?? findOnPath("firefox-esr");
}
