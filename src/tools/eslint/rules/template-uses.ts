import type { Rule, SourceCode } from "eslint";
import { CompileError } from "../../../compiler/diagnostics/error.ts";
import { type Module, readModule } from "../../../compiler/module/module.ts";
import { attempt } from "../../../compiler/parse/definition.ts";
import { guessNames, namesOfTemplate } from "../names/template.ts";
import { mayUseMacros, programOf } from "../program.ts";
import { keepName, markUsed, recordUses } from "../variables.ts";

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
    for (const parts of site.templates) {
      const isDeferred = site.macro !== "infix" && site.macro !== "summon";
      recordUses(sourceCode, parts.chunks[0]!.start - 1, namesOfTemplate(module, site, parts), isDeferred);
    }
    // The constant's name is the tag, which stored data holds.
    if (site.variable && site.macro.startsWith("def") && site.macro !== "definst")
      keepName(sourceCode, site.variable);
  }
}

/** When we cannot tell which templates are ours, one error should not bring a wrong warning for every import. */
function recordEveryTemplate(sourceCode: SourceCode): void {
  for (const { type, range } of sourceCode.ast.tokens) {
    if ((type as string) !== "Template") continue;
    const [start, end] = range;
    recordUses(sourceCode, start, guessNames({ text: sourceCode.text.slice(start, end), start }), true);
  }
}

/** A class is a type too, but to typescript-eslint the `Dog` of `pet: Dog` does not name the constant. */
function recordClassesAsTypes(sourceCode: SourceCode, module: Module): void {
  const defined = new Set([...module.definitions.keys()].map(({ name }) => name));
  const references = sourceCode.scopeManager.scopes.flatMap(({ references }) => references);
  for (const { identifier, resolved, from } of references) {
    // It is left unresolved, or goes to a global type such as `Node`.
    if (defined.has(identifier.name) && !resolved?.defs.length)
      markUsed(from, { name: identifier.name, role: "type" });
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
