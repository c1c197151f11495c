import type { SourceCode } from "eslint";
import { contains } from "../../../compiler/diagnostics/range.ts";
import { variablesOf } from "../../../compiler/model/typeclasses/instance.ts";
import type { DefinitionSyntax } from "../../../compiler/parse/definition.ts";
import { splitTokens } from "../../../compiler/parse/header.ts";
import { placeholderOf, sourceRange } from "../../../compiler/parse/template.ts";
import type { Definition } from "./view.ts";

/** Tells the scopes what a view leaves out: what clauses declare, and that a receiver need not be used. */
export function completeScopes({ scopeManager }: SourceCode, definitions: readonly Definition[]): void {
  const globalScope = scopeManager.globalScope!;
  const declared = definitions.map((definition) => ({ ...definition, names: namesDeclaredBy(definition) }));
  globalScope.through = globalScope.through.filter(({ identifier: { name, range } }) => {
    const use = { start: range![0], end: range![1] };
    return !declared.some(({ range, names }) => contains(range, use) && names.includes(name));
  });

  const receivers = new Set(definitions.flatMap(({ syntax }) => firstParametersOf(syntax)));
  for (const scope of scopeManager.scopes) {
    const variable = scope.set.get("self");
    if (variable?.identifiers.some(({ range }) => receivers.has(range![0])))
      Object.assign(variable, { eslintUsed: true });
  }
}

function namesDeclaredBy({ syntax, parts }: Definition): string[] {
  const written = splitTokens(syntax.header.clauses.get("<")?.tokens ?? [], ",").flatMap((tokens) =>
    tokens.slice(0, 2).map(({ text }) => text),
  );
  const implied = "head" in syntax ? variablesOf(syntax) : "superclasses" in syntax ? syntax.parameters : [];
  const placeholders = parts.holes.map((hole) => placeholderOf(syntax.template.module.prefix, hole));
  return [...written, ...implied, ...placeholders];
}

function firstParametersOf({ template, members }: DefinitionSyntax): number[] {
  return members.flatMap((member) =>
    member.kind === "method" && member.parameters[0]
      ? [sourceRange(template, member.parameters[0].range).start]
      : [],
  );
}
