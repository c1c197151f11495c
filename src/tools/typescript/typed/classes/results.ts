// Reads from a method's code what it returns, and which of its object literals are updates of the receiver.
import type { Node, ObjectExpression, ObjectMethod, ObjectProperty } from "@babel/types";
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
  readonly kept: readonly Kept[];
}

export interface Kept {
  readonly node: Node;
  /** Unset for the receiver as it is. */
  readonly update?: Update;
}

const known = new WeakMap<Method, Results>();

const NONE: Results = { updates: [], returned: [], kept: [] };

/** Empty for a method that never spreads its receiver. Most do not, and reading them is a second walk. */
export function resultsOf(method: Method): Results {
  return method.receiverUses.some(({ path }) => isSpread(path)) ? allResultsOf(method) : NONE;
}

export function allResultsOf(method: Method): Results {
  if (!known.has(method)) known.set(method, readResults(method));
  return known.get(method)!;
}

function isSpread({ parent }: Path): boolean {
  return parent?.node.type === "ParenthesizedExpression"
    ? isSpread(parent)
    : parent?.node.type === "SpreadElement";
}

export function isReceiver({ receiverUses }: Method, node: Node): boolean {
  return receiverUses.some(({ range }) => range.start === node.start && range.end === node.end);
}

function readResults(method: Method): Results {
  const root = method.node;
  const updates: Update[] = [];
  const returns: (readonly [Node, Path])[] = [];
  walk(root, newScope(undefined, true), (path) => {
    const { node } = path;
    if (node.type === "ReturnStatement" && node.argument && enclosingFunction(path) === root)
      returns.push(...branchesOf(node.argument).map((branch) => [branch, path] as const));
    if (node.type !== "ObjectExpression") return;
    const index = node.properties.findIndex(
      (each) => each.type === "SpreadElement" && isReceiver(method, withoutParentheses(each.argument)),
    );
    const rest = node.properties.slice(index + 1);
    // With a tag of its own it is a value of another class, or of none.
    if (index !== -1 && !rest.some((each) => keyOf(each) === "__struct__"))
      updates.push({ path: { ...path, node }, rest });
  });

  const updateIn = (node: Node, { scope }: Path): Update | undefined => {
    const declared = node.type === "Identifier" ? resolve(scope, node.name) : undefined;
    return updates.find(({ path }) => {
      const holder = path.parent?.node.type === "VariableDeclarator" ? path.parent.node.id : undefined;
      const isHeld =
        declared?.isConstant && holder?.start === declared.range.start && !("typeAnnotation" in holder);
      return path.node === node || isHeld;
    });
  };
  const kept = returns
    .map(([node, path]) => ({ node, update: updateIn(node, path) }))
    .filter(({ node, update }) => update !== undefined || isReceiver(method, node));
  const returned = returns.map(([node]) => node);
  return { updates, returned, kept: kept.some(({ update }) => update) ? kept : [] };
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

export type Change = ObjectProperty | ObjectMethod;

/** With those of `...(isLarge && { size: 2 })`. */
export function changesIn(properties: Update["rest"]): Change[] {
  return properties.flatMap((property) => {
    if (property.type !== "SpreadElement") return keyOf(property) === undefined ? [] : [property];
    return branchesOf(property.argument).flatMap((branch) =>
      branch.type === "ObjectExpression" ? changesIn(branch.properties) : [],
    );
  });
}

/** Whether the new value is written as `null` or `undefined`, at least in one branch. */
export function empties(change: Change): boolean {
  const isEmpty = (node: Node): boolean =>
    node.type === "NullLiteral" || (node.type === "Identifier" && node.name === "undefined");
  return change.type === "ObjectProperty" && branchesOf(change.value).some(isEmpty);
}

/** Whether the compiler infers a union of literals, such as `"Woof" | "Bark"`, where the user stated no type. */
export function choosesLiteral(method: Method): boolean {
  const { returned } = allResultsOf(method);
  const isLiteral = (node: Node): boolean =>
    /^(String|Numeric|BigInt|Template)Literal$/.test(
      (node.type === "UnaryExpression" ? node.argument : node).type,
    );
  return returned.length > 1 && returned.some(isLiteral);
}
