import type { ImportDeclaration, Node, VariableDeclaration, VariableDeclarator } from "@babel/types";
import { fail } from "../diagnostics/error.ts";
import type { Range } from "../diagnostics/range.ts";
import type { Scope } from "./scope.ts";
import { rangeOf, stringValue, unwrap } from "./tree.ts";
import { outermost, type Path } from "./walk.ts";

export const PACKAGE_NAME = "classy.macro";

export interface MacroImport {
  /** The import declaration, or the declarator of a `require`. */
  readonly range: Range;
  /** The text to cut: the whole statement, or a declarator with its comma. */
  readonly removal: Range;
  readonly scope: Scope;
  readonly names: readonly { readonly imported: string; readonly local: string }[];
}

/** Reads the node as an import of the macros, and refuses every other way to reach the package. */
export function readMacroImport(path: Path): MacroImport | undefined {
  const { node } = path;
  switch (node.type) {
    case "ImportDeclaration":
      return isPackage(node.source) && node.importKind !== "type" ? readImport(node, path.scope) : undefined;
    case "ExportAllDeclaration":
    case "ExportNamedDeclaration": {
      if (!isPackage(node.source) || node.exportKind === "type") return undefined;
      const onlyTypes =
        node.type === "ExportNamedDeclaration" &&
        node.specifiers.every((specifier) => "exportKind" in specifier && specifier.exportKind === "type");
      return onlyTypes ? undefined : fail("macro-reexported", rangeOf(node));
    }
    case "TSExternalModuleReference":
      return isPackage(node.expression) ? fail("macro-import", rangeOf(node)) : undefined;
    case "ImportExpression":
      return isPackage(node.source) ? fail("macro-import", rangeOf(node)) : undefined;
    case "CallExpression":
      if (node.callee.type === "Import" && isPackage(node.arguments[0])) fail("macro-import", rangeOf(node));
      return isRequire(node) ? readRequire(path) : undefined;
    default:
      return undefined;
  }
}

function isPackage(node: Node | null | undefined): boolean {
  return node?.type === "StringLiteral" && node.value === PACKAGE_NAME;
}

/** Whether the specifier is one of our modules that run in the user's program. */
export function isLibrary(specifier: string | undefined): boolean {
  return specifier === `${PACKAGE_NAME}/prelude` || specifier === `${PACKAGE_NAME}/reflect`;
}

/** The `"name"` of `require("name")`. */
export function requiredModule(node: Node): string | undefined {
  if (node.type !== "CallExpression" || node.callee.type !== "Identifier") return undefined;
  return node.callee.name === "require" ? stringValue(node.arguments[0]) : undefined;
}

export function isRequire(node: Node): boolean {
  return requiredModule(node) === PACKAGE_NAME;
}

function readImport(node: ImportDeclaration, scope: Scope): MacroImport {
  const names = node.specifiers.map((specifier) => {
    if (specifier.type !== "ImportSpecifier") fail("macro-import", rangeOf(specifier));
    const { imported, local } = specifier;
    return { imported: imported.type === "Identifier" ? imported.name : imported.value, local: local.name };
  });
  return { range: rangeOf(node), removal: rangeOf(node), scope, names };
}

function readRequire(call: Path): MacroImport {
  const refuse = (): never => fail("macro-import", rangeOf(call.node));
  const owner = outermost(call).parent;
  const declarator = owner?.node;
  const statement = owner?.parent;
  if (declarator?.type !== "VariableDeclarator" || declarator.id.type !== "ObjectPattern") return refuse();
  if (statement?.parent?.node.type === "ExportNamedDeclaration") fail("macro-reexported", rangeOf(call.node));
  if (statement?.node.type !== "VariableDeclaration" || !isInStatementList(statement)) return refuse();
  const names = declarator.id.properties.map((property) => {
    if (property.type !== "ObjectProperty" || property.computed) return refuse();
    if (property.key.type !== "Identifier" || property.value.type !== "Identifier") return refuse();
    return { imported: property.key.name, local: property.value.name };
  });
  return {
    range: rangeOf(declarator),
    removal: removalOf(declarator, statement.node),
    scope: call.scope,
    names,
  };
}

function removalOf(declarator: VariableDeclarator, statement: VariableDeclaration): Range {
  const all = statement.declarations;
  const index = all.indexOf(declarator);
  const firstKept = all.findIndex(({ init }) => !init || !isRequire(unwrap(init)));
  if (firstKept === -1) return rangeOf(statement);
  return firstKept < index
    ? { start: rangeOf(all[index - 1]!).end, end: rangeOf(declarator).end }
    : { start: rangeOf(declarator).start, end: rangeOf(all[index + 1]!).start };
}

/** Whether other statements may be put beside this one, as they may not in `if (x) statement`. */
export function isInStatementList({ parent }: Path): boolean {
  const lists = ["Program", "BlockStatement", "StaticBlock", "SwitchCase", "TSModuleBlock"];
  return parent !== undefined && lists.includes(parent.node.type);
}
