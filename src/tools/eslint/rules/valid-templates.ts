import type { Rule } from "eslint";
import { attempt } from "../../../compiler/parse/definition.ts";
import { CompileError } from "../../../compiler/diagnostics/error.ts";
import { expandModule } from "../../../compiler/expand.ts";
import { resolveOptions } from "../../../compiler/options.ts";
import { mayUseMacros, programOf } from "../program.ts";

export const validTemplates: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Report the error that compiling the file would give", recommended: true },
    schema: [],
    messages: { compileError: "{{message}} [{{code}}]\nhint: {{hint}}" },
  },
  create(context) {
    const program = mayUseMacros(context) && programOf(context);
    if (!program) return {};
    const { sourceCode, filename, cwd } = context;
    return {
      Program() {
        const result = attempt(() =>
          expandModule(sourceCode.text, program, resolveOptions(), { filename, root: cwd }),
        );
        if (!(result instanceof CompileError)) return;
        const { code, message, hint, range } = result.diagnostic;
        context.report({
          loc: { start: sourceCode.getLocFromIndex(range.start), end: sourceCode.getLocFromIndex(range.end) },
          messageId: "compileError",
          data: { code, message, hint },
        });
      },
    };
  },
};
