import type { Rule, SourceCode } from "eslint";
import type TypeScript from "typescript";
import type { Range } from "../../../../compiler/diagnostics/range.ts";
import { hasTypes } from "./services.ts";

/** The names that the typed form gives its declarations: `Dog$Functions`, `classy$Class`. */
const GENERATED_NAME = /^classy\$|.\$[A-Z]\w+$/;

/** Whether the range names a function of a class, a type class or an instance. All of those work detached. */
export function isDetachable(sourceCode: SourceCode, { start, end }: Range): boolean {
  const services: object = sourceCode.parserServices;
  let node = sourceCode.getNodeByRangeIndex(end - 1) as Rule.Node | null;
  while (node && node.range![0] > start) node = node.parent;
  if (!node || !hasTypes(services)) return false;
  const type = services.program.getTypeChecker().getTypeAtLocation(services.esTreeNodeToTSNodeMap.get(node)!);
  const signatures = type.getNonNullableType().getCallSignatures();
  return signatures.length > 0 && signatures.every(({ declaration }) => isGenerated(declaration?.parent));
}

/** It stops at a function's body, where the user's own code begins. */
function isGenerated(owner: (TypeScript.Node & { name?: TypeScript.Node }) | undefined): boolean {
  if (!owner || ("parameters" in owner && "body" in owner && owner.body)) return false;
  return GENERATED_NAME.test(owner.name?.getText() ?? "") || isGenerated(owner.parent);
}
