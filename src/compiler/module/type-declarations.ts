import type { Range } from "../diagnostics/range.ts";
import type { Scope } from "./scope.ts";
import { rangeOf } from "./tree.ts";
import type { Path } from "./walk.ts";

/** An alias, an interface or an enum. Its text is only read if a field mentions it. */
export interface TypeDeclaration {
  readonly kind: "alias" | "interface" | "enum";
  readonly name: string;
  /** All that follows the name. */
  readonly range: Range;
  readonly scope: Scope;
}

export function readTypeDeclaration({ node, scope }: Path): TypeDeclaration | undefined {
  const isAlias = node.type === "TSTypeAliasDeclaration";
  if (!isAlias && node.type !== "TSInterfaceDeclaration" && node.type !== "TSEnumDeclaration")
    return undefined;
  const kind = isAlias ? "alias" : node.type === "TSEnumDeclaration" ? "enum" : "interface";
  return { kind, name: node.id.name, range: { start: rangeOf(node.id).end, end: rangeOf(node).end }, scope };
}
