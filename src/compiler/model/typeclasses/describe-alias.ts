import type { TypeDeclaration } from "../../module/type-declarations.ts";
import { tokensIn } from "../../parse/typeclasses/type.ts";
import {
  type DeclarationSyntax,
  fileAsTemplate,
  parseTypeDeclaration,
} from "../../parse/typeclasses/type-declaration.ts";
import { describeConstant } from "./describe-constant.ts";
import { describeType } from "./describe-type.ts";
import { type Alias, described, joined, type Place } from "./described.ts";

/** All the aliases that have been met at the place, and those that they lead to. */
export function describeAliases(place: Place): Alias[] {
  const aliases: Alias[] = [];
  for (const declarations of place.aliases) aliases.push(describeDeclared(place, declarations));
  return aliases;
}

function describeDeclared(outer: Place, declarations: readonly TypeDeclaration[]): Alias {
  const { kind, name, range, scope, namespace } = declarations[0]!;
  const template = fileAsTemplate(outer.template);
  const place = { ...outer, template, scope, namespace, namesValues: false, variables: new Map() };
  if (kind === "constant")
    return { name: `typeof ${name}`, types: [describeConstant(place, tokensIn(template, range))] };
  const syntaxes = declarations.map((declaration) => parseTypeDeclaration(template, declaration));
  const parts = [...syntaxes.flatMap(({ parents }) => parents), ...syntaxes.map(({ body }) => body)];
  return describeAlias(place, name, syntaxes[0]!.parameters, parts);
}

/** An interface has several parts, of which the later ones extend the earlier. */
export function describeAlias(
  outer: Place,
  name: string,
  parameters: DeclarationSyntax["parameters"],
  parts: readonly DeclarationSyntax["body"][],
): Alias {
  const variables = new Map(parameters.map((parameter, index) => [parameter.name, String(index)]));
  const place = { ...outer, variables };
  const types = parts.map((tokens) => describeType(place, tokens));
  const fallbacks = parameters.some(({ fallback }) => fallback.length > 0)
    ? parameters.map(({ fallback }) => (fallback.length > 0 ? describeType(place, fallback) : described("?")))
    : [];
  return { name, types: [{ ...joined("extends", types), range: types[0]!.range }, ...fallbacks] };
}
