import { findingsRule } from "../findings.ts";

export const followedTypes = findingsRule(
  { description: "Report a field whose type deriving cannot follow" },
  "unfollowed",
  ({ code }) => code === "type-unfollowed",
);
