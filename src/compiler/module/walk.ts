import type { Node } from "@babel/types";
import { declareNames } from "./declarations.ts";
import { newScope, type Scope } from "./scope.ts";
import { forEachChild, isTypeOnly, isWrapper } from "./tree.ts";

/** A node, with the way to it from the root. */
export interface Path {
  readonly node: Node;
  readonly parent: Path | undefined;
  /** The property of the parent that holds the node. */
  readonly key: string;
  readonly scope: Scope;
}

export interface Reference {
  readonly name: string;
  readonly path: Path;
}

const FUNCTIONS = [
  "FunctionDeclaration",
  "FunctionExpression",
  "ObjectMethod",
  "ClassMethod",
  "ClassPrivateMethod",
];
const FIELDS = ["ClassProperty", "ClassPrivateProperty", "ClassAccessorProperty"];
const VARIABLE_SCOPES = new Set([...FUNCTIONS, "ArrowFunctionExpression", "StaticBlock", "TSModuleBlock"]);
const THIS_SCOPES = new Set([...FUNCTIONS, ...FIELDS, "StaticBlock"]);
const BLOCK_SCOPES = new Set([
  "BlockStatement",
  "CatchClause",
  "ClassExpression",
  "ForStatement",
  "ForInStatement",
  "ForOfStatement",
  "SwitchStatement",
]);

/**
 * Visits all the code under `root` that runs, and fills in its scopes. Resolve the references that it returns
 * only afterwards, since a declaration may follow its use.
 */
export function walk(root: Node, scope: Scope, visit: (path: Path) => void): Reference[] {
  const references: Reference[] = [];
  const declared = new Set<Node>();

  function enter(path: Path): void {
    const { node } = path;
    visit(path);
    if (isTypeOnly(node)) return;
    const inner = scopeInside(path);
    for (const identifier of declareNames(node, path.scope, inner)) declared.add(identifier);
    if ((node.type === "Identifier" || node.type === "JSXIdentifier") && !declared.has(node)) {
      if (isReference(path)) references.push({ name: node.name, path });
    }
    forEachChild(node, (child, key) =>
      enter({ node: child, parent: path, key, scope: isEvaluatedOutside(key) ? path.scope : inner }),
    );
  }

  enter({ node: root, parent: undefined, key: "", scope });
  return references;
}

function scopeInside({ node, parent, scope }: Path): Scope {
  // A function's body has variables of its own, which the defaults of its parameters do not see.
  const isFunctionBody = node.type === "BlockStatement" && parent !== undefined && "params" in parent.node;
  if (isFunctionBody || VARIABLE_SCOPES.has(node.type)) return newScope(scope, true);
  return BLOCK_SCOPES.has(node.type) ? newScope(scope, false) : scope;
}

function isEvaluatedOutside(key: string): boolean {
  return key === "key" || key === "decorators" || key === "discriminant";
}

function isReference({ node, parent, key }: Path): boolean {
  const owner = parent?.node;
  if (!owner) return true;
  if (node.type === "JSXIdentifier") {
    return key === "object" || (owner.type === "JSXOpeningElement" && !/^[a-z]/.test(node.name));
  }
  if (key === "key" || key === "property") return "computed" in owner && owner.computed === true;
  if (owner.type === "ExportSpecifier") {
    const statement = parent.parent?.node;
    if (statement?.type !== "ExportNamedDeclaration" || statement.source) return false;
    return key === "local" && owner.exportKind !== "type" && statement.exportKind !== "type";
  }
  if (owner.type === "TSQualifiedName") return key === "left";
  return !["id", "label", "meta", "imported", "exported"].includes(key);
}

/** The path with the parentheses and type assertions around it. */
export function outermost(path: Path): Path {
  while (path.parent && isWrapper(path.parent.node)) path = path.parent;
  return path;
}

/** The function or class member that gives `this`, `super` and `arguments` their meaning at the path. */
export function thisOwner(path: Path): Node | undefined {
  for (; path.parent; path = path.parent) {
    if (THIS_SCOPES.has(path.parent.node.type) && !isEvaluatedOutside(path.key)) return path.parent.node;
  }
  return undefined;
}

/** The function, arrows included, that `await` and `yield` at the path would suspend. */
export function enclosingFunction(path: Path): Node | undefined {
  for (; path.parent; path = path.parent) {
    if (VARIABLE_SCOPES.has(path.parent.node.type) && !isEvaluatedOutside(path.key)) return path.parent.node;
  }
  return undefined;
}

export function isInDecorator(path: Path | undefined): boolean {
  while (path && path.key !== "decorators") path = path.parent;
  return path !== undefined;
}
