import type { Linter } from "eslint";
import { PACKAGE_NAME } from "../../../compiler/module/imports.ts";
import { version } from "../../version.ts";
import { fixMender } from "./fixes.ts";
import { isMisreading } from "./misreadings.ts";
import { current } from "./reading.ts";

/** Leaves the text alone. It is there to see the messages, which nothing else in a config can. */
export const processor: Linter.Processor = {
  meta: { name: `${PACKAGE_NAME}/templates`, version },
  supportsAutofix: true,
  preprocess(text) {
    Object.assign(current, { isProcessed: true, reading: undefined });
    return [text];
  },
  postprocess([messages = []], filename) {
    const { reading } = current;
    Object.assign(current, { isProcessed: false, reading: undefined });
    if (!reading) return messages;
    const mend = fixMender(reading, filename);
    return messages
      .filter((message) => !isMisreading(reading, message))
      .map((whole) => {
        // It formats the file's own text, and its fixes are right only when they are all applied.
        if (whole.ruleId === "prettier/prettier") return whole;
        const { fix, suggestions, ...message } = whole;
        const mended = fix && mend(fix, "fix");
        const offered = suggestions?.flatMap((suggestion) => {
          const fix = mend(suggestion.fix, "suggestion");
          return fix ? [{ ...suggestion, fix }] : [];
        });
        return {
          ...message,
          ...(mended && { fix: mended }),
          ...(offered?.length && { suggestions: offered }),
        };
      });
  },
};
