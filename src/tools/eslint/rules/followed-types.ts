import type { Rule } from "eslint";
import { attempt } from "../../../compiler/parse/definition.ts";
import { CompileError } from "../../../compiler/diagnostics/error.ts";
import { modelModule } from "../../../compiler/model/module-model.ts";
import { unfollowedTypes, unfollowedWarnings } from "../../../compiler/model/typeclasses/unfollowed.ts";
import { readModule } from "../../../compiler/module/module.ts";
import { directiveAbove } from "../../typescript/directives.ts";
import { mayUseMacros, programOf } from "../program.ts";

export const followedTypes: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Report a field whose type deriving cannot follow" },
    schema: [],
    messages: { unfollowed: "{{message}} [{{code}}]\nhint: {{hint}}" },
  },
  create(context) {
    const program = mayUseMacros(context) && programOf(context);
    if (!program) return {};
    const { sourceCode } = context;
    return {
      Program() {
        const warnings = attempt(() =>
          unfollowedWarnings(unfollowedTypes(modelModule(readModule(sourceCode.text, program)))),
        );
        if (warnings instanceof CompileError) return;
        for (const { code, message, hint, range } of warnings) {
          if (directiveAbove(sourceCode.text, range.start)) continue;
          context.report({
            loc: {
              start: sourceCode.getLocFromIndex(range.start),
              end: sourceCode.getLocFromIndex(range.end),
            },
            messageId: "unfollowed",
            data: { code, message, hint },
          });
        }
      },
    };
  },
};
