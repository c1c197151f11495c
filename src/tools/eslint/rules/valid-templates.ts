import { findingsRule } from "../findings.ts";

export const validTemplates = findingsRule(
  { description: "Report every error that compiling the file would give", recommended: true },
  "compileError",
  ({ severity }) => severity === "error",
);
