import type { Method } from "../../values/class-format.ts";
import type { MethodLink } from "../format/links.ts";

/** Whether a method takes two values of the type, which may then be different cases of a sum. */
export function isBinary({ takes }: MethodLink, method: Method): boolean {
  const annotated = takes?.filter((type) => type !== null) ?? [];
  if (annotated.length === 0) return method.length > 1;
  return annotated.filter((type) => typeof type === "string" && type[0] === "$").length > 1;
}
