import { contains, type Range } from "../../../compiler/diagnostics/range.ts";
import { describeAliases } from "../../../compiler/model/typeclasses/describe-alias.ts";
import { describeType } from "../../../compiler/model/typeclasses/describe-type.ts";
import {
  type Described,
  describedParts,
  type Place,
  placeIn,
  reachedParts,
} from "../../../compiler/model/typeclasses/described.ts";
import { evaluateAll } from "../../../compiler/model/typeclasses/evaluate.ts";
import { isOperator } from "../../../compiler/model/typeclasses/operators.ts";
import { unfollowedTypes } from "../../../compiler/model/typeclasses/unfollowed.ts";
import type { Site } from "../../../compiler/module/sites.ts";
import { rangeOf } from "../../../compiler/module/tree.ts";
import { isTypeArguments } from "../../../compiler/parse/brackets.ts";
import { readOperand } from "../../../compiler/parse/operand.ts";
import { sourceRange } from "../../../compiler/parse/template.ts";
import { type Token, tokenize } from "../../../compiler/parse/tokens.ts";
import { listItems } from "../../../compiler/parse/typeclasses/type.ts";
import { defineApart, defineBeside, importForHole, schemaHole, textOf } from "./deftypes.ts";
import type { Fixer } from "./imports.ts";
import { Unmendable } from "./plan.ts";
import { importNamed, type Source, statementAround } from "./sources.ts";

/** Plans the fix for a report at the range. Gives the reason if there is none. */
export function mendReport(fixer: Fixer, file: string, range: Range): Unmendable | undefined {
  return fixer.plan.attemptWhole(() => {
    const source = fixer.sources.get(file);
    if (!source) throw new Unmendable("its file has an error");
    if (!/\.[cm]?tsx?$/.test(file)) throw new Unmendable("its file is not TypeScript");
    const stale = [...source.model.deftypes.keys()].find(({ nameRange }) => contains(nameRange, range));
    if (stale) return writeAgain(fixer, source, stale);
    const warned = unfollowedTypes(source.model).find((each) => contains(each.range, range));
    if (!warned) throw new Unmendable("its file has changed");

    const { template, members } = warned.owner.syntax;
    const parameters = source.model.fieldTypes.get(warned.owner)!.parameters;
    const place = placeIn(template, new Map(parameters.map((name) => [name, name])));
    const isAnnotation = members.some(
      (member) =>
        member.kind === "field" &&
        member.annotation &&
        contains(sourceRange(template, member.annotation), range),
    );
    const mender = { ...fixer, source, place, isAnnotation, tokens: [...tokenize(template.text)] };
    const tokens = tokensAt(mender, warned.range);
    for (const item of isTypeArguments(tokens) ? listItems(tokens.slice(1, -1)) : [tokens])
      mend(mender, describeType(place, item), true);
  });
}

interface Mender extends Fixer {
  readonly source: Source;
  readonly place: Place;
  /** Those of the class's template. */
  readonly tokens: readonly Token[];
  /** Elsewhere, what a hole holds must also be a type by that name. */
  readonly isAnnotation: boolean;
}

