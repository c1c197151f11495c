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
import { commentsStart, impliedType, methodsOf } from "./methods.ts";
import { pickedBy } from "./picked-by.ts";
import { membersOf } from "./types.ts";

interface Owner {
  readonly context: Context;
  readonly syntax: TypeClassSyntax;
  readonly parameters: readonly TypeParameter[];
  readonly link: string;
  /** The type of its instances, with its own type parameters. */
  readonly instance: Code;
}

/** The signatures that the type class itself has: `show<T>(this: Needs<Show, [T]>, a: T): string`. */
export function declareByValue(owner: Owner): Code {
  const methods = methodsOf(owner.syntax, undefined);
  const isHidden = (method: Method, index: number): boolean =>
    method.body !== undefined && index > 0 && isOverloadSignature(methods[index - 1]!);
  return quiet(
    methods.filter((method, index) => !isHidden(method, index)).map((method) => signature(owner, method)),
  );
}

function signature({ context, syntax, parameters, link, instance }: Owner, method: Method): Code {
  const { template, parameters: names } = syntax;
  const type = code`${instance}[${quote(method.name)}]`;
  const own = ownTypeParameters(template, method);
  const added = parameters
    .filter(({ name }) => !own.includes(name))
    .map(({ bounded }): Code => [bounded, own.length > 0 && " = any"]);
  const heading = { start: method.nameRange.end, end: parametersStart(template, method) };

  const written = method.parameters.map(({ annotation }, index) =>
    annotation ? pickedBy(template, annotation) : impliedType(method, names, index),
  );
  const isByValue = names.every((name) => written.includes(name));
  const needs = `this: classy$Needs<${link}, ${isByValue ? `[${names.join(", ")}]` : quote(method.name)}>`;
  const list = method.parameters.map(({ name, annotation, isRest }, index) => {
    const isOptional =
      !isRest && method.parameters.slice(index).every((later) => mayBeLeftOut(template, later));
    const inferred = isRest
      ? "unknown[]"
      : (written[index] ?? code`globalThis.Parameters<${type}>[${String(index)}]`);
    const declared = annotation ? echo(copy(context, template, annotation)) : inferred;
    return code`${isRest && "..."}${name ?? `argument${index + 1}`}${isOptional && "?"}: ${declared}`;
  });

  const comments = template.text.slice(commentsStart(syntax, method), method.range.start);
  return code`
${comments.match(/\/\*\*(?!\/)[^]*?\*\//g)?.at(-1)}
${withRole("twin", copy(context, template, method.nameRange))}${echo(copy(context, template, heading, addTypeParameters(template, method, added)))}(${join([needs, ...list], ", ")}): ${resultOf(context, syntax, method) ?? code`globalThis.ReturnType<${type}>`};`;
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
