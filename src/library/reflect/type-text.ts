import type { TypeClassLink } from "../helpers/typeclasses/format/links.ts";
import { withFields } from "../helpers/types/class-fields.ts";
import { describedScope } from "../helpers/types/described-forms.ts";
import { namedType } from "../helpers/types/named-type.ts";
import { intersectionOf, partialOf, tupleOf } from "../helpers/types/operators.ts";
import {
  indexedType,
  keyType,
  nonNullableType,
  omittedType,
  pickedType,
  requiredType,
} from "../helpers/types/property-operators.ts";
import { readType } from "../helpers/types/read-type.ts";
import { builtInType, literalType } from "../helpers/types/simple-types.ts";
import { objectType } from "../helpers/types/structures.ts";
import type { Operator, Property, Type } from "../helpers/types/type.ts";
import { familyTypes } from "./declared.ts";

/** A tag may hold signs that otherwise end a word. */
const TAG = /^[^\s<>[\](),|]+/;
const WORD = /^("(?:[^"\\]|\\.)*"|'[^']*'|[^\s<>[\](),|{};&?]+)/;
const KEY = /^("(?:[^"\\]|\\.)*"|'[^']*'|[^\s:?}]+)/;
const OPERATORS = new Map<string, Operator>([
  ["Pick", pickedType],
  ["Omit", omittedType],
  ["Partial", (_, scope, type) => partialOf(withFields(type, scope))],
  ["Required", requiredType],
  ["Readonly", (_name, _scope, type) => type],
  ["NonNullable", nonNullableType],
]);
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
  ["any", "unknown"],
  ["void", "undefined"],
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

  const scope = describedScope();
  let rest = text.trim();
  let isKnown = true;
  const take = (pattern: RegExp): string | undefined => {
    const [found] = pattern.exec(rest) ?? [];
    rest = rest.slice(found?.length ?? 0).trimStart();
    return found;
  };
  const eat = (sign: string): boolean => rest.startsWith(sign) && take(/^./) !== undefined;
  const fail = (): never => {
    throw new SyntaxError(`lookup cannot read the type ${JSON.stringify(text)}`);
  };
  const list = <Item>(close: string, item: () => Item): Item[] => {
    const items: Item[] = [];
    while (!eat(close)) {
      items.push(item());
      if (!eat(",") && !eat(";") && !rest.startsWith(close)) fail();
    }
    return items;
  };
  const followed = (type: Type): Type => {
    isKnown &&= !type.unfollowed;
    return type;
  };

  const union = (): Type => {
    eat("|");
    const args = [intersection()];
    while (eat("|")) args.push(intersection());
    return args.length === 1 ? args[0]! : { ...readType("union"), args };
  };
  const intersection = (): Type => {
    const type = operand();
    return eat("&") ? followed(intersectionOf(type, intersection())) : type;
  };
  const operand = (): Type => {
    if (take(/^readonly\s/)) return operand();
    if (take(/^keyof\s/)) return followed(keyType(text, scope, operand()));
    let type = primary();
    while (eat("[")) {
      const [key] = list("]", union);
      type = key ? followed(indexedType(text, scope, type, key)) : builtInType("Array", [type]);
    }
    return type;
  };
  const primary = (): Type => {
    if (eat("[")) return followed(tupleOf(list("]", item)));
    if (eat("(")) return list(")", union)[0] ?? fail();
    if (eat("{")) return objectOf(list("}", member));
    const word = take(known.has(TAG.exec(rest)?.[0] ?? "") ? TAG : WORD) ?? fail();
    const args = eat("<") ? list(">", union) : undefined;
    const operator = known.has(word) ? undefined : OPERATORS.get(word);
    if (operator)
      return args?.length === operator.length - 2 ? followed(operator(text, scope, ...args)) : fail();
    const type = literalNamed(word) ?? known.get(word) ?? builtInNamed(aliases.get(word) ?? word);
    isKnown &&= type !== undefined;
    const base = type ?? readType("unknown");
    return args ? { ...base, args } : base;
  };
  const item = (): { form: unknown; type: Type } => {
    const isRest = take(/^\.\.\./);
    const type = union();
    return { form: isRest ? "rest" : eat("?") && "optional", type };
  };
  const member = (): Property | Type => {
    take(/^readonly\s/);
    const [index] = take(/^\[\s*[\w$]+\s*:/) ? list("]", union) : [];
    const key = index ? "" : (take(KEY) ?? fail());
    const optional = eat("?");
    const type = eat(":") ? union() : fail();
    if (index) return builtInType("Record", [index, type]);
    return { name: /^["']/.test(key) ? String(literalNamed(key)!.value) : key, type, optional };
  };

  const types = rest === "" ? [] : [union()];
  while (eat(",")) types.push(union());
  if (rest !== "") fail();
  return isKnown ? types : undefined;
}

/** An index signature is given as a `Record`. */
function objectOf(members: (Property | Type)[]): Type {
  const properties = members.filter((each) => "optional" in each);
  const records = members.filter((each) => "kind" in each);
  const name = `{${properties.map((each) => ` ${each.name}`).join()}${properties[0] ? " " : ""}}`;
  const object = properties[0] || !records[0] ? [objectType(name, () => properties)] : [];
  return [...object, ...records].reduce(intersectionOf);
}

function literalNamed(word: string): Type | undefined {
  if (word[0] === "'") return literalType(word.slice(1, -1));
  if (/^-?\d+n$/.test(word)) return literalType(BigInt(word.slice(0, -1)));
  if (/^-?\.?\d/.test(word)) return literalType(Number(word));
  return /^("|true$|false$)/.test(word) ? literalType(JSON.parse(word)) : undefined;
}

function builtInNamed(name: string): Type | undefined {
  if (name === "never") return readType("union");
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
