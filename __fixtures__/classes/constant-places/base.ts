import { defclass } from "classy.macro";

// The file ends with the statement.
export const Base = defclass`static NAME = "base"; size(this) { return 1 }`