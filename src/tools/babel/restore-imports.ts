import type { NodePath } from "@babel/core";
import type { ImportDeclaration, Program } from "@babel/types";
import { startOf } from "./original.ts";

/**
 * Puts back the imports that only template text names, if the TypeScript plugin ran first and removed them.
 * The program's scope must be up to date, and is left so.
 */
export function restoreImports(program: NodePath<Program>, original: Program): void {
  const missing = original.body.flatMap((statement) => {
    if (statement.type !== "ImportDeclaration" || statement.importKind === "type") return [];
    const specifiers = statement.specifiers.filter(
      (specifier) =>
        program.scope.hasGlobal(specifier.local.name) &&
        !program.scope.hasOwnBinding(specifier.local.name) &&
        !(specifier.type === "ImportSpecifier" && specifier.importKind === "type"),
    );
    return specifiers.length > 0 ? [{ ...statement, specifiers }] : [];
  });
  for (const declaration of missing) insert(program.node, declaration);
  if (missing.length > 0) program.scope.crawl();
}

/** Modules load in the order of their imports, so it goes back after the one that came before it. */
function insert({ body }: Program, declaration: ImportDeclaration): void {
  const previous = body.findLastIndex(
    (statement) =>
      "source" in statement && statement.source && (startOf(statement) ?? 0) <= declaration.start!,
  );
  body.splice(previous + 1, 0, declaration);
}
