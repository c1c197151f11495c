import type { NodePath } from "@babel/core";
import type { Program } from "@babel/types";

/**
 * babel-jest moves a `jest.mock` to the top of its file, and so refuses a factory that names anything outside it,
 * unless the name begins with "mock". Our helpers are there before any factory runs, so they take such a name.
 */
export function admitToMockFactories({ scope }: NodePath<Program>, prefix: string): void {
  for (const [name, { referencePaths }] of Object.entries(scope.bindings)) {
    if (name.startsWith(prefix) && referencePaths.some((path) => path.findParent(isMockCall)))
      scope.rename(name, `mock$${name}`);
  }
}

/** By the method alone, since `jest` may be imported under another name, and its calls may be chained. */
function isMockCall({ node }: NodePath): boolean {
  if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") return false;
  const { property } = node.callee;
  return property.type === "Identifier" && property.name === "mock";
}
