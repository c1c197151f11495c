import type { Range } from "../../../../compiler/diagnostics/range.ts";
import { isOverloadSignature } from "../../../../compiler/parse/body.ts";
import type { Method, Parameter } from "../../../../compiler/parse/members.ts";
import { type Template, textOf } from "../../../../compiler/parse/template.ts";
import { parseAnnotation, tokensIn } from "../../../../compiler/parse/typeclasses/type.ts";
import type { TypeClassSyntax } from "../../../../compiler/parse/typeclasses/type-class.ts";
import { type Code, code, echo, join, quiet, quote, withRole } from "../code.ts";
import type { Context } from "../context.ts";
import { copy } from "../copy.ts";
import {
  addTypeParameters,
  ownTypeParameters,
  parametersStart,
  type TypeParameter,
} from "../type-parameters.ts";
import { applicationsIn } from "./applications.ts";
import { callSignature } from "./call-signature.ts";
import { commentsStart, impliedType, methodsOf } from "./methods.ts";
import { pickedBy } from "./picked-by.ts";
import { type Call, slotsOf } from "./slots.ts";
import { membersOf } from "./types.ts";

interface Owner {
  readonly context: Context;
  readonly syntax: TypeClassSyntax;
  readonly parameters: readonly TypeParameter[];
  /** Those of the parameters that are type constructors. */
  readonly constructors: readonly string[];
  readonly link: string;
  /** The type of its instances, with its own type parameters. */
  readonly instance: Code;
}

/** The signatures that the type class itself has: `show<T>(this: Needs<Show, [T]>, a: T): string`. */
export function declareByValue(owner: Owner): Code {
  const methods = methodsOf(owner.syntax, undefined).filter((method) => !isHidden(owner.syntax, method));
  return quiet(methods.map((method) => signature(owner, method)));
}

/** Whether it is the implementation behind overloads. */
function isHidden({ members }: TypeClassSyntax, method: Method): boolean {
  const before = members[members.indexOf(method) - 1];
  return method.body !== undefined && before !== undefined && isOverloadSignature(before);
}

function signature(
  { context, syntax, parameters, constructors, link, instance }: Owner,
  method: Method,
): Code {
  const { template, parameters: names } = syntax;
  const type = code`${instance}[${quote(method.name)}]`;
  const own = ownTypeParameters(template, method);
  const call = constructorsIn(context, syntax, method, new Map(constructors.map((name) => [name, link])));
  const view = call.links.size > 0 ? callSignature(call) : undefined;
  const written = method.parameters.map(({ annotation }, index) =>
    annotation ? pickedBy(template, annotation) : impliedType(method, names, index),
  );
  const added = parameters
    .filter(({ name }) => !own.includes(name) && (!constructors.includes(name) || written.includes(name)))
    .map(({ bounded }): Code => [bounded, (view ?? own.length > 0) && " = any"]);
  const heading = { start: method.nameRange.end, end: parametersStart(template, method) };
  const typeParameters =
    view?.typeParameters(added) ??
    echo(copy(context, template, heading, addTypeParameters(template, method, added)));

  const isByValue = names.every((name) => view?.asked(name) ?? written.includes(name));
  const asked = names.map((name) => view?.asked(name) ?? name);
  const needs = `this: classy$Needs<${link}, ${isByValue ? `[${asked.join(", ")}]` : quote(method.name)}>`;
  const list = parameterList(template, method, (annotation, index) => {
    if (annotation) return view?.parameter(annotation) ?? echo(copy(context, template, annotation));
    return written[index] ?? code`globalThis.Parameters<${type}>[${String(index)}]`;
  });
  const result = method.annotation && (view?.result(method.annotation) ?? resultOf(context, syntax, method));
  return code`
${documentationOf(syntax, method)}
${nameOf(context, syntax, method)}${typeParameters}(${join([needs, ...list], ", ")}): ${result ?? code`globalThis.ReturnType<${type}>`};`;
}

/** The signature that an instance has, for a method that must work out a constructor of its own. */
export function declareForInstance(context: Context, syntax: TypeClassSyntax, method: Method): Code {
  if (!method.annotation || isHidden(syntax, method)) return undefined;
  const call = constructorsIn(context, syntax, method, new Map());
  if (slotsOf(call).length === 0) return undefined;
  const view = callSignature(call);
  const list = parameterList(syntax.template, method, (type) => (type ? view.parameter(type) : "any"));
  return code`
${documentationOf(syntax, method)}
${method.modifiers.includes("abstract") && "abstract "}${nameOf(context, syntax, method)}${view.typeParameters([])}(${join(list, ", ")}): ${view.result(method.annotation)};`;
}

/** The method, with its own constructors added to `links`. */
function constructorsIn(
  context: Context,
  { template, parameters }: TypeClassSyntax,
  method: Method,
  links: Map<string, string>,
): Call {
  const own = ownTypeParameters(template, method);
  const applications = applicationsIn(template, method, parameters);
  for (const { name } of applications) if (own.includes(name.text)) links.set(name.text, "unknown");
  return { context, template, method, applications, own, links };
}

function parameterList(
  template: Template,
  { parameters }: Method,
  typeAt: (annotation: Range | undefined, index: number) => Code,
): Code[] {
  return parameters.map(({ name, annotation, isRest }, index) => {
    const isOptional = !isRest && parameters.slice(index).every((later) => mayBeLeftOut(template, later));
    const type = isRest && !annotation ? "unknown[]" : typeAt(annotation, index);
    return code`${isRest && "..."}${name ?? `argument${index + 1}`}${isOptional && "?"}: ${type}`;
  });
}

function nameOf(context: Context, { template }: TypeClassSyntax, { nameRange }: Method): Code {
  return withRole("twin", copy(context, template, nameRange));
}

function documentationOf(syntax: TypeClassSyntax, method: Method): Code {
  const comments = syntax.template.text.slice(commentsStart(syntax, method), method.range.start);
  return comments.match(/\/\*\*(?!\/)[^]*?\*\//g)?.at(-1);
}

function mayBeLeftOut(template: Template, { range, annotation, isRest }: Parameter): boolean {
  const tokens = tokensIn(template, range);
  const outside = tokens.filter(
    ({ start }) => !annotation || start < annotation.start || start >= annotation.end,
  );
  return isRest || outside.some(({ text }) => text === "?" || text === "=");
}

/** `concat("a", "b")` is a string. Only a type parameter that is not itself the result has its literals widened. */
function resultOf(context: Context, { template, parameters }: TypeClassSyntax, { annotation }: Method): Code {
  if (!annotation) return undefined;
  const result = echo(copy(context, template, annotation));
  const members = membersOf(parseAnnotation(template, annotation));
  return members.some(({ range }) => parameters.includes(textOf(template, range)))
    ? code`globalThis.NoInfer<${result}>`
    : result;
}
