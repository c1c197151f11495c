import type { Node, Program } from "@babel/types";
import { contains, type Range } from "../../../compiler/diagnostics/range.ts";
import type { Site } from "../../../compiler/module/sites.ts";
import { forEachChild, rangeOf } from "../../../compiler/module/tree.ts";

/** Where the declarations for a site go. */
export interface Placement {
  /** The statement that they follow. Unset if they would lose sight of a parameter there, and must stay in the site. */
  readonly statement?: Node;
  readonly siblings: readonly Node[];
  readonly isTopLevel: boolean;
}

const SCOPED = /Function|Method|Class|^For/;

export function placementOf(program: Program, site: Site): Placement {
  let placement: Placement = { siblings: [], isTopLevel: false };
  for (let node: Node | undefined = program; node && !contains(site.range, rangeOf(node));) {
    const child = childAround(node, site.range);
    const siblings = statementsOf(node);
    if (child && siblings.includes(child))
      placement = { statement: child, siblings, isTopLevel: node === program };
    else if (SCOPED.test(node.type)) placement = { siblings: [], isTopLevel: false };
    node = child;
  }
  return placement;
}

function childAround(node: Node, range: Range): Node | undefined {
  let found: Node | undefined;
  forEachChild(node, (child) => {
    if (contains(rangeOf(child), range)) found = child;
  });
  return found;
}

function statementsOf(node: Node): readonly Node[] {
  if (node.type === "SwitchCase") return node.consequent;
  return "body" in node && Array.isArray(node.body) && node.type !== "ClassBody" ? node.body : [];
}

export function declaresType({ siblings }: Placement, name: string): boolean {
  return siblings.some((sibling) => {
    if (sibling.type === "ImportDeclaration")
      return sibling.specifiers.some(({ local }) => local.name === name);
    const node = sibling.type === "ExportNamedDeclaration" ? sibling.declaration : sibling;
    const isType = node?.type === "TSTypeAliasDeclaration" || node?.type === "TSInterfaceDeclaration";
    return isType && node.id.name === name;
  });
}

export function exportsValue({ statement, siblings }: Placement, name: string | undefined): boolean {
  if (statement?.type === "ExportNamedDeclaration" || statement?.type === "ExportDefaultDeclaration")
    return true;
  return siblings.some((node) => {
    if (node.type === "ExportDefaultDeclaration") {
      return node.declaration.type === "Identifier" && node.declaration.name === name;
    }
    if (node.type !== "ExportNamedDeclaration" || node.source) return false;
    return node.specifiers.some((each) => each.type === "ExportSpecifier" && each.local.name === name);
  });
}
