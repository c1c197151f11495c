import type { Rule, SourceCode } from "eslint";
import { diagnoseProgram, type Finding } from "../../compiler/diagnose-source.ts";
import { mayUseMacros, programOf } from "./program.ts";

const known = new WeakMap<SourceCode, readonly Finding[]>();

/** A rule that reports some of what the compiler finds in a file. The rules share one reading. */
export function findingsRule(
  docs: Rule.RuleMetaData["docs"],
  messageId: string,
  isOwn: (finding: Finding) => boolean,
): Rule.RuleModule {
  const messages = { [messageId]: "{{message}} [{{code}}]\nhint: {{hint}}" };
  return {
    meta: { type: "problem", docs, schema: [], messages },
    create(context) {
      const program = mayUseMacros(context) && programOf(context);
      if (!program) return {};
      const { sourceCode, filename } = context;
      return {
        Program() {
          if (!known.has(sourceCode))
            known.set(sourceCode, diagnoseProgram(sourceCode.text, filename, program));
          for (const { code, message, hint, range } of known.get(sourceCode)!.filter(isOwn)) {
            const loc = {
              start: sourceCode.getLocFromIndex(range.start),
              end: sourceCode.getLocFromIndex(range.end),
            };
            context.report({ loc, messageId, data: { code, message, hint } });
          }
        },
      };
    },
  };
}
