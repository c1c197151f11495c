import type * as BabelCore from "@babel/core";
import type { Node, Statement, TaggedTemplateExpression } from "@babel/types";
import { failWithoutPlace } from "../src/diagnostics/error.ts";
import { lineStarts } from "../src/diagnostics/lines.ts";
import { withRenderedErrors } from "../src/diagnostics/render.ts";
import { type Code, join, print, type Printed } from "../src/emit/code.ts";
import { expandModule, type Expansion } from "../src/expand.ts";
import { PACKAGE_NAME } from "../src/module/imports.ts";
import type { Site } from "../src/module/sites.ts";
import { unwrap } from "../src/module/tree.ts";
import type { ResolvedOptions } from "../src/options.ts";
import { placeInPackage } from "../src/packages.ts";
import { placeholderOf } from "../src/parse/template.ts";
import { type Host, parseGeneratedExpression, parseStatements } from "./parse.ts";

export type Babel = Pick<typeof BabelCore, "types" | "version">;
type NodePath<Type = Node> = BabelCore.NodePath<Type>;

/** Expands every macro in the file, in place. */
export function expandProgram(babel: Babel, file: BabelCore.BabelFile, options: ResolvedOptions): void {
  const { code: source, path: program } = file;
  checkTreeIsFrom(source ?? "", program.node.body);
  if (!source?.includes(PACKAGE_NAME)) return;
  const filename = file.opts.filename ?? "unknown";
  const expansion = withRenderedErrors(source, filename, () =>
    expandModule(source, program.node, options, {
      filename,
      root: file.opts.cwd ?? undefined,
      placeInPackage,
    }),
  );
  if (expansion.module.imports.length === 0) return;

  const { sitePaths, importPaths } = findPaths(program, expansion);
  const host: Host = {
    lineStarts: lineStarts(source),
    filename: program.node.loc?.filename,
    isBabel8: Number.parseInt(babel.version) >= 8,
    origin: expansion.module.imports[0]!.range.start,
    fillHole: () => undefined,
  };
  const { prefix } = expansion.module;
  const printCode = (code: Code): Printed => print(code, (hole) => placeholderOf(prefix, hole));

  // Backwards, so that the sites in a hole are expanded before the hole is moved.
  const firstInserted = new Map<Node, Node>();
  for (const { site, statements, expression } of expansion.sites.toReversed()) {
    const path = sitePaths.get(site)!;
    const siteHost = {
      ...host,
      origin: site.nameRange.start,
      fillHole: holeFiller(babel, path.node, site, prefix),
    };
    if (statements.length > 0) {
      const { node, container } = path.find(
        ({ node, inList }) => inList && node.start === site.statement!.start,
      )!;
      const list = container as Node[];
      const inserted = parseStatements(printCode(join(statements, "\n")), siteHost);
      // One `const` may define several classes.
      list.splice(list.indexOf(firstInserted.get(node) ?? node), 0, ...inserted);
      firstInserted.set(node, inserted[0]!);
    }
    const replacement = parseGeneratedExpression(printCode(expression), siteHost);
    Object.assign(path.container!, { [path.key!]: babel.types.inheritsComments(replacement, path.node) });
  }
  program.node.body.push(...parseStatements(printCode(expansion.helpers), host));
  for (const path of importPaths) path.remove();
  if (expansion.header) {
    const [header] = parseStatements(printCode(expansion.header), host);
    program.node.body.unshift(header!);
  }

  // Later plugins rely on the bindings: the TypeScript preset drops an import that has no references.
  program.scope.crawl();
}

/** Templates are read from the text, and `transformFromAst` may be called with none, or with another. */
function checkTreeIsFrom(source: string, body: readonly Statement[]): void {
  for (const node of body) {
    if (node.type !== "ImportDeclaration" || node.source.value !== PACKAGE_NAME) continue;
    if (!source.startsWith(PACKAGE_NAME, (node.source.start ?? 0) + 1))
      failWithoutPlace("source-unavailable");
  }
}

function findPaths(
  program: NodePath,
  { module }: Expansion,
): { sitePaths: Map<Site, NodePath<TaggedTemplateExpression>>; importPaths: NodePath[] } {
  const sitesByEnd = new Map(module.sites.map((site) => [site.range.end, site]));
  const importStarts = new Set(module.imports.map(({ range }) => range.start));
  const sitePaths = new Map<Site, NodePath<TaggedTemplateExpression>>();
  const importPaths: NodePath[] = [];
  const collectImport = (path: NodePath): void => {
    if (importStarts.has(path.node.start!)) importPaths.push(path);
  };
  program.traverse({
    TaggedTemplateExpression(path) {
      const site = sitesByEnd.get(path.node.end!);
      if (site) sitePaths.set(site, path);
    },
    ImportDeclaration: collectImport,
    VariableDeclarator: collectImport,
  });
  return { sitePaths, importPaths };
}

function holeFiller(babel: Babel, node: Node, site: Site, prefix: string): Host["fillHole"] {
  const expressions = holeExpressions(node);
  const holes = new Map(
    site.holes.map((hole) => [placeholderOf(prefix, hole), unwrap(expressions[hole.index]!)]),
  );
  const used = new Set<Node>();
  return (name) => {
    const expression = holes.get(name);
    if (!expression) return undefined;
    if (used.has(expression)) return babel.types.cloneNode(expression);
    used.add(expression);
    return expression;
  };
}

/** The argument, then the holes of each template in the chain. */
function holeExpressions(node: Node): Node[] {
  if (node.type === "TaggedTemplateExpression")
    return [...holeExpressions(node.tag), ...node.quasi.expressions];
  if (node.type === "MemberExpression") return holeExpressions(node.object);
  return node.type === "CallExpression" ? node.arguments : [];
}
