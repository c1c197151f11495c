// Every release reads the plain syntax, and a type class that derives nothing reads no other.
import { type Described, described, describedParts } from "./described.ts";
import { builtInArity } from "./types.ts";

export function isPlain(type: Described): boolean {
  return describedParts(type).every(hasPlainHead);
}

/** As much of the type as the plain syntax can say. The rest is found by value. */
export function lowered(type: Described): Described {
  if (type.head === "object" && type.text === "") return described("Object");
  if (!hasPlainHead(type)) return described("?");
  const args = type.args.map(lowered);
  return type.head === "union" && args.some(({ head }) => head === "?") ? described("?") : { ...type, args };
}

function hasPlainHead({ head, args }: Described): boolean {
  if (head === "union") return args.length > 0 && args.every((member) => member.head !== "?");
  if (head === "tuple") return args.every((item) => item.head !== "optional" && item.head !== "rest");
  return (
    ["?", "null", "literal", "named"].includes(head) ||
    head.startsWith("$") ||
    builtInArity(head) !== undefined
  );
}
