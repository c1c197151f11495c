import type TypeScript from "typescript";
import type { Range } from "../../../../compiler/diagnostics/range.ts";
import type { Module } from "../../../../compiler/module/module.ts";
import { segmentAt } from "../../../typescript/positions.ts";
import type { Printed } from "../../../typescript/typed/code.ts";
import { placeIn } from "../places.ts";
import { correctionsOf, withTypeParameters } from "./checker.ts";

type Node = TypeScript.Node;

/** A text that was made from the user's file, as the compiler has parsed it. */
interface Form {
  readonly file: Node;
  readonly printed: Printed;
}

/**
 * The node of the typed form for each node of the view. Two are twins if they are of one kind and were copied from
 * one place, or if their children are twins. Rules rely on a node's kind, so a site only borrows its twin's type.
 */
export function pairNodes(
  ts: typeof TypeScript,
  checker: TypeScript.TypeChecker,
  { sites }: Module,
  { view, typed }: { readonly view: Form; readonly typed?: Form },
): Map<Node, Node> {
  const { SyntaxKind } = ts;
  const { borrowed, receiverCalls } = correctionsOf(checker);
  const { copies, generated } = indexOf(ts, typed);
  const siteEnds = new Map(sites.map(({ range }) => [range.start, range.end]));
  const pairs = new Map<Node, Node>(typed && [[view.file, typed.file]]);

  /** Gives what stands for the node in the typed form. */
  function visit(node: Node): Node | undefined {
    const children: Node[] = [];
    node.forEachChild((child) => {
      const twin = visit(child);
      if (twin) children.push(twin);
    });
    if (ts.isParenthesizedExpression(node)) return children[0];
    const place = placeIn(view.printed, rangeOf(node));
    const siteEnd = siteEnds.get(place.start) ?? -1;
    if (place.end <= siteEnd && ts.isExpression(node) && !ts.isIdentifier(node)) {
      // Within a site's tag, such as `definst(Show)` or its `.else`, all that matters is that it can be called.
      const lender = place.end === siteEnd ? generated.get(place.start) : node.getFirstToken();
      if (lender) borrowed.set(node, lender);
      return place.end === siteEnd ? lender : undefined;
    }

    const isReceiver = node.kind === SyntaxKind.ThisKeyword;
    const twin =
      copies
        .get(keyOf(place))
        ?.find(({ kind }) => kind === node.kind || (isReceiver && kind === SyntaxKind.Identifier)) ??
      children.map(parentOf).find(({ kind }) => kind === node.kind);
    if (!twin) {
      // A default reaches a private function with brackets.
      const access =
        ts.isPropertyAccessExpression(node) && children.map(parentOf).find(ts.isElementAccessExpression);
      if (access) borrowed.set(node, access);
      return access || undefined;
    }
    pairs.set(node, twin);
    if (ts.isMethodDeclaration(node) && node.typeParameters) {
      // The typed form adds the class's type parameters to a method's, and rules expect to find each in the file.
      const typeParameters = node.typeParameters.map((parameter) => pairs.get(parameter) ?? parameter);
      pairs.set(node, withTypeParameters(checker, twin as typeof node, typeParameters));
    }

    // `this.m(a)` and `super.m(a)` have become calls of a function that takes the receiver first.
    if (
      ts.isCallExpression(node) &&
      ts.isCallExpression(twin) &&
      twin.arguments.length > node.arguments.length
    )
      receiverCalls.add(twin);
    const isAccess = ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
    if (isAccess && !pairs.has(node.expression) && !borrowed.has(node.expression))
      borrowed.set(node.expression, (twin as typeof node).expression);
    return twin;
  }

  function parentOf({ parent }: Node): Node {
    return ts.isParenthesizedExpression(parent) ? parentOf(parent) : parent;
  }

  visit(view.file);
  return pairs;
}

/** The typed form's copies by their place, and its generated expressions by the start of what they stand for. */
function indexOf(
  ts: typeof TypeScript,
  form: Form | undefined,
): { copies: Map<string, Node[]>; generated: Map<number, Node> } {
  const copies = new Map<string, Node[]>();
  const generated = new Map<number, Node>();
  function visit(node: Node, printed: Printed): void {
    const range = rangeOf(node);
    const place = placeIn(printed, range);
    const [first, last] = [segmentAt(printed, range.start), segmentAt(printed, range.end - 1)];
    if ([first, last].every(({ role }) => role === "copy" || role === "alias")) {
      copies.set(keyOf(place), [...(copies.get(keyOf(place)) ?? []), node]);
    } else if (last.role === "generated" && last.source.start === place.start && ts.isExpression(node)) {
      if (!generated.has(place.start)) generated.set(place.start, node);
    }
    node.forEachChild((child) => visit(child, printed));
  }
  if (form) visit(form.file, form.printed);
  return { copies, generated };
}

function rangeOf(node: Node): Range {
  return { start: node.getStart(), end: node.end };
}

function keyOf({ start, end }: Range): string {
  return `${start}-${end}`;
}
