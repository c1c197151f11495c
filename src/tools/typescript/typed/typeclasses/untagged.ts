import type { Range } from "../../../../compiler/diagnostics/range.ts";
import { describeAliases } from "../../../../compiler/model/typeclasses/describe-alias.ts";
import { describeType } from "../../../../compiler/model/typeclasses/describe-type.ts";
import { type Described, describedParts, placeIn } from "../../../../compiler/model/typeclasses/described.ts";
import { resolved } from "../../../../compiler/model/typeclasses/operators.ts";
import { namesValue } from "../../../../compiler/model/typeclasses/whole-type.ts";
import { sourceRange, type Template } from "../../../../compiler/parse/template.ts";
import type { Token } from "../../../../compiler/parse/tokens.ts";
import type { Code } from "../code.ts";
import { type Edit, insertion } from "../copy.ts";

/** `Omit` and `Required` of a class give its fields and no tag, where TypeScript's own would keep the tag. */
export function untaggingEdits(template: Template, tokens: readonly Token[]): Edit[] {
  if (!/\b(Omit|Required)</.test(template.module.source)) return [];
  const place = placeIn(template, new Map());
  const written = describeType(place, tokens);
  const evaluation = { aliases: describeAliases(place), steps: 1000 };
  const keepsTag = (type: Described, depth = 0): boolean => {
    const { head, args } = resolved(evaluation, type);
    if (depth > 8) return false;
    if (head === "and" || head === "extends") return args.some((side) => keepsTag(side, depth + 1));
    if (head !== "Omit" && head !== "Required") return false;
    return namesValue(resolved(evaluation, args[0]!)) || keepsTag(args[0]!, depth + 1);
  };
  return describedParts(written)
    .filter((part) => keepsTag(part))
    .flatMap(({ range }) => wrapped(template, tokens, range, "classy$Untagged<"));
}

/** Makes the type at a range of the file the last type argument of what `opening` begins. */
export function wrapped(
  template: Template,
  tokens: readonly Token[],
  range: Range | undefined,
  opening: Code,
): Edit[] {
  const first = tokens.find((token) => sourceRange(template, token).start === range?.start);
  const last = tokens.find((token) => sourceRange(template, token).end === range?.end);
  return first && last ? [insertion(first.start, opening), insertion(last.end, ">")] : [];
}
