import type { Identifier, Node } from "@babel/types";
import { type Declaration, type DeclarationKind, type Scope, variableScope } from "./scope.ts";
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
        const isConstant = node.kind !== "var" && node.kind !== "let";
        return declare(node.kind === "var" ? variableScope(outer) : outer, [id], { kind, isConstant });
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
      return declare(outer, [node.id], { kind: "native-class" });
    case "ClassExpression":
      return declare(inner, [node.id], { kind: "native-class" });
    case "CatchClause":
      return declare(inner, [node.param]);
    case "ImportDeclaration":
      return node.specifiers.flatMap((specifier) =>
        node.importKind === "type" ||
        (specifier.type === "ImportSpecifier" && specifier.importKind === "type")
          ? declare(outer, [specifier.local], erased("a type-only import"))
          : declare(outer, [specifier.local], {
              kind: "import",
              isConstant: true,
              detail: node.source.value,
            }),
      );
    case "TSImportEqualsDeclaration":
      return declare(outer, [node.id], erased("an `import … =` alias"));
    case "TSEnumDeclaration":
      return node.const ? declare(outer, [node.id], erased("a const enum")) : declare(outer, [node.id]);
    case "TSModuleDeclaration":
      return declare(outer, [node.id]);
    default:
      return [];
  }
}

type Traits = Partial<Pick<Declaration, "kind" | "isConstant" | "detail">>;

function erased(detail: string): Traits {
  return { kind: "erased", detail };
}

function declare(
  scope: Scope,
  patterns: readonly (Node | null | undefined)[],
  { kind = "variable", isConstant = false, detail }: Traits = {},
): Identifier[] {
  const identifiers = patterns.flatMap(boundIdentifiers);
  for (const identifier of identifiers) {
    const { name } = identifier;
    const earlier = scope.declarations.get(name);
    if (earlier && precedence(earlier.kind) >= precedence(kind)) continue;
    scope.declarations.set(name, {
      name,
      kind,
      isConstant,
      range: rangeOf(identifier),
      scope,
      detail,
      escapes: new Set(),
      members: new Set(),
    });
  }
  return identifiers;
}

/** A value may share its name with an imported type, whether or not the import says `type`. */
function precedence(kind: DeclarationKind): number {
  return kind === "erased" ? 0 : kind === "import" ? 1 : 2;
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
