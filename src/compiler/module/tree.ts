import type { Node } from "@babel/types";
import type { Range } from "../diagnostics/range.ts";

/** Properties of a node that hold types. Nothing under them runs. */
export const TYPE_KEYS: readonly string[] = [
  "typeAnnotation",
  "returnType",
  "typeParameters",
  "typeArguments",
  "superTypeParameters",
  "superTypeArguments",
];

const SKIPPED_KEYS = new Set([
  ...TYPE_KEYS,
  "implements",
  "loc",
  "extra",
  "leadingComments",
  "innerComments",
  "trailingComments",
]);

export function rangeOf(node: Node): Range {
  return { start: node.start ?? 0, end: node.end ?? 0 };
}

export function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null && typeof (value as Node).type === "string";
}

export function forEachChild(node: Node, visit: (child: Node, key: string) => void): void {
  for (const key of Object.keys(node)) {
    const value: unknown = node[key as keyof Node];
    if (typeof value !== "object" || SKIPPED_KEYS.has(key)) continue;
    if (isNode(value)) visit(value, key);
    else if (Array.isArray(value)) for (const item of value) if (isNode(item)) visit(item, key);
  }
}

/** Whether the node means the same as its `expression` when it runs: `(x)`, `x as T`, `x!`. */
export function isWrapper(node: Node): node is Node & { expression: Node } {
  switch (node.type) {
    case "ParenthesizedExpression":
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSNonNullExpression":
    case "TSTypeAssertion":
    case "TSInstantiationExpression":
    case "TypeCastExpression":
      return true;
    default:
      return false;
  }
}

export function unwrap(node: Node): Node {
  while (isWrapper(node)) node = node.expression;
  return node;
}

/** Whether the statement or class member exists for the type checker alone. */
export function isTypeOnly(node: Node): boolean {
  switch (node.type) {
    case "TSTypeAliasDeclaration":
    case "TSInterfaceDeclaration":
    case "TSDeclareFunction":
    case "TSDeclareMethod":
    case "TSIndexSignature":
    case "TypeAlias":
    case "OpaqueType":
    case "InterfaceDeclaration":
      return true;
    case "ClassProperty":
      return Boolean(node.declare || node.abstract);
    default:
      return "declare" in node && node.declare === true;
  }
}

/** The value of a string literal. One with a lone surrogate does not count, since the Rust twin cannot hold it. */
export function stringValue(node: Node | undefined): string | undefined {
  return node?.type === "StringLiteral" && !/\p{Surrogate}/u.test(node.value) ? node.value : undefined;
}

/** The `b` of `a.b` or of `a["b"]`. */
export function accessedName(node: Node): string | undefined {
  if (node.type !== "MemberExpression" && node.type !== "OptionalMemberExpression") return undefined;
  return node.property.type === "Identifier" && !node.computed
    ? node.property.name
    : stringValue(node.property);
}
