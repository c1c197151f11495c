import type { Node } from "@babel/types";
import type { Range } from "../diagnostics/range.ts";
import { isInStatementList } from "../module/imports.ts";
import { isNode, isTypeOnly, rangeOf, TYPE_KEYS } from "../module/tree.ts";
import type { Path } from "../module/walk.ts";
import { failAt, type Template } from "./template.ts";
import { skipTrivia, type Token, tokenize } from "./tokens.ts";

/** Replaces a range of a template's text. An edit inside another one's range is ignored. */
export interface Edit extends Range {
  readonly text: string;
}

const MODIFIERS = new Set(["public", "private", "protected", "readonly", "override"]);
const ENDS_IN_SEMICOLON = new Set([
  "Directive",
  "ExpressionStatement",
  "VariableDeclaration",
  "ReturnStatement",
  "ThrowStatement",
  "BreakStatement",
  "ContinueStatement",
  "DebuggerStatement",
  "DoWhileStatement",
  "ClassProperty",
  "ClassPrivateProperty",
]);

/** Adds the edits that turn this one node of a member from TypeScript into JavaScript. */
export function eraseTypes(template: Template, path: Path, edits: Edit[]): void {
  const { node } = path;
  const { text } = template;
  const range = rangeOf(node);
  const replace = (start: number, end: number, text = ""): void => void edits.push({ start, end, text });
  const erase = (start: number, end: number): void =>
    replace(start, end, wouldJoin(text, start, end) ? " " : "");
  if (isTypeOnly(node)) {
    // `if (x) declare const y: T` must keep a statement.
    const isInList = isInStatementList(path) || path.parent?.node.type === "ClassBody" || !path.parent;
    return replace(range.start, range.end, isInList ? "" : ";");
  }
  refuseRuntimeSyntax(template, path);

  // A later edit could join two lines, as in `a as T ⏎ (b)` or `a ⏎ ${b + c}.d()`.
  const isInLoopHead = path.key === "init" || path.key === "left";
  if (ENDS_IN_SEMICOLON.has(node.type) && path.parent && !isInLoopHead && text[range.end - 1] !== ";") {
    replace(range.end, range.end, ";");
  }

  switch (node.type) {
    case "TSAsExpression":
    case "TSSatisfiesExpression": {
      // `a + b as T * c` means `(a + b) * c`, and `-a as T ** b` means `(-a) ** b`.
      const isBinary =
        node.expression.type === "BinaryExpression" || node.expression.type === "LogicalExpression";
      const { end } = rangeOf(node.expression);
      if (!isBinary && !text.startsWith("**", skipTrivia(text, range.end))) return erase(end, range.end);
      replace(range.start, range.start, "(");
      return replace(end, range.end, ")");
    }
    case "TSTypeAssertion":
      replace(range.start, rangeOf(node.expression).start, "(");
      return replace(range.end, range.end, ")");
    case "TSNonNullExpression":
      return erase(range.end - 1, range.end);
    case "VariableDeclarator":
      if (node.definite) eraseMark(text, node.id, edits);
      return;
    case "Identifier":
      // A member's own `this` parameter becomes its receiver; that of a nested function is only a type.
      if (node.name === "this" && path.key === "params" && path.parent?.parent) {
        const next = skipTrivia(text, range.end);
        return replace(range.start, text[next] === "," ? skipTrivia(text, next + 1) : range.end);
      }
      break;
    case "ClassDeclaration":
    case "ClassExpression":
      eraseClassHeading(text, node, edits);
      break;
    case "ClassProperty":
    case "ClassPrivateProperty":
    case "ClassMethod":
    case "ClassPrivateMethod":
      eraseMemberHeading(text, node, edits);
      break;
  }

  if (path.key === "params" && "optional" in node && node.optional) eraseMark(text, node, edits);
  for (const key of TYPE_KEYS) {
    const type: unknown = node[key as keyof Node];
    if (!isNode(type)) continue;
    const { start, end } = rangeOf(type);
    // No line break may be left after `return` or `async`, nor before `=>`.
    const isArrow = node.type === "ArrowFunctionExpression";
    if (isArrow && key === "typeParameters") replace(start, skipTrivia(text, end));
    else if (isArrow)
      replace(closingParenthesisEnd(text, node.params.at(-1) ?? node.typeParameters, range), end);
    else erase(start, end);
  }
}

/** Whether the text on the two sides of a range would run together, as in `a!in b`, `1!.c` and `/d/!/e`. */
function wouldJoin(text: string, start: number, end: number): boolean {
  return /^(\S\w|\d\.|\/[/*])$/.test(text.charAt(start - 1) + text.charAt(end));
}

function refuseRuntimeSyntax(template: Template, { node, parent }: Path): void {
  const what =
    node.type === "TSEnumDeclaration"
      ? "an enum"
      : node.type === "TSModuleDeclaration"
        ? "a namespace"
        : node.type === "TSParameterProperty"
          ? "a parameter property"
          : (node.type === "Decorator" && parent?.parent) || node.type === "ClassAccessorProperty"
            ? "a class with decorators or auto-accessors"
            : undefined;
  if (what) failAt(template, "typescript-with-runtime", rangeOf(node), { what });
}

/** The end of an arrow's parameter list, found from the last thing in or before it. */
function closingParenthesisEnd(text: string, last: Node | null | undefined, arrow: Range): number {
  for (const token of tokenize(text, last ? rangeOf(last).end : arrow.start))
    if (token.text === ")") return token.end;
  return arrow.start;
}

/** Erases the `?` or `!` after a binding. With no annotation, the parser leaves a `!` out of its range. */
function eraseMark(text: string, binding: Node, edits: Edit[]): void {
  const annotation = "typeAnnotation" in binding ? binding.typeAnnotation : undefined;
  const end = annotation ? rangeOf(annotation).start : rangeOf(binding).end;
  let mark: Token | undefined;
  for (const token of tokenize(text, rangeOf(binding).start)) {
    if (token.start >= end && mark && "?!".includes(mark.text)) break;
    mark = token;
  }
  if (mark) edits.push({ start: mark.start, end: mark.end, text: "" });
}

function eraseClassHeading(text: string, node: Node & { implements?: Node[] | null }, edits: Edit[]): void {
  const { start } = rangeOf(node);
  if (text.startsWith("abstract", start)) {
    edits.push({ start, end: skipTrivia(text, start + "abstract".length), text: "" });
  }
  const [first, last] = [node.implements?.[0], node.implements?.at(-1)];
  if (!first || !last) return;
  let keyword = start;
  for (const token of tokenize(text, start)) {
    if (token.start >= rangeOf(first).start) break;
    keyword = token.start;
  }
  edits.push({ start: keyword, end: rangeOf(last).end, text: "" });
}

function eraseMemberHeading(
  text: string,
  node: Node & { key: Node; computed?: boolean },
  edits: Edit[],
): void {
  const key = rangeOf(node.key);
  for (const token of tokenize(text, rangeOf(node).start)) {
    if (token.start >= key.start) break;
    if (MODIFIERS.has(token.text))
      edits.push({ start: token.start, end: skipTrivia(text, token.end), text: "" });
  }
  const afterKey = skipTrivia(text, node.computed ? skipTrivia(text, key.end) + 1 : key.end);
  if (text[afterKey] === "?" || text[afterKey] === "!")
    edits.push({ start: afterKey, end: afterKey + 1, text: "" });
}
