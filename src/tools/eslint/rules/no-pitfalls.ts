import { findingsRule } from "../findings.ts";

export const noPitfalls = findingsRule(
  {
    description: "Report code that compiles, and then throws or means something else than in a native class",
  },
  "pitfall",
  ({ severity, code }) =>
    severity === "warning" && code !== "type-unfollowed" && code !== "typeclass-lawless",
);
