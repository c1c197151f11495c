import type { Identifier, Node } from "@babel/types";
import { type DeclarationKind, type Scope, variableScope } from "./scope.ts";
import { rangeOf, unwrap } from "./tree.ts";

/**
 * Adds the names that `node` declares to `outer`, the scope around it, or to `inner`, the scope that it opens.
 * Returns their identifiers.
 */
export function declareNames(node: Node, outer: Scope, inner: Scope): Identifier[] {
  switch (node.type) {
    case "VariableDeclaration":
      return node.declarations.flatMap(({ id, init }) => {
        const value =
          node.kind === "const" && id.type === "Identifier" && init ? unwrap(init).type : undefined;
        const kind =
          value === "ObjectExpression" ? "object" : value === "ClassExpression" ? "native-class" : "variable";
        return declare(node.kind === "var" ? variableScope(outer) : outer, [id], kind);
      });
    case "FunctionDeclaration":
      return [...declare(outer, [node.id]), ...declare(inner, node.params)];
    case "FunctionExpression":
      return declare(inner, [...node.params, node.id]);
    case "ArrowFunctionExpression":
    case "ObjectMethod":
    case "ClassMethod":
    case "ClassPrivateMethod":
      return declare(inner, node.params);
    case "ClassDeclaration":
      return declare(outer, [node.id], "native-class");
    case "ClassExpression":
      return declare(inner, [node.id], "native-class");
    case "CatchClause":
      return declare(inner, [node.param]);
    case "ImportDeclaration":
      return node.specifiers.flatMap((specifier) =>
        node.importKind === "type" ||
        (specifier.type === "ImportSpecifier" && specifier.importKind === "type")
          ? declare(outer, [specifier.local], "erased", "a type-only import")
          : declare(outer, [specifier.local], "import", node.source.value),
      );
    case "TSImportEqualsDeclaration":
      return declare(outer, [node.id], "erased", "an `import … =` alias");
    case "TSEnumDeclaration":
      return node.const ? declare(outer, [node.id], "erased", "a const enum") : declare(outer, [node.id]);
    case "TSModuleDeclaration":
      return declare(outer, [node.id]);
    default:
      return [];
  }
}

function declare(
  scope: Scope,
  patterns: readonly (Node | null | undefined)[],
  kind: DeclarationKind = "variable",
  detail?: string,
): Identifier[] {
  const identifiers = patterns.flatMap(boundIdentifiers);
  for (const identifier of identifiers) {
    const { name } = identifier;
    if (scope.declarations.has(name)) continue;
    scope.declarations.set(name, {
      name,
      kind,
      range: rangeOf(identifier),
      scope,
      detail,
      escapes: new Set(),
      members: new Set(),
    });
  }
  return identifiers;
}

export function boundIdentifiers(pattern: Node | null | undefined): Identifier[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern];
    case "ObjectPattern":
      return pattern.properties.flatMap(boundIdentifiers);
    case "ObjectProperty":
      return boundIdentifiers(pattern.value);
    case "ArrayPattern":
      return pattern.elements.flatMap(boundIdentifiers);
    case "AssignmentPattern":
      return boundIdentifiers(pattern.left);
    case "RestElement":
      return boundIdentifiers(pattern.argument);
    case "TSParameterProperty":
      return boundIdentifiers(pattern.parameter);
    default:
      return [];
  }
}
