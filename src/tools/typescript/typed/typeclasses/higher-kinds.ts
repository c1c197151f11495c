import type { Method } from "../../../../compiler/parse/members.ts";
import { sourceRange } from "../../../../compiler/parse/template.ts";
import type { TypeClassSyntax } from "../../../../compiler/parse/typeclasses/type-class.ts";
import { anchored, type Code, code, echo, join, quiet, quote, withRole } from "../code.ts";
import type { Context } from "../context.ts";
import { copy, copyComments } from "../copy.ts";
import { omit } from "../merge.ts";
import { spell, type TypeParameter } from "../type-parameters.ts";
import { applicationEdits, applicationsIn } from "./applications.ts";
import { declareForInstance } from "./by-value.ts";
import { commentsStart, methodsOf } from "./methods.ts";

/** What type constructors add to the typed form of a type class. */
export interface HigherKinds {
  /** For a method with a constructor of its own, as `traverse<G>` has: the signature that callers are shown. */
  readonly called: ReadonlyMap<Method, Code>;
  readonly declarations: Code;
  /** A member of an instance's `__classy__`, which `classy$Higher` reads. */
  readonly member: Code;
}

interface Owner {
  readonly context: Context;
  readonly syntax: TypeClassSyntax;
  readonly stem: string;
  readonly id: string;
  readonly parameters: readonly TypeParameter[];
  readonly constructors: readonly string[];
  /** The instances of those superclasses that may have constructors. */
  readonly inherited: readonly Code[];
}

export function typeHigherKinds(owner: Owner): HigherKinds {
  const { context, syntax, stem, id, parameters, constructors, inherited } = owner;
  const { repeated, applied } = spell(parameters);
  const methods = methodsOf(syntax, undefined);
  const called = new Map<Method, Code>();
  for (const method of methods) {
    const signature = declareForInstance(context, syntax, method);
    if (signature) called.set(method, quiet(signature));
  }
  const replaced = methods.map(({ name }) => quote(name));
  const parts = [
    // An instance's methods do not show its constructor once they are applied, so `G` is inferred from this.
    ...(constructors.length > 0 ? [`{ ${id}(types: [${constructors.join(", ")}]): void }`] : []),
    ...(called.size > 0 ? [code`${stem}$Written${applied}`] : []),
    ...inherited.map((instance) => omit(quiet(echo(code`classy$Higher<${instance}>`)), replaced)),
  ];
  const written = [...called.keys()].map((method) => declareAsWritten(owner, method));
  return {
    called,
    declarations: called.size > 0 && code`\ninterface ${stem}$Written${repeated} {${written}\n}`,
    member: parts.length > 0 && code`; higher: ${join(parts, " & ")}`,
  };
}

/** The signature that an instance implements. A default method is checked where its body is. */
function declareAsWritten({ context, syntax }: Owner, method: Method): Code {
  const { template, parameters } = syntax;
  const edits = applicationEdits(applicationsIn(template, method, parameters));
  const name = copy(context, template, method.nameRange);
  const end = method.annotation!.end;
  const rest = copy(context, template, { start: method.nameRange.end, end }, edits);
  if (method.body) return quiet(code`\n${withRole("twin", name)}${echo(rest)};`);
  const comments = copyComments(context, template, commentsStart(syntax, method), method);
  return [comments, anchored(sourceRange(template, method.nameRange), [name, rest, ";"])];
}