/** Mends the smallest parts that it can. Under an operator none is written out, since the result may need less. */
function mend(mender: Mender, type: Described, mayWriteOut: boolean): void {
  if (isFollowed(mender, type)) return;
  const { plan, source } = mender;
  const { head, args, range } = type;
  const byParts = plan.attempt(() => {
    if (head === "unfollowed") return putInHole(mender, type, mayWriteOut);
    if (head === "alias") return mendAlias(mender, type, mayWriteOut);
    const isWhole = isOperator(type) || head === "and";
    if (args.every((part) => isFollowed(mender, part))) throw new Unmendable("it cannot be followed");
    for (const part of args) mend(mender, part, mayWriteOut && !isWhole);
  });
  if (!(byParts instanceof Unmendable)) return;
  const isContainer = head !== "unfollowed" && head !== "alias" && head !== "and" && !isOperator(type);
  if (!mayWriteOut || !range || isContainer) throw byParts;
  if (describedParts(type).some((part) => part.head.startsWith("$")))
    throw new Unmendable("it is worked out from a type parameter, so no one text stands for it");

  const { site } = mender.place.template;
  const offset = site.statement?.start ?? rangeOf(statementAround(source, range.start)).start;
  const written = source.text
    .slice(range.start, range.end)
    .replace(/(?<!\\)\$\{\s*([\w$.]+)\s*\}/g, "$1")
    .replace(/\\(?=`|\$\{)/g, "");
  const name = defineApart(mender, { source, offset }, written, mender.sources.typeAt(source, range));
  plan.add({ source, edit: { ...range, text: `\${${name}}` } });
}

function isFollowed({ place }: Mender, type: Described): boolean {
  const { groups, aliases } = evaluateAll(describeAliases(place), [[type]], false);
  return reachedParts(aliases, groups[0]!).every(({ head }) => head !== "unfollowed");
}

/** A name that is imported, with any type arguments, or the type of a schema. */
function putInHole(mender: Mender, type: Described, mayWriteOut: boolean): void {
  const { source, place, plan } = mender;
  const range = type.range!;
  const schema = mender.isAnnotation && schemaHole(mender, source, range);
  if (schema)
    return plan.add({
      source,
      edit: { ...range, text: schema },
      note: `Put the schema ${schema.slice(2, -1)} in a hole`,
    });

  const tokens = tokensAt(mender, range);
  const [operand, rest = []] = readOperand(place.template, tokens) ?? [];
  const imported = operand?.root === undefined ? undefined : importNamed(source, operand.root);
  const path = tokens.slice(0, tokens.length - rest.length).filter(({ kind }) => kind === "word");
  const isModule = imported?.specifier.type === "ImportNamespaceSpecifier";
  if (!imported || path.length !== (isModule ? 2 : 1) || (rest.length > 0 && !isTypeArguments(rest)))
    throw new Unmendable("it is no imported name");
  const name = sourceRange(place.template, operand!.range);
  importForHole(mender, source, imported, sourceRange(place.template, path.at(-1)!), path[1]?.text);
  const text = source.text.slice(name.start, name.end);
  plan.add({ source, edit: { ...name, text: `\${${text}}` }, note: `Put ${text} in a hole` });
  for (const item of listItems(rest.slice(1, -1))) mend(mender, describeType(place, item), mayWriteOut);
}

/** A type of this file gets a `deftype` beside it, which its name then stands for. */
function mendAlias(mender: Mender, type: Described, mayWriteOut: boolean): void {
  const { source, place } = mender;
  const { name, scope, range } = place.aliases[Number(type.text)]![0]!;
  if (!isFollowed(mender, { ...type, args: [] })) {
    const body = /^\s*=\s*/.exec(source.text.slice(range.start, range.end));
    const end = range.end - Number(source.text[range.end - 1] === ";");
    // `const User = z.object(…)` may have the type's name already.
    const schema =
      body && mender.isAnnotation && schemaHole(mender, source, { start: range.start + body[0].length, end });
    if (schema)
      return mender.plan.add({
        source,
        edit: { ...type.range!, text: schema },
        note: `Put the schema ${schema.slice(2, -1)} in a hole`,
      });
    if (scope.parent) throw new Unmendable("it is not declared at the top level");
    defineBeside(mender, source, name);
  }
  for (const argument of type.args) mend(mender, argument, mayWriteOut);
}

function tokensAt({ tokens, place }: Mender, range: Range): Token[] {
  return tokens.filter((token) => contains(range, sourceRange(place.template, token)));
}

/** For a `deftype` whose type argument has changed. */
function writeAgain(fixer: Fixer, source: Source, site: Site): void {
  const { module } = source.model;
  const textRangeOf = ({ templates: [parts] }: Site): Range => ({
    start: parts!.chunks[0]!.start,
    end: parts!.chunks.at(-1)!.end,
  });
  const { start, end } = textRangeOf(site);
  const name = site.variableName;
  if (/^\s*</.test(source.text.slice(start, end)) || !name || !site.statement)
    throw new Unmendable("only a constant with no type parameters can be written out again");

  // An earlier fix gave such names to the parts of the type.
  const earlier = new Map([[name, { start, end }]]);
  for (const range of earlier.values()) {
    for (const word of source.text.slice(range.start, range.end).match(/\b\w+Type\d*\b/g) ?? []) {
      const declaration = module.scope.declarations.get(word);
      const part = declaration && module.definitions.get(declaration);
      if (part?.macro === "deftype" && !part.typeArgument) earlier.set(word, textRangeOf(part));
    }
  }
  const given = { start: site.typeArgument!.start + 1, end: site.typeArgument!.end - 1 };
  const text = textOf(
    fixer,
    { source, offset: site.statement.start, earlier },
    fixer.sources.typeAt(source, given),
    name,
  );
  fixer.plan.add({ source, edit: { start, end, text }, note: `Wrote out the deftype ${name} again` });
}
