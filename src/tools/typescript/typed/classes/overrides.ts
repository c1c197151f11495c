// Tells the whole program of each override that may not give what an update does. See checks/overrides.d.ts.
import type { Node } from "@babel/types";
import type { ClassModel } from "../../../../compiler/model/classes/class-model.ts";
import type { Method } from "../../../../compiler/parse/members.ts";
import { sourceRange, textOf } from "../../../../compiler/parse/template.ts";
import { tokensIn } from "../../../../compiler/parse/typeclasses/type.ts";
import { anchored, type Code, code, quiet, quote, union } from "../code.ts";
import type { Context } from "../context.ts";
import type { Placement } from "../placement.ts";
import { isDispatched, methodsOf } from "./functions.ts";
import { returnsUpdate } from "./receiver.ts";
import { allResultsOf, empties, isReceiver, keyOf } from "./results.ts";
import type { TypedClass } from "./typed-class.ts";

const NO_VALUE = /^(string|number|bigint|boolean|void)(\[\])?$/;
const PROMISES_THIS = /^(this|Promise<this>)$/;

/** Returns the checks that each override fills what its callers count on. */
export function registerOverrides(
  typed: TypedClass,
  model: ClassModel | undefined,
  { isTopLevel }: Placement,
): Code {
  const { context, syntax, stem, parents } = typed;
  if (parents.length === 0) return undefined;
  return methodsOf(typed)
    .filter((method) => isDispatched(method) && mayReplaceUpdate(typed, method, model))
    .map((method) => {
      const { name, nameRange } = method;
      const own = `${stem}$Functions[${quote(name)}]`;
      const [gives, sets] = [givenBy(typed, method, own), keysSetBy(method)];
      if (isTopLevel && (gives !== "never" || sets)) {
        const key = quote(`${name} ${context.moduleName}#${context.overrides.length + 1}`);
        const keys = sets ? union(sets.map(quote)) : "string";
        context.overrides.push(code`\n${key}(): [${stem}$Link, ${gives}, ${keys}];`);
      }
      return parents.map(({ link, label }) =>
        anchored(
          sourceRange(syntax.template, nameRange),
          `\n0 satisfies classy$.Unless<classy$.FillProblems<${link}, ${quote(name)}, ${own}>>;`,
          { values: { class: syntax.tag, name, parent: label } },
        ),
      );
    });
}

export function declareOverrides({ overrides }: Context): Code {
  return overrides.length > 0 && quiet(code`\ndeclare global { interface ClassyOverrides {${overrides}\n} }`);
}

/** Of a parent in another file nothing is known, but most methods plainly give no value of a class. */
function mayReplaceUpdate({ syntax }: TypedClass, method: Method, model: ClassModel | undefined): boolean {
  if (model?.isComplete) {
    const inherited = model.parents.flatMap((parent) => parent.model!.methods.get(method.name) ?? []);
    if (!inherited.some((each) => each.receiver && returnsUpdate(each.syntax))) return false;
  }
  if (method.annotation) return !NO_VALUE.test(textOf(syntax.template, method.annotation));
  return allResultsOf(method).returned.some(mayBeValue);
}

/** Not a literal, a sum, or what a method of a field or of a result gives, as in `this.tags.join()`. */
function mayBeValue(node: Node): boolean {
  if (node.type !== "CallExpression" || !("object" in node.callee))
    return !/Literal$|^(Binary|Unary|Array)Expression$/.test(node.type);
  const { object } = node.callee;
  return object.type === "MemberExpression"
    ? !/^(ThisExpression|CallExpression)$/.test(object.object.type)
    : object.type !== "CallExpression";
}

/** `never` if it gives back the type that it was given, and `unknown` if to ask for its result would be circular. */
function givenBy({ syntax: { template } }: TypedClass, method: Method, own: string): string {
  if (method.annotation) return PROMISES_THIS.test(textOf(template, method.annotation)) ? "never" : own;
  const { returned, kept } = allResultsOf(method);
  const keepsType = (node: Node): boolean =>
    isReceiver(method, node) || isFromSuper(node) || kept.some((each) => each.node === node);
  if (returned.every(keepsType)) return "never";
  const callsItself = tokensIn(template, method.body!).some(
    ({ text }, index, tokens) =>
      text === method.name && tokens[index - 1]?.text === "." && tokens[index - 2]?.text !== "super",
  );
  return callsItself ? "unknown" : own;
}

/** `super.m(…)`, or a spread of it. */
function isFromSuper(node: Node): boolean {
  if (node.type === "AwaitExpression") return isFromSuper(node.argument);
  if (node.type === "ObjectExpression")
    return node.properties.some((each) => each.type === "SpreadElement" && isFromSuper(each.argument));
  return node.type === "CallExpression" && "object" in node.callee && node.callee.object.type === "Super";
}

/** The keys that every returned receiver and update gives a value. Unset if it returns none whose keys are all written. */
function keysSetBy(method: Method): string[] | undefined {
  if (method.annotation) return undefined;
  const { returned, kept } = allResultsOf(method);
  if (returned.some((node) => isReceiver(method, node))) return [];
  const [first, ...others] = kept
    .map(({ update }) => update!.rest)
    .filter((rest) => rest.every((property) => keyOf(property) !== undefined))
    .map((rest) =>
      rest.flatMap((each) => (each.type === "SpreadElement" || empties(each) ? [] : keyOf(each)!)),
    );
  return first?.filter((name) => others.every((names) => names.includes(name)));
}
