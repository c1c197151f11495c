import type { Node, TSModuleDeclaration } from "@babel/types";
import type { Range } from "../diagnostics/range.ts";
import { newScope, type Scope } from "./scope.ts";
import { isWrapper, rangeOf, unwrap } from "./tree.ts";
import type { Path } from "./walk.ts";

/** An alias, an interface, an enum, or a constant that `typeof` can read. Its text is only read if a type mentions it. */
export interface TypeDeclaration {
  readonly kind: "alias" | "interface" | "enum" | "constant";
  readonly name: string;
  /** All that follows the name; of a constant, its value. */
  readonly range: Range;
  readonly scope: Scope;
  /** The namespaces that it is a member of, each with a dot after it: `Shop.Orders.`. */
  readonly namespace: string;
}

export function readTypeDeclarations({ node, scope, parent }: Path): TypeDeclaration[] {
  // The walk does not enter `declare namespace`, since nothing in it runs.
  const isAmbient = node.type === "TSModuleDeclaration" && node.declare;
  if (!isAmbient && declaredBy(node).length === 0) return [];
  let namespace = "";
  for (let path = parent; path && /^(TSModule|ExportNamed)/.test(path.node.type); path = path.parent)
    if (path.node.type === "TSModuleDeclaration") namespace = prefixOf(path.node) + namespace;
  return declarationsIn(node, scope, namespace);
}

function declarationsIn(node: Node, scope: Scope, namespace: string): TypeDeclaration[] {
  switch (node.type) {
    case "TSModuleDeclaration": {
      const prefix = prefixOf(node);
      return prefix && node.body ? declarationsIn(node.body, newScope(scope, true), namespace + prefix) : [];
    }
    case "TSModuleBlock":
      return node.body.flatMap((statement) => declarationsIn(statement, scope, namespace));
    case "ExportNamedDeclaration":
      return node.declaration ? declarationsIn(node.declaration, scope, namespace) : [];
    default:
      return declaredBy(node).map((declared) => ({ ...declared, scope, namespace }));
  }
}

/** Empty for `declare global` and `declare module "name"`. */
function prefixOf({ id, kind }: TSModuleDeclaration): string {
  return id.type === "Identifier" && kind !== "global" ? `${id.name}.` : "";
}

function declaredBy(node: Node): Pick<TypeDeclaration, "kind" | "name" | "range">[] {
  if (node.type === "VariableDeclaration" && node.kind === "const" && !node.declare) {
    return node.declarations.flatMap(({ id, init }) =>
      id.type === "Identifier" && !id.typeAnnotation && init && hasLiteralType(init)
        ? [{ kind: "constant", name: id.name, range: rangeOf(unwrap(init)) }]
        : [],
    );
  }
  const isAlias = node.type === "TSTypeAliasDeclaration";
  if (!isAlias && node.type !== "TSInterfaceDeclaration" && node.type !== "TSEnumDeclaration") return [];
  const kind = isAlias ? "alias" : node.type === "TSEnumDeclaration" ? "enum" : "interface";
  return [{ kind, name: node.id.name, range: { start: rangeOf(node.id).end, end: rangeOf(node).end } }];
}

/** `[1, 2] as const`, with or without a `satisfies`, or a string or a number alone. */
function hasLiteralType(value: Node): boolean {
  if (value.type === "TSAsExpression" || value.type === "TSTypeAssertion") {
    const type = value.typeAnnotation;
    return (
      type.type === "TSTypeReference" && type.typeName.type === "Identifier" && type.typeName.name === "const"
    );
  }
  if (isWrapper(value)) return hasLiteralType(value.expression);
  return value.type === "StringLiteral" || value.type === "NumericLiteral";
}
