import type { NodePath } from "@babel/core";
import type { Node, TaggedTemplateExpression } from "@babel/types";
import { fail } from "../../compiler/diagnostics/error.ts";
import type { Module } from "../../compiler/module/module.ts";
import { checkRebuiltSite, type Site } from "../../compiler/module/sites.ts";
import { endOf, startOf } from "./original.ts";

export type SitePath = NodePath<TaggedTemplateExpression>;

export interface Paths {
  /** A plugin that ran earlier may have made copies of a site. */
  readonly sitePaths: ReadonlyMap<Site, readonly SitePath[]>;
  readonly importPaths: readonly NodePath[];
}

/** Finds the module's sites and imports in the host's tree, by position. */
export function findPaths(program: NodePath, module: Module): Paths {
  const sitesByEnd = new Map(module.sites.map((site) => [site.range.end, site]));
  const importStarts = new Set(module.imports.map(({ range }) => range.start));
  const sitePaths = new Map(module.sites.map((site) => [site, [] as SitePath[]]));
  const importPaths: NodePath[] = [];
  const collectImport = (path: NodePath): void => {
    if (importStarts.has(startOf(path.node)!)) importPaths.push(path);
  };
  program.traverse({
    TaggedTemplateExpression(path) {
      const site = sitesByEnd.get(endOf(path.node)!);
      if (site) sitePaths.get(site)!.push(path);
    },
    ImportDeclaration: collectImport,
    VariableDeclarator: collectImport,
  });
  for (const [site, paths] of sitePaths) {
    const isWhole = ({ node }: SitePath): boolean => holeExpressions(node).length === site.holes.length;
    if (paths.length === 0 || !paths.every(isWhole)) fail("site-rewritten", site.nameRange);
    if (paths.some(({ node }) => typeof node.start !== "number")) checkRebuiltSite(site);
  }
  return { sitePaths, importPaths };
}

/** The argument, then the holes of each template in the chain. */
export function holeExpressions(node: Node): Node[] {
  if (node.type === "TaggedTemplateExpression")
    return [...holeExpressions(node.tag), ...node.quasi.expressions];
  if (node.type === "MemberExpression") return holeExpressions(node.object);
  return node.type === "CallExpression" ? node.arguments : [];
}
