import path from "node:path";
import { createFilesMatcher, getTsconfig, parseTsconfig, type TsConfigResult } from "get-tsconfig";

const cache = new Map<string, string>();

/** The nearest configuration or, as in Vite's templates, the one among its references that includes the file. */
export function configOf(file: string): TsConfigResult | undefined {
  const folder = path.dirname(file);
  const nearest = getTsconfig(folder, "tsconfig.json", cache) ?? getTsconfig(folder, "jsconfig.json", cache);
  if (!nearest?.config.references || createFilesMatcher(nearest)(file)) return nearest ?? undefined;
  const referenced = nearest.config.references.flatMap((reference) => {
    const place = path.resolve(path.dirname(nearest.path), reference.path);
    const configFile = place.endsWith(".json") ? place : path.join(place, "tsconfig.json");
    try {
      return { path: configFile, config: parseTsconfig(configFile, cache) };
    } catch {
      // Some frameworks generate the file, and may not have run yet.
      return [];
    }
  });
  return referenced.find((config) => createFilesMatcher(config)(file)) ?? nearest;
}
