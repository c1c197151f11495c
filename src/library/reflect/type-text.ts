import type { TypeClassLink } from "../helpers/typeclasses/format/links.ts";
import { namedType } from "../helpers/types/named-type.ts";
import { readType } from "../helpers/types/read-type.ts";
import { literalType } from "../helpers/types/simple-types.ts";
import type { Type } from "../helpers/types/type.ts";
import { familyTypes } from "./declared.ts";

const token = /"(?:[^"\\]|\\.)*"|'[^']*'|[<>[\](),|]|[^\s<>[\](),|]+/g;
const primitives = new Set([
  "number",
  "string",
  "boolean",
  "bigint",
  "symbol",
  "null",
  "undefined",
  "unknown",
  "Record",
]);
const aliases = new Map([
  ["object", "Object"],
  ["ReadonlyArray", "Array"],
  ["ReadonlyMap", "Map"],
  ["ReadonlySet", "Set"],
]);

/** Reads `"Map<string, Dog[]>"`. Gives nothing if it names a type that the type class cannot have heard of. */
export function readTypeText(link: TypeClassLink, text: string): Type[] | undefined {
  const known = knownTypes(link, new Map());
  // A tag or a predicate's name may be any text at all.
  const whole = known.get(text);
  if (whole) return [whole];

  const tokens: string[] = text.match(token) ?? [];
  let isKnown = true;
  const eat = (expected: string): boolean => tokens[0] === expected && tokens.shift() !== undefined;
  const fail = (): never => {
    throw new SyntaxError(`lookup cannot read the type ${JSON.stringify(text)}`);
  };
  const list = (close: string): Type[] => {
    if (eat(close)) return [];
    const types = [union()];
    while (eat(",")) types.push(union());
    return close === "" || eat(close) ? types : fail();
  };
  const union = (): Type => {
    const args = [array()];
    while (eat("|")) args.push(array());
    return args.length === 1 ? args[0]! : { ...readType("union"), args };
  };
  const array = (): Type => {
    let type = primary();
    while (eat("[")) type = eat("]") ? { ...readType("Array"), args: [type] } : fail();
    return type;
  };
  const primary = (): Type => {
    if (eat("[")) return { ...readType("tuple"), args: list("]") };
    if (eat("(")) return list(")")[0] ?? fail();
    const word = tokens.shift() ?? fail();
    if (/^[<>\]),|]/.test(word)) fail();
    const type = literalNamed(word) ?? known.get(word) ?? builtInNamed(aliases.get(word) ?? word);
    isKnown &&= type !== undefined;
    const base = type ?? readType("unknown");
    return eat("<") ? { ...base, args: list(">") } : base;
  };

  const types = list("");
  if (tokens.length > 0) fail();
  return isKnown ? types : undefined;
}

function literalNamed(word: string): Type | undefined {
  if (word[0] === "'") return literalType(word.slice(1, -1));
  if (/^-?\d+n$/.test(word)) return literalType(BigInt(word.slice(0, -1)));
  if (/^-?\.?\d/.test(word)) return literalType(Number(word));
  return /^("|true$|false$)/.test(word) ? literalType(JSON.parse(word)) : undefined;
}

function builtInNamed(name: string): Type | undefined {
  if (primitives.has(name)) return readType(name);
  const global: unknown = /^[A-Z]/.test(name) && Reflect.get(globalThis, name);
  return typeof global === "function" ? namedType(name, global, []) : undefined;
}

/** The named types in the instances of a type class and of those that it builds on. */
function knownTypes(
  link: TypeClassLink,
  known: Map<string, Type>,
  seen = new Set<TypeClassLink>(),
): Map<string, Type> {
  const visit = (type: Type): void => {
    if (type.kind === "variable") known.set(type.name, type);
    if (type.value !== undefined && type.kind !== "literal") {
      for (const each of [type.kind === "union" ? type : { ...type, args: [] }, ...familyTypes(type)]) {
        if (!known.has(each.name)) known.set(each.name, each);
      }
    }
    type.args.forEach(visit);
  };
  if (seen.has(link)) return known;
  seen.add(link);
  for (const candidate of link.candidates) candidate.types.forEach(visit);
  const prerequisites = link.candidates.flatMap((candidate) => candidate.definition?.where?.links ?? []);
  for (const other of [...link.superclasses.map((superclass) => superclass.link), ...prerequisites]) {
    knownTypes(other, known, seen);
  }
  return known;
}
