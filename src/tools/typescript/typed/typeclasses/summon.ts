import { describeType } from "../../../../compiler/model/typeclasses/describe-type.ts";
import { describedParts, placeIn } from "../../../../compiler/model/typeclasses/described.ts";
import { isClass } from "../../../../compiler/model/typeclasses/types.ts";
import { isPlainWhole } from "../../../../compiler/model/typeclasses/whole-type.ts";
import { resolve } from "../../../../compiler/module/scope.ts";
import { spanOf, splitTokens } from "../../../../compiler/parse/header.ts";
import { sourceRange, type Template } from "../../../../compiler/parse/template.ts";
import { type Token, tokenize } from "../../../../compiler/parse/tokens.ts";
import { anchored, type Code, code, echo, join } from "../code.ts";
import type { TypedSite } from "../context.ts";
import { copyType, type Edit, insertion } from "../copy.ts";
import { type References, typeQuery } from "../reference.ts";
import { LEFT_OUT } from "./types.ts";
import { untaggingEdits, wrapped } from "./untagged.ts";

export function typedSummon(references: References, template: Template): TypedSite {
  const { site, text } = template;
  const list = splitTokens([...tokenize(text)], ",");
  const known = references.context.model?.summons.get(site)?.types;
  const types = list.map((tokens) => askedType(references, template, tokens, false));
  // A type class that has no instance for an object type goes by the value.
  const needed = list.map((tokens, index) =>
    known && !isPlainWhole(known[index]!) ? "any" : askedType(references, template, tokens, true),
  );
  const { entity } = references.argument();
  const check = code`0 satisfies classy$.Unless<classy$.Problems<typeof ${entity}.__classy__, [${join(needed, ", ")}], "type">>`;
  const checked = anchored(sourceRange(template, { start: 0, end: text.length }), [
    code`${entity}.__classy__.instance<${join(types, ", ")}>(), `,
    echo(check),
  ]);
  return {
    expression: code`classy$.value(${references.context.copyText(site.nameRange)}, ${checked})`,
    statements: [],
  };
}

/** With `isNeeded`, an instance or a `deftype` in a hole is written as `any`, since its type needs no instance. */
function askedType(
  references: References,
  template: Template,
  tokens: readonly Token[],
  isNeeded: boolean,
): Code {
  if (tokens.length === 0) return "any";
  const parts = describedParts(describeType(placeIn(template, new Map()), tokens));
  const values = parts.flatMap(({ operand, args, declaration, range }): Edit[] => {
    if (!operand || !(operand.hole || resolve(template.site.scope, operand.root!))) return [];
    const isOwnClass = declaration !== undefined && isClass(template.module, declaration);
    if (args.length > 0 && (isOwnClass || !isNeeded)) return [];
    const value = typeQuery(references.inTemplate(template, operand.range).entity);
    if (args.length > 0) return wrapped(template, tokens, range, code`classy$.UnlessDeftype<${value}, `);
    const named = isOwnClass
      ? code`classy$Type<${value}>`
      : code`classy$Hole<${value}${isNeeded && ", any"}>`;
    return [{ ...operand.range, code: anchored(sourceRange(template, operand.range), named) }];
  });
  const builtIn = tokens.flatMap((token): Edit[] => {
    const { start, end } = sourceRange(template, token);
    const isBare = parts.some(
      ({ head, range }) => /^[A-Z]/.test(head) && range?.start === start && range.end === end,
    );
    if (!isBare) return [];
    return [
      token.text === "Object" ? { ...token, code: "object" } : insertion(token.end, LEFT_OUT.get(token.text)),
    ];
  });
  const edits = [...values, ...builtIn, ...untaggingEdits(template, tokens)];
  return copyType(references.context, template, spanOf(tokens), edits);
}
