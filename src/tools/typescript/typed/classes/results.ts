// Reads from a method's code what it returns, and which of its object literals are updates of the receiver.
import type { Node, ObjectExpression } from "@babel/types";
import { newScope, resolve } from "../../../../compiler/module/scope.ts";
import { enclosingFunction, type Path, walk } from "../../../../compiler/module/walk.ts";
import type { Method } from "../../../../compiler/parse/members.ts";

/** `{ ...this, size: 2 }`. */
export interface Update {
  readonly path: Path & { readonly node: ObjectExpression };
  /** All that follows the receiver in it. */
  readonly rest: ObjectExpression["properties"];
}

export interface Results {
  readonly updates: readonly Update[];
  /** What the method itself returns, with each branch of a choice on its own. */
  readonly returned: readonly Node[];
  /** Those of them that are the receiver, an update, or a constant that holds one. None if only the receiver. */
  readonly kept: readonly Node[];
}

const known = new WeakMap<Method, Results>();

const NONE: Results = { updates: [], returned: [], kept: [] };

/** Empty for a method that never spreads its receiver. Most do not, and reading them is a second walk. */
export function resultsOf(method: Method): Results {
  if (!method.receiverUses.some(({ path }) => isSpread(path))) return NONE;
  if (!known.has(method)) known.set(method, readResults(method));
  return known.get(method)!;
}

function isSpread({ parent }: Path): boolean {
  return parent?.node.type === "ParenthesizedExpression"
    ? isSpread(parent)
    : parent?.node.type === "SpreadElement";
}

function readResults({ node: root, receiverUses }: Method): Results {
  const isReceiver = (node: Node): boolean =>
    receiverUses.some(({ range }) => range.start === node.start && range.end === node.end);
  const updates: Update[] = [];
  const returns: (readonly [Node, Path])[] = [];
  walk(root, newScope(undefined, true), (path) => {
    const { node } = path;
    if (node.type === "ReturnStatement" && node.argument && enclosingFunction(path) === root)
      returns.push(...branchesOf(node.argument).map((branch) => [branch, path] as const));
    if (node.type !== "ObjectExpression") return;
    const index = node.properties.findIndex(
      (each) => each.type === "SpreadElement" && isReceiver(withoutParentheses(each.argument)),
    );
    const rest = node.properties.slice(index + 1);
    // With a tag of its own it is a value of another class, or of none.
    if (index !== -1 && !rest.some((each) => keyOf(each) === "__struct__"))
      updates.push({ path: { ...path, node }, rest });
  });

  const isUpdate = (node: Node): boolean => updates.some(({ path }) => path.node === node);
  const holdsUpdate = (node: Node, { scope }: Path): boolean => {
    const declared = node.type === "Identifier" ? resolve(scope, node.name) : undefined;
    return updates.some(({ path: { parent } }) => {
      const holder = parent?.node.type === "VariableDeclarator" ? parent.node.id : undefined;
      return declared?.isConstant && holder?.start === declared.range.start && !("typeAnnotation" in holder);
    });
  };
  const kept = returns
    .filter(([node, path]) => isReceiver(node) || isUpdate(node) || holdsUpdate(node, path))
    .map(([node]) => node);
  return { updates, returned: returns.map(([node]) => node), kept: kept.every(isReceiver) ? [] : kept };
}

function withoutParentheses(node: Node): Node {
  return node.type === "ParenthesizedExpression" ? withoutParentheses(node.expression) : node;
}

/** The expressions that may give this one its value. */
export function branchesOf(node: Node): Node[] {
  switch (node.type) {
    case "ParenthesizedExpression":
      return branchesOf(node.expression);
    case "ConditionalExpression":
      return [node.consequent, node.alternate].flatMap(branchesOf);
    case "LogicalExpression":
      return [node.left, node.right].flatMap(branchesOf);
    default:
      return [node];
  }
}

/** Unset for a spread, and for a key that is computed as the program runs. */
export function keyOf(property: ObjectExpression["properties"][number]): string | undefined {
  if (property.type === "SpreadElement") return undefined;
  const { key, computed } = property;
  if (key.type === "StringLiteral") return key.value;
  return key.type === "Identifier" && !computed ? key.name : undefined;
}

/** Whether the compiler infers a union of literals, such as `"Woof" | "Bark"`, where the user stated no type. */
export function choosesLiteral(method: Method): boolean {
  const { returned } = readResults(method);
  const isLiteral = (node: Node): boolean =>
    /^(String|Numeric|BigInt|Template)Literal$/.test(
      (node.type === "UnaryExpression" ? node.argument : node).type,
    );
  return returned.length > 1 && returned.some(isLiteral);
}
