import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const FOLDER = fileURLToPath(new URL("./checks/", import.meta.url)).replaceAll("\\", "/");

/** It refers to the other files of the checks. */
export const CHECKS_FILE = `${FOLDER}index.d.ts`;

export function isChecksFile(file: string): boolean {
  return file.toLowerCase().startsWith(FOLDER.toLowerCase());
}

/** The text of each file of the checks, by its name. */
export function readChecks(): Map<string, string> {
  return new Map(readdirSync(FOLDER).map((name) => [name, readFileSync(FOLDER + name, "utf8")]));
}
