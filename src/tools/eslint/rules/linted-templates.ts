import type { Rule } from "eslint";
import { current } from "../templates/reading.ts";

export const lintedTemplates: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Report a file whose templates other rules could not be shown" },
    schema: [],
    messages: { notLinted: "No rule ran inside this file's templates, because {{reason}}" },
  },
  create(context) {
    const { sourceCode } = context;
    const refusal = current.reading?.sourceCode === sourceCode && current.reading.refusal;
    if (!refusal) return {};
    return {
      Program() {
        const loc = sourceCode.getLocFromIndex(refusal.definition.range.start);
        context.report({ loc, messageId: "notLinted", data: { reason: refusal.reason } });
      },
    };
  },
};
