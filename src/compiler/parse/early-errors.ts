import type { Identifier, Node } from "@babel/types";
import { boundIdentifiers } from "../module/declarations.ts";
import { rangeOf, unwrap } from "../module/tree.ts";
import { checkModifierLines } from "./modifier-lines.ts";
import { RESERVED_WORDS } from "./operand.ts";
import { failAt, type Template } from "./template.ts";
import { skipTrivia, type Token, tokenize } from "./tokens.ts";

const FOLLOWS_A_NAME = new Set(["in", "instanceof", "extends", "implements"]);

/** Babel's parser drops a `namespace` or `module` that stands before a keyword, or crashes on it. */
export function checkNamespaceWords(template: Template, offset: number): void {
  if (!/namespace|module/.test(template.text)) return;
  let previous: Token | undefined;
  for (const token of tokenize(template.text, offset)) {
    const isKeyword = RESERVED_WORDS.has(token.text) && !FOLLOWS_A_NAME.has(token.text);
    if (isKeyword && !token.followsLineBreak && ["namespace", "module"].includes(previous?.text ?? "")) {
      failAt(template, "syntax", token, { reason: `Unexpected keyword '${token.text}'` });
    }
    previous = token;
  }
}

/** Refuses what TypeScript forbids and Babel's parser lets through. */
export function checkEarlyErrors(template: Template, node: Node): void {
  const refuse = (at: Node, reason: string): never => failAt(template, "syntax", rangeOf(at), { reason });
  if (node.type === "AssignmentPattern" && "optional" in node.left && node.left.optional) {
    refuse(node, "A parameter with a default cannot also have a `?`");
  }
  if (
    node.type === "UnaryExpression" &&
    node.operator === "delete" &&
    unwrap(node.argument).type === "Identifier"
  ) {
    refuse(node, "Only a property can be deleted");
  }
  const stray = strayThis(node);
  if (stray) refuse(stray, "`this` can only be the first parameter, with no `?`, `...` or default");
  const isMethod =
    node.type === "ClassMethod" || node.type === "ClassPrivateMethod" || node.type === "ObjectMethod";
  if (isMethod && node.kind !== "method" && node.typeParameters) {
    refuse(node.typeParameters, "An accessor cannot have type parameters");
  }
  const implemented = "implements" in node ? node.implements?.at(-1) : undefined;
  if (implemented && template.text[skipTrivia(template.text, implemented.end!)] === ",")
    refuse(implemented, "A comma cannot end an `implements` list");
  if (node.type !== "ClassBody") return;
  checkModifierLines(template, node);
  const signatures = node.body.filter((member) => member.type === "TSDeclareMethod");
  const property = signatures
    .flatMap(({ params }) => params)
    .find(({ type }) => type === "TSParameterProperty");
  if (property) refuse(property, "A parameter property needs a constructor with a body");
  const methods = node.body.filter((member) => member.type === "ClassMethod");
  const [, second] = methods.filter(({ kind }) => kind === "constructor");
  if (second) refuse(second.key, "A class can have only one constructor");
}

/** A variable or parameter named `this`, other than the one that TypeScript allows. */
function strayThis(node: Node): Node | undefined {
  const isThis = ({ name }: Identifier): boolean => name === "this";
  if (node.type === "VariableDeclarator") return boundIdentifiers(node.id).find(isThis);
  if (node.type === "CatchClause") return boundIdentifiers(node.param).find(isThis);
  if (!("params" in node)) return undefined;
  const allowed = "kind" in node && node.kind === "constructor" ? undefined : node.params[0];
  return node.params
    .flatMap(boundIdentifiers)
    .find((name) => isThis(name) && (name !== allowed || name.optional));
}
