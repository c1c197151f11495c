import type * as BabelCore from "@babel/core";
import type { Node, Statement, TaggedTemplateExpression } from "@babel/types";
import { diagnose } from "../src/diagnostics/error.ts";
import { lineStarts } from "../src/diagnostics/lines.ts";
import { withRenderedErrors } from "../src/diagnostics/render.ts";
import { type Code, join, print, type Printed } from "../src/emit/code.ts";
import { expandModule, type Expansion } from "../src/expand.ts";
import { PACKAGE_NAME } from "../src/module/imports.ts";
import type { Site } from "../src/module/sites.ts";
import { unwrap } from "../src/module/tree.ts";
import type { ResolvedOptions } from "../src/options.ts";
import { placeholderOf } from "../src/parse/template.ts";
import { type Host, parseGeneratedExpression, parseStatements } from "./parse.ts";

export type Babel = Pick<typeof BabelCore, "types" | "version">;
type NodePath<Type = Node> = BabelCore.NodePath<Type>;

/** Expands every macro in the file, in place. */
export function expandProgram(babel: Babel, file: BabelCore.BabelFile, options: ResolvedOptions): void {
  const { code: source, path: program } = file;
  if (!source?.includes(PACKAGE_NAME)) return refuseTreeWithoutSource(program.node.body);
  const filename = file.opts.filename ?? "unknown";
  const expansion = withRenderedErrors(source, filename, () =>
    expandModule(source, program.node, options, { filename, root: file.opts.cwd ?? undefined }),
  );
  if (expansion.module.imports.length === 0) return;

  const { sitePaths, importPaths } = findPaths(program, expansion);
  const host: Host = {
    lineStarts: lineStarts(source),
    filename: program.node.loc?.filename,
    isBabel8: Number.parseInt(babel.version) >= 8,
    fillHole: () => undefined,
  };
  const { prefix } = expansion.module;
  const printCode = (code: Code): Printed => print(code, (hole) => placeholderOf(prefix, hole));

  // Backwards, so that the sites in a hole are expanded before the hole is moved.
  for (const { site, statements, expression } of expansion.sites.toReversed()) {
    const path = sitePaths.get(site)!;
    const siteHost = { ...host, fillHole: holeFiller(babel, path.node, site, prefix) };
    if (statements.length > 0) {
      const statement = path.find(
        ({ node, inList }) =>
          inList && node.start === site.statement!.start && node.type !== "VariableDeclarator",
      )!;
      const list = statement.container as Node[];
      list.splice(
        list.indexOf(statement.node),
        0,
        ...parseStatements(printCode(join(statements, "\n")), siteHost),
      );
    }
    const replacement = parseGeneratedExpression(printCode(expression), siteHost);
    Object.assign(path.container!, { [path.key!]: babel.types.inheritsComments(replacement, path.node) });
  }
  program.node.body.push(...parseStatements(printCode(expansion.helpers), host));
  for (const path of importPaths) path.remove();

  // Later plugins rely on the bindings: the TypeScript preset drops an import that has no references.
  program.scope.crawl();
}

/** `transformFromAst` may be called without the text, which templates are read from. */
function refuseTreeWithoutSource(body: readonly Statement[]): void {
  const isImported = body.some(
    (node) => node.type === "ImportDeclaration" && node.source.value === PACKAGE_NAME,
  );
  if (!isImported) return;
  const { code, message, hint } = diagnose("source-unavailable", { start: 0, end: 0 });
  throw new Error(`error[${code}]: ${message}\nhint: ${hint}`);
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
