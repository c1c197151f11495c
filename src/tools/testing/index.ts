export { expand, type ExpandOptions } from "./expand.ts";
export { checkLaws, LawError } from "./laws/check-laws.ts";
export type { InstanceResult, LawOptions, LawReport, LawResult } from "./laws/results.ts";
