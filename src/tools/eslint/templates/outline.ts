import { CompileError } from "../../../compiler/diagnostics/error.ts";
import type { Range } from "../../../compiler/diagnostics/range.ts";
import { modelModule } from "../../../compiler/model/module-model.ts";
import { type Module, readModule } from "../../../compiler/module/module.ts";
import { parseSource } from "../../../compiler/module/parse-source.ts";
import type { Site, TemplateParts } from "../../../compiler/module/sites.ts";
import { attempt, parseDefinition } from "../../../compiler/parse/definition.ts";
import type { Member } from "../../../compiler/parse/members.ts";
import { readTemplate, type Template, textOf } from "../../../compiler/parse/template.ts";
import { mayUseMacros } from "../../typescript/may-use-macros.ts";

/**
 * What the language reads in a file's templates, beyond the meaning of their code. A rule knows only native classes,
 * where much of this makes no difference: a field's annotation, the order of fields, `this["m"]()` or `this.m()`.
 */
export interface Outline {
  readonly text: string;
  /** The sites, and the names of the constants that hold them. */
  readonly places: readonly Range[];
  /** The code of the error that compiling would give. */
  readonly problem?: string;
}

export function outlineOf(source: string, filename: string): Outline {
  if (!mayUseMacros(filename, source)) return { text: "", places: [] };
  const module = attempt(() => readModule(source, parseSource(source, filename)));
  if (module instanceof CompileError) return { text: "", places: [], problem: module.diagnostic.code };
  const model = attempt(() => modelModule(module));
  return {
    text: JSON.stringify(module.sites.map((site) => outlineOfSite(module, site))),
    places: module.sites.flatMap(({ range, variable }) => (variable ? [range, variable.range] : [range])),
    problem: model instanceof CompileError ? model.diagnostic.code : undefined,
  };
}

function outlineOfSite(module: Module, site: Site): unknown {
  const { macro, isSealed, argument, variableName, templates } = site;
  const isNamed = macro === "defclass" || macro === "deftypeclass";
  const tag = isNamed && (argument ? argument.string : variableName);
  return [macro, isSealed, tag, templates.map((parts) => outlineOfTemplate(module, site, parts))];
}

function outlineOfTemplate(module: Module, site: Site, parts: TemplateParts): unknown {
  const syntax = attempt(() => parseDefinition(module, site, parts) ?? readTemplate(module, site, parts));
  if (syntax instanceof CompileError) return syntax.diagnostic.code;
  if ("text" in syntax) return syntax.text;
  const { template, header, members } = syntax;
  const outlines = (kind: Member["kind"]): string[] =>
    members.filter((member) => member.kind === kind).map((member) => outlineOfMember(template, member));
  const clauses = [...header.clauses].map(([word, { tokens }]) => [word, tokens.map(({ text }) => text)]);
  return [clauses, outlines("field"), outlines("method").sort()];
}

function outlineOfMember(template: Template, member: Member): string {
  const { name, modifiers, decorators, receiverUses } = member;
  const calls = new Set(receiverUses.flatMap(({ keyword, call }) => (call ? `${keyword}.${call.name}` : [])));
  // A type class dispatches by the annotations of parameters.
  const readsTypes = template.site.macro === "deftypeclass";
  const own =
    member.kind === "field"
      ? [member.isOptional, !member.value, !member.annotation, !member.assertion]
      : member.parameters.map(({ name, annotation }) => [
          name === "this" || name === "self",
          readsTypes && !annotation,
        ]);
  const marks = decorators.map(({ range }) => textOf(template, range));
  return JSON.stringify([name, modifiers, marks, own, [...calls].sort()]);
}
