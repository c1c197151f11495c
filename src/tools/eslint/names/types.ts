import type { Node } from "@babel/types";
import { boundIdentifiers } from "../../../compiler/module/declarations.ts";
import { resolve } from "../../../compiler/module/scope.ts";
import { isNode, isTypeOnly, rangeOf, TYPE_KEYS } from "../../../compiler/module/tree.ts";
import type { Path } from "../../../compiler/module/walk.ts";
import type { OutsideName } from "./outside-name.ts";

const TYPE_DECLARATIONS = ["TSTypeAliasDeclaration", "TSInterfaceDeclaration", "ClassDeclaration"];

/** The free names in the types that hang on one node of running code, which are the parts that `walk` skips. */
export function namesInTypesOf(path: Path): OutsideName[] {
  const roots = isTypeOnly(path.node)
    ? [path]
    : childrenOf(path).filter(({ key }) => key === "implements" || TYPE_KEYS.includes(key));
  return roots.flatMap(descendantsOf).flatMap((inner) => {
    const use = readName(inner.node);
    return use && !isBound(inner, use) ? [use] : [];
  });
}

function childrenOf(parent: Path): Path[] {
  return Object.entries(parent.node).flatMap(([key, value]: [string, unknown]) =>
    [value]
      .flat()
      .filter(isNode)
      .map((node) => ({ node, parent, key, scope: parent.scope })),
  );
}

function descendantsOf(path: Path): Path[] {
  return [path, ...childrenOf(path).flatMap(descendantsOf)];
}

function readName(node: Node): OutsideName | undefined {
  if (node.type === "TSTypeReference") return rootOf(node.typeName, "type");
  if (node.type === "TSExpressionWithTypeArguments") return rootOf(node.expression, "type");
  if (node.type === "TSTypeQuery") return rootOf(node.exprName, "read");
  return "key" in node && "computed" in node && node.computed ? rootOf(node.key, "read") : undefined;
}

/** The `a` of `a.b.c`. */
function rootOf(node: Node, role: OutsideName["role"]): OutsideName | undefined {
  if (node.type === "TSQualifiedName") return rootOf(node.left, role);
  if (node.type === "MemberExpression") return rootOf(node.object, role);
  return node.type === "Identifier" ? { name: node.name, range: rangeOf(node), role } : undefined;
}

function isBound(use: Path, { name, role }: OutsideName): boolean {
  if (role !== "type" && resolve(use.scope, name)) return true;
  for (let path = use; path.parent; path = path.parent) {
    const bound = role === "type" ? typesBoundBy(path.parent, path.key) : parametersOf(path.parent.node);
    if (bound.includes(name)) return true;
  }
  return false;
}

/** The types that a node declares for what is under its property `key`. */
function typesBoundBy(path: Path, key: string): string[] {
  const { node } = path;
  switch (node.type) {
    case "BlockStatement":
      return node.body.flatMap(declaredType);
    case "SwitchStatement":
      return node.cases.flatMap(({ consequent }) => consequent.flatMap(declaredType));
    case "TSMappedType":
      return key === "typeParameter" ? [] : [node.typeParameter.name];
    case "TSConditionalType":
      if (key !== "trueType") return [];
      return descendantsOf({ ...path, node: node.extendsType }).flatMap(({ node }) =>
        node.type === "TSInferType" ? [node.typeParameter.name] : [],
      );
    default: {
      const declaration = "typeParameters" in node ? node.typeParameters : undefined;
      const parameters = declaration?.type === "TSTypeParameterDeclaration" ? declaration.params : [];
      return [...parameters, ...(node.type === "ClassExpression" && node.id ? [node.id] : [])].map(
        ({ name }) => name,
      );
    }
  }
}

function declaredType(statement: Node): string[] {
  const id = TYPE_DECLARATIONS.includes(statement.type) && "id" in statement ? statement.id : undefined;
  return id?.type === "Identifier" ? [id.name] : [];
}

/** Of a function or a signature, whose later types may say `typeof parameter`. */
function parametersOf(node: Node): string[] {
  const parameters: readonly Node[] =
    "params" in node ? node.params : "parameters" in node ? node.parameters : [];
  return parameters.flatMap(boundIdentifiers).map(({ name }) => name);
}
