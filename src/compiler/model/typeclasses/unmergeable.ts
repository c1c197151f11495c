import type { Described } from "./described.ts";
import type { Description } from "./description.ts";

const OBJECTS = ["object", "Record", "and", "extends", "Partial"];
const CONTAINERS = ["Array", "tuple", "Map", "Set", "Date"];

/**
 * How to show an intersection, a `Partial` or an interface that is made from a class or a container. Only the
 * properties of object types can be merged, so the helpers do not follow it. Unset for any other type.
 */
export function unmergeableText({ aliases }: Description, { head, args }: Described): string | undefined {
  if (head !== "and" && head !== "extends" && head !== "Partial") return undefined;
  const resolved = args.map((arg) => (arg.head === "alias" ? aliases[Number(arg.text)]!.types[0]! : arg));
  // A hole may hold an enum, which a brand leaves as it is.
  const isClass = (type: Described): boolean => type.head === "named" && !type.operand;
  const isOpaque = (type: Described): boolean =>
    isClass(type) || (head !== "Partial" && CONTAINERS.includes(type.head));
  if (!resolved.some(isOpaque) || !resolved.every((type) => isOpaque(type) || OBJECTS.includes(type.head)))
    return undefined;
  const names = new Set(
    resolved.map((type) => (isClass(type) ? type.text : isOpaque(type) ? type.head : "{ … }")),
  );
  if (head === "Partial") return `Partial<${[...names].join()}>`;
  return names.size > 1 ? [...names].join(" & ") : undefined;
}
