// Babel's `legacy` mode is not TypeScript's: it has no decorators on parameters, cannot stand beside `accessor`, and
// gives a field's decorator other arguments.
import { type NodePath, type PluginObj, template, types as t } from "@babel/core";

/** Applies `list` from the last to the first, as `tsc` does: to a member, or with no key to the class. */
const DECORATE = `(list, target, key, isField) => {
  let result = key === undefined ? target : isField ? undefined : Object.getOwnPropertyDescriptor(target, key);
  for (const apply of list.reverse()) result = (key === undefined ? apply(result) : apply(target, key, result)) || result;
  if (key !== undefined && result) Object.defineProperty(target, key, result);
  return result;
}`;

/** Compiles decorators with the meaning that the option `experimentalDecorators` gives them. */
export function experimentalDecorators(): PluginObj {
  return {
    // Before TypeScript's plugin removes the `declare` fields, and the imports that it finds no use of.
    pre: ({ path }) => path.traverse({ Class: decorateClass }),
    visitor: {},
  };
}

function decorateClass(path: NodePath<t.Class>): void {
  const { node } = path;
  const members = node.body.body.flatMap((member) => {
    if (!("key" in member) || t.isPrivateName(member.key) || isConstructor(member)) return [];
    const list = takeDecorators(member);
    if (list.length === 0) return [];
    const target = template.expression.ast(member.static ? "this" : "this.prototype");
    const isNamed = t.isIdentifier(member.key) && !("computed" in member && member.computed);
    const key = isNamed ? t.stringLiteral((member.key as t.Identifier).name) : t.cloneNode(member.key);
    return t.expressionStatement(decorate(list, target, key, t.booleanLiteral(t.isClassProperty(member))));
  });
  const own = [node, ...node.body.body.filter(isConstructor)].flatMap(takeDecorators);
  if (members.length === 0 && own.length === 0) return;
  node.body.body.push(t.staticBlock(members));
  if (own.length > 0) {
    if (!t.isClassDeclaration(node))
      throw path.buildCodeFrameError("A class expression cannot be decorated.");
    node.id ??= path.scope.parent.generateUidIdentifier("default");
    const statement = path.parentPath.isExportDeclaration() ? path.parentPath : path;
    const decorated = t.assignmentExpression("=", t.cloneNode(node.id), decorate(own, t.cloneNode(node.id)));
    statement.insertAfter(t.expressionStatement(decorated));
  }
}

function isConstructor(member: t.Node): boolean {
  return t.isClassMethod(member, { kind: "constructor" });
}

/** Removes the decorators of a node and of its parameters, and gives them as one list. */
function takeDecorators(node: t.Node): t.Expression[] {
  const take = (owner: t.Node): t.Expression[] => {
    if (!("decorators" in owner) || !owner.decorators) return [];
    const list = owner.decorators.map(({ expression }) => expression);
    owner.decorators = null;
    return list;
  };
  const ofParameters = (t.isClassMethod(node) ? node.params : []).flatMap((parameter, index) =>
    [...take(parameter), ...(t.isAssignmentPattern(parameter) ? take(parameter.left) : [])].map(
      (decorator) =>
        template.expression
          .ast`((apply) => (target, key) => void apply(target, key, ${t.numericLiteral(index)}))(${decorator})`,
    ),
  );
  return [...take(node), ...ofParameters];
}

function decorate(list: t.Expression[], ...rest: t.Expression[]): t.Expression {
  return t.callExpression(template.expression.ast(DECORATE), [t.arrayExpression(list), ...rest]);
}
