import type { Header } from "../../../../compiler/parse/header.ts";
import type { Member, Method } from "../../../../compiler/parse/members.ts";
import { sourceRange, type Template } from "../../../../compiler/parse/template.ts";
import { anchored, type Code, code } from "../code.ts";
import type { Context } from "../context.ts";
import { copyComments, copyMethod, type Edit, insertion } from "../copy.ts";
import { applicationEdits, applicationsIn } from "./applications.ts";

export interface Body {
  readonly template: Template;
  readonly header: Header;
  readonly parameters: readonly string[];
  readonly members: readonly Member[];
}

/** The methods with this decorator; `undefined` picks the ordinary ones, operators among them, and `"static"` the static functions. */
export function methodsOf({ members }: Body, decorator: string | undefined): Method[] {
  const kindOf = ({ decorators: [first], modifiers }: Member): string | undefined =>
    modifiers.includes("static") ? "static" : first?.name === "operator" ? undefined : first?.name;
  return members.filter(
    (member): member is Method => member.kind === "method" && kindOf(member) === decorator,
  );
}

export function commentsStart({ header, members }: Body, method: Method): number {
  return members[members.indexOf(method) - 1]?.range.end ?? header.end;
}

/** A method with its comments and without its decorator. */
export function copyMember(context: Context, body: Body, method: Method, edits: readonly Edit[] = []): Code {
  const { template, parameters } = body;
  const all = [...edits, ...applicationEdits(applicationsIn(template, method, parameters))];
  return [
    copyComments(context, template, commentsStart(body, method), method),
    anchored(sourceRange(template, method.nameRange), copyMethod(context, template, method, all)),
  ];
}

export function objectLiteral(
  context: Context,
  body: Body,
  methods: readonly Method[],
  editsOf: (method: Method) => Edit[] = () => [],
): Code {
  const implemented = methods.filter((method) => method.body);
  return code`{${implemented.map((method) => [copyMember(context, body, method, editsOf(method)), ","])}\n}`;
}

/** Annotates each plain parameter that has no annotation, if `typeAt` gives a type for its position. */
export function annotate(method: Method, typeAt: (index: number) => string | undefined): Edit[] {
  return method.parameters.flatMap(({ name, range, annotation, isRest }, index) => {
    const type = typeAt(index);
    const isPlain = name !== undefined && !isRest && range.end - range.start === name.length;
    return type !== undefined && !annotation && isPlain ? [insertion(range.end, `: ${type}`)] : [];
  });
}

/** With no annotations at all, the leading parameters have the type parameters' types. */
export function impliedType(
  method: Method,
  parameters: readonly string[],
  index: number,
): string | undefined {
  return method.parameters.some(({ annotation }) => annotation) ? undefined : parameters[index];
}
