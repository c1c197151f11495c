import { fail } from "../../diagnostics/error.ts";
import { contains, type Range } from "../../diagnostics/range.ts";
import { recordUsage } from "../../module/module.ts";
import type { Hole } from "../../module/sites.ts";
import { spanOf } from "../../parse/header.ts";
import { sourceRange, type Template } from "../../parse/template.ts";
import type { DeclarationSyntax } from "../../parse/typeclasses/type-declaration.ts";
import { useOperand } from "../names.ts";
import { describeAlias, describeAliases } from "./describe-alias.ts";
import { type Alias, type Described, described, describedParts, placeIn } from "./described.ts";
import { evaluateAll } from "./evaluate.ts";
import { isPlain } from "./plain.ts";
import { looksLikeVariable, builtInArity } from "./types.ts";

/** The type of a `summon` or a `deftype`, which needs nothing beside it and is followed to its end. */
export interface WholeType {
  /** The first is the type itself. In `summon` it has no name, unless it is just an alias. */
  readonly aliases: readonly Alias[];
  /** Those that stand where a type may, even in a part that an operator has left out. */
  readonly holes: readonly Hole[];
}

export function describeWhole(
  template: Template,
  name: string,
  { parameters, body }: Pick<DeclarationSyntax, "parameters" | "body">,
): WholeType {
  const place = placeIn(template, new Map());
  const own = describeAlias(place, name, parameters, [body]);
  const written = own.types.flatMap(describedParts);
  for (const part of written) checkWritten(template, part);
  const others = describeAliases(place);
  const root = described("alias", [], String(others.length));
  const { aliases } = evaluateAll([...others, own], [[root]], true);
  const whole = {
    aliases: withoutRepeat(aliases),
    holes: written.flatMap(({ operand }) => operand?.hole ?? []),
  };
  for (const part of partsOfWhole(whole)) usePart(template, part, sourceRange(template, spanOf(body)));
  return whole;
}

export function partsOfWhole({ aliases }: WholeType): Described[] {
  return aliases.flatMap(({ types }) => types.flatMap(describedParts));
}

export function isPlainWhole({ aliases }: WholeType): boolean {
  return aliases[0]!.name === "" && isPlain(aliases[0]!.types[0]!);
}

export function namesValue({ head }: Described): boolean {
  return head === "named" || head === "import";
}

export function checkHoles({ segments }: Template, types: readonly WholeType[]): void {
  const placed = types.flatMap(({ holes }) => holes);
  const misplaced = segments.find(({ hole }) => hole && !placed.includes(hole));
  if (misplaced) fail("hole-misplaced", misplaced.source);
}

function checkWritten(
  template: Template,
  { head, text, args, range, operand, declaration }: Described,
): void {
  const count = builtInArity(head);
  if (count !== undefined && args.length > 0 && args.length !== count)
    fail("type-arguments", range!, { name: head, count: String(count) });
  if (!operand) return;
  if (!operand.hole && !declaration && looksLikeVariable(text))
    fail("type-variable-unbound", range!, { name: text });
  useOperand(template, operand);
}

/** A part that stands in an alias is blamed on the whole text, which is `around`. */
function usePart({ site }: Template, part: Described, around: Range): void {
  const { head, text, operand, declaration } = part;
  const range = part.range && contains(site.range, part.range) ? part.range : around;
  if (head === "unfollowed") fail("type-unfollowable", range, { macro: site.macro, type: text });
  if (!declaration || operand) return;
  recordUsage(declaration, { isConstructed: false }, range);
  if (declaration.scope.parent) site.localName ??= { name: declaration.name, range };
}

/** ``deftype`Period` `` says no more than the interface does, so that one takes its place. */
function withoutRepeat(aliases: readonly Alias[]): readonly Alias[] {
  const [type, ...defaults] = aliases[0]!.types;
  const isRepeat =
    type!.head === "alias" && defaults.length === 0 && type!.args.every(({ head }, at) => head === `$${at}`);
  if (!isRepeat) return aliases;
  const shifted = (each: Described): Described => ({
    ...each,
    text: each.head === "alias" ? String(Number(each.text) - 1) : each.text,
    args: each.args.map(shifted),
  });
  return aliases.slice(1).map(({ name, types }) => ({ name, types: types.map(shifted) }));
}
