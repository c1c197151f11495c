import { attempt } from "../definition-syntax.ts";
import { CompileError } from "../diagnostics/error.ts";
import { PACKAGE_NAME } from "../module/imports.ts";
import { type Module, readModule } from "../module/module.ts";
import { parseSource } from "../module/parse-source.ts";
import type { Site, TemplateParts } from "../module/sites.ts";

export interface FoundTemplate {
  readonly module: Module;
  readonly site: Site;
  readonly parts: TemplateParts;
}

/** A file's templates, by the offset of their opening backtick. There are none if the compiler cannot read it. */
export function findTemplates(source: string, filename: string): ReadonlyMap<number, FoundTemplate> {
  if (!source.includes(PACKAGE_NAME)) return new Map();
  const module = attempt(() => readModule(source, parseSource(source, filename)));
  if (module instanceof CompileError) return new Map();
  return new Map(
    module.sites.flatMap((site) =>
      site.templates.map((parts) => [parts.chunks[0]!.start - 1, { module, site, parts }] as const),
    ),
  );
}
