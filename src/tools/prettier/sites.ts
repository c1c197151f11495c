import { CompileError } from "../../compiler/diagnostics/error.ts";
import { PACKAGE_NAME } from "../../compiler/module/imports.ts";
import { type Module, readModule } from "../../compiler/module/module.ts";
import { parseSource } from "../../compiler/module/parse-source.ts";
import type { Site, TemplateParts } from "../../compiler/module/sites.ts";
import { attempt } from "../../compiler/parse/definition.ts";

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
