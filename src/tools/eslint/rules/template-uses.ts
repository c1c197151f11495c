import type { Rule, SourceCode } from "eslint";
import { CompileError } from "../../../compiler/diagnostics/error.ts";
import { type Module, readModule } from "../../../compiler/module/module.ts";
import { attempt } from "../../../compiler/parse/definition.ts";
import { guessNames, namesOfTemplate } from "../names/template.ts";
import { mayUseMacros, programOf } from "../program.ts";
import { recordUses } from "../variables.ts";

/** Reports nothing. It runs on entering the program, before the rules that it informs look at a variable. */
export const templateUses: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Let other rules see the names that templates use", recommended: true },
    schema: [],
  },
  create(context) {
    if (!mayUseMacros(context)) return {};
    const { sourceCode } = context;
    return {
      Program() {
        const program = programOf(context);
        const module = program && attempt(() => readModule(sourceCode.text, program));
        if (!module || module instanceof CompileError) return recordEveryTemplate(sourceCode);
        recordSites(sourceCode, module);
        recordClassesAsTypes(sourceCode, module);
        excuseInstances(sourceCode, module);
      },
    };
  },
};

function recordSites(sourceCode: SourceCode, module: Module): void {
  for (const site of module.sites) {
    const names = site.templates.flatMap((parts) => namesOfTemplate(module, site, parts));
    recordUses(sourceCode, site.templates[0]!.chunks[0]!.start - 1, names);
  }
}

/** When we cannot tell which templates are ours, one error should not bring a wrong warning for every import. */
function recordEveryTemplate(sourceCode: SourceCode): void {
  for (const { type, range, value } of sourceCode.ast.tokens) {
    if ((type as string) === "Template") recordUses(sourceCode, range[0], guessNames(value));
  }
}

/** A class is a type too, but to typescript-eslint the `Dog` of `pet: Dog` does not name the constant. */
function recordClassesAsTypes(sourceCode: SourceCode, module: Module): void {
  const defined = new Set([...module.definitions.keys()].map(({ name }) => name));
  for (const reference of sourceCode.scopeManager.scopes.flatMap(({ references }) => references)) {
    const { name, range } = reference.identifier;
    // It is left unresolved, or goes to a global type such as `Node`.
    if (defined.has(name) && !reference.resolved?.defs.length)
      recordUses(sourceCode, range![0], [{ name, role: "type" }]);
  }
}

/** A `definst` statement registers an instance. `no-unused-expressions` passes a statement marked as a directive. */
function excuseInstances(sourceCode: SourceCode, module: Module): void {
  for (const { macro, beginsStatement, range } of module.sites) {
    if (macro !== "definst" || !beginsStatement) continue;
    const ancestors = sourceCode.getAncestors(sourceCode.getNodeByRangeIndex(range.start)!);
    const statement = ancestors.findLast(({ type }) => type === "ExpressionStatement");
    if (statement?.type === "ExpressionStatement" && statement.expression.range![1] === range.end)
      Object.assign(statement, { directive: macro });
  }
}
