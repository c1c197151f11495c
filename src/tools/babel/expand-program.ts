import type * as BabelCore from "@babel/core";
import type { Node } from "@babel/types";
import { fail } from "../../compiler/diagnostics/error.ts";
import { lineStarts } from "../../compiler/diagnostics/lines.ts";
import { withRenderedErrors } from "../../compiler/diagnostics/render.ts";
import { type Code, join, print, type Printed } from "../../compiler/emit/code.ts";
import { type ExpandedSite, expandModule, type Expansion } from "../../compiler/expand.ts";
import { PRELUDE } from "../../compiler/module/prelude-imports.ts";
import type { Site } from "../../compiler/module/sites.ts";
import { unwrap } from "../../compiler/module/tree.ts";
import type { ResolvedOptions } from "../../compiler/options.ts";
import { placeholderOf } from "../../compiler/parse/template.ts";
import { placeInPackage } from "../packages.ts";
import { findPaths, holeExpressions, type SitePath } from "./find-paths.ts";
import { usesIstanbul } from "./istanbul.ts";
import { admitToMockFactories } from "./jest-mocks.ts";
import { checkTreeIsFromText, originalProgram, startOf } from "./original.ts";
import { type Host, parseGeneratedExpression, parseStatements } from "./parse.ts";
import { restoreImports } from "./restore-imports.ts";

export type Babel = Pick<typeof BabelCore, "types" | "version">;

/** The prelude too, since a file that only calls it can import less of it. */
const NAMES_PACKAGE = /classy\.macro(?!\/(?!prelude))/;

/** Expands every macro in the file, in place. */
export function expandProgram(babel: Babel, file: BabelCore.BabelFile, options: ResolvedOptions): void {
  const { code: source, path: program } = file;
  checkTreeIsFromText(file);
  if (!source || !NAMES_PACKAGE.test(source)) return;
  const filename = file.opts.filename ?? "unknown";
  withRenderedErrors(source, filename, () => {
    const original = originalProgram(file);
    const root = file.opts.cwd ?? undefined;
    const expansion = expandModule(source, original, options, { filename, root, placeInPackage });
    if (expansion.module.imports.length === 0) return lightenImports(babel, program.node, expansion);
    splice(babel, file, expansion);
    // Later plugins rely on the bindings: the TypeScript preset drops an import that has no references.
    program.scope.crawl();
    restoreImports(program, original);
    admitToMockFactories(program, expansion.module.prefix);
    lightenImports(babel, program.node, expansion);
  });
}

function lightenImports(
  { types }: Babel,
  { body }: BabelCore.types.Program,
  { lightImports }: Expansion,
): void {
  for (const statement of body) {
    if (statement.type !== "ImportDeclaration" || statement.source.value !== PRELUDE) continue;
    for (const specifier of statement.specifiers) {
      const light = lightImports.find(({ local }) => local === specifier.local.name)?.light;
      if (light && specifier.type === "ImportSpecifier") specifier.imported = types.identifier(light);
    }
  }
}

function splice(babel: Babel, file: BabelCore.BabelFile, expansion: Expansion): void {
  const { path: program } = file;
  const { source, prefix, imports } = expansion.module;
  const { sitePaths, importPaths } = findPaths(program, expansion.module);
  const host: Host = {
    source,
    lineStarts: lineStarts(source),
    filename: program.node.loc?.filename,
    isBabel8: Number.parseInt(babel.version) >= 8,
    origin: imports[0]!.range.start,
    isInstrumented: usesIstanbul(file),
    fillHole: () => undefined,
  };
  const printCode = (code: Code): Printed =>
    print(code, (hole) => ({ text: placeholderOf(prefix, hole), source: hole.range.start, isCopy: false }));

  const firstInserted = new Map<Node, Node>();
  function replace(path: SitePath, { site, statements, following = [], expression }: ExpandedSite): void {
    const fillHole = holeFiller(babel, path.node, site, prefix);
    if (statements.length + following.length > 0) {
      const statement = path.find(({ node, inList }) => inList && startOf(node) === site.statement!.start);
      const { node, container } = statement ?? fail("site-rewritten", site.nameRange);
      const list = container as Node[];
      const origin = site.nameRange.start;
      const parse = (pieces: readonly Code[]): Node[] =>
        parseStatements(printCode(join(pieces, "\n")), { ...host, origin, fillHole });
      const inserted = parse(statements);
      // One `const` may define several classes.
      list.splice(list.indexOf(firstInserted.get(node) ?? node), 0, ...inserted);
      if (inserted[0]) firstInserted.set(node, inserted[0]);
      if (following.length > 0) list.splice(list.indexOf(node) + 1, 0, ...parse(following));
    }
    // From the site's end, a generated function around the user's code covers no range.
    const origin = site.range.end;
    const replacement = parseGeneratedExpression(printCode(expression), { ...host, origin, fillHole });
    // Istanbul counts a declaration by the place of its value.
    replacement.loc ??= path.node.loc;
    Object.assign(path.container!, { [path.key!]: babel.types.inheritsComments(replacement, path.node) });
  }

  // Backwards, so that the sites in a hole are expanded before the hole is moved.
  for (const expanded of expansion.sites.toReversed()) {
    for (const path of sitePaths.get(expanded.site)!) replace(path, expanded);
  }
  program.node.body.push(...parseStatements(printCode(expansion.helpers), host));
  for (const path of importPaths) path.remove();
  program.node.body.unshift(...parseStatements(printCode(expansion.header), host));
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
