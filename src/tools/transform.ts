import { type Transformed, type TransformOptions, transformSource } from "../compiler/transform.ts";
import { placeInPackage } from "./packages.ts";

export type { Transformed, TransformOptions };

/** `transformSource` for a file on disk, which is known by its package. `root` is the working directory by default. */
export function transform(source: string, options: TransformOptions = {}): Transformed | null {
  return transformSource(
    source,
    { ...options, root: options.root ?? globalThis.process?.cwd() },
    placeInPackage,
  );
}
