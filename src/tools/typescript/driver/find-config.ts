import { existsSync, statSync } from "node:fs";
import path from "node:path";
import { FileError } from "../../file-error.ts";
import { foldersAbove } from "../folders-above.ts";

/** The tsconfig.json that `-p` names, or else the nearest one above the working directory. */
export function findConfig(given: string | undefined): string {
  if (given !== undefined) {
    const file = statSync(given, { throwIfNoEntry: false })?.isDirectory()
      ? path.join(given, "tsconfig.json")
      : given;
    if (existsSync(file)) return path.resolve(file);
    throw new FileError(
      `There is no ${path.relative("", file)}. Name a tsconfig.json, or the folder that holds one.`,
    );
  }
  const nearest = nearestConfig();
  if (nearest !== undefined) return nearest;
  throw new FileError(
    "There is no tsconfig.json here or above. Name one with -p, or make one: npx tsc --init",
  );
}

export function nearestConfig(): string | undefined {
  return foldersAbove(process.cwd())
    .map((folder) => path.join(folder, "tsconfig.json"))
    .find((file) => existsSync(file));
}
