import { CompileError } from "../diagnostics/error.ts";
import type { Module } from "../module/module.ts";
import type { Site, TemplateParts } from "../module/sites.ts";
import { type ClassSyntax, parseClass } from "./classes/class.ts";
import { type InstanceSyntax, parseInstance } from "./typeclasses/instance.ts";
import { parseTypeClass, type TypeClassSyntax } from "./typeclasses/type-class.ts";

export type DefinitionSyntax = ClassSyntax | TypeClassSyntax | InstanceSyntax;

/** Reads a template as clauses and members. Unset for the macros that have neither. */
export function parseDefinition(
  module: Module,
  site: Site,
  parts: TemplateParts,
): DefinitionSyntax | undefined {
  switch (site.macro) {
    case "defclass":
      return parseClass(module, site);
    case "deftypeclass":
      return parseTypeClass(module, site);
    case "definst":
      return parseInstance(module, site, parts);
    case "deftype":
    case "summon":
    case "infix":
      return undefined;
  }
}

/** Gives the user's mistake as a value. Any other exception is a bug of ours, and goes on up. */
export function attempt<Result>(compile: () => Result): Result | CompileError {
  try {
    return compile();
  } catch (error) {
    if (error instanceof CompileError) return error;
    throw error;
  }
}
