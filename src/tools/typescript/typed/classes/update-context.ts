import type { CallExpression, Node, OptionalCallExpression } from "@babel/types";
import { accessedName, rangeOf } from "../../../../compiler/module/tree.ts";
import { enclosingFunction, type Path } from "../../../../compiler/module/walk.ts";
import { receiverOf } from "../../../../compiler/model/classes/own-members.ts";
import type { ClassSyntax } from "../../../../compiler/parse/classes/class.ts";
import { textOf } from "../../../../compiler/parse/template.ts";
import { tokensIn } from "../../../../compiler/parse/typeclasses/type.ts";
import { parameterNames } from "./sealed-arguments.ts";

/** They give back what they are given. */
const TRANSPARENT = /^(Promise\.resolve|Object\.freeze)$/;

/**
 * Whether an update is meant as a value of the class. It is not where the code around it states another type: an
 * annotation, an assertion, or the parameter of a function. The compiler holds it to that type instead.
 */
export function isMeantAsValue(syntax: ClassSyntax, path: Path): boolean {
  const { parent, key, node } = path;
  if (!parent) return true;
  const owner = parent.node;
  switch (owner.type) {
    case "TSAsExpression":
    case "TSTypeAssertion":
    case "TSSatisfiesExpression":
      return (
        textOf(syntax.template, rangeOf(owner.typeAnnotation)) === "const" && isMeantAsValue(syntax, parent)
      );
    case "AssignmentExpression":
    case "NewExpression":
      return false;
    case "VariableDeclarator":
      return !("typeAnnotation" in owner.id) || namesOwnType(syntax, owner.id.typeAnnotation!);
    case "ReturnStatement":
    case "YieldExpression":
      return isResultMeantAsValue(syntax, pathOf(enclosingFunction(path)!, path));
    case "ArrowFunctionExpression":
      return key !== "body" || isResultMeantAsValue(syntax, parent);
    case "CallExpression":
    case "OptionalCallExpression": {
      const isPassedOn =
        key === "callee" ||
        "params" in node ||
        TRANSPARENT.test(textOf(syntax.template, rangeOf(owner.callee)));
      return isPassedOn
        ? isMeantAsValue(syntax, parent)
        : node === owner.arguments[0] && callsMethod(syntax, owner);
    }
    default:
      return /Statement$/.test(owner.type) || isMeantAsValue(syntax, parent);
  }
}

function pathOf(ancestor: Node, path: Path): Path {
  return path.node === ancestor ? path : pathOf(ancestor, path.parent!);
}

function isResultMeantAsValue(syntax: ClassSyntax, owner: Path): boolean {
  const stated = "returnType" in owner.node && owner.node.returnType;
  return stated ? namesOwnType(syntax, stated) : isMeantAsValue(syntax, owner);
}

/** `this`, `Promise<this>` and `Dog[]` do. `this & Extra`, `Omit<Dog, "id">` and `Box<Other>` make another type from it. */
function namesOwnType(syntax: ClassSyntax, annotation: Node): boolean {
  const { template } = syntax;
  const words = tokensIn(template, rangeOf(annotation)).map(({ text }) => text);
  const isOwn = (word: string, index: number): boolean => {
    const rest = words.slice(index + 1).join("");
    const hasOwnArguments = !rest.startsWith("<") || rest.startsWith(`<${parameterNames(syntax).join()}>`);
    return word === "this" || (word === template.site.variableName && hasOwnArguments);
  };
  return words.some(isOwn) && !words.some((word) => word === "&" || word === "Omit");
}

/** `Dog.m(…)`, `Dog.dispatch.m(…)` or the same on a parent. Such a method may take any subtype, and so any key. */
function callsMethod(
  { template, parents, members }: ClassSyntax,
  { callee }: CallExpression | OptionalCallExpression,
): boolean {
  const name = accessedName(callee);
  if (!name || !("object" in callee) || /^(struct|new|is)$/.test(name)) return false;
  const owner = textOf(template, rangeOf(callee.object)).replace(/\.dispatch$/, "");
  const isStatic = members.some((each) => each.name === name && each.kind === "method" && !receiverOf(each));
  return !isStatic && [template.site.variableName, ...parents.map(({ root }) => root)].includes(owner);
}
