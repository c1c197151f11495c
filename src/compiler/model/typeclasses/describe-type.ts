import { groupLength, isEnclosed, isTypeArguments } from "../../parse/brackets.ts";
import { spanOf, splitTokens } from "../../parse/header.ts";
import { readOperand } from "../../parse/operand.ts";
import { sourceRange } from "../../parse/template.ts";
import { bracketChange, type Token } from "../../parse/tokens.ts";
import { isLiteral, isWellFormedString, listItems, MAXIMUM_DEPTH } from "../../parse/typeclasses/type.ts";
import { splitMembers } from "../../parse/typeclasses/type-declaration.ts";
import { describeName, describeTypeof } from "./describe-name.ts";
import { isOperator } from "./operators.ts";
import {
  type Described,
  described,
  type Place,
  shortText,
  textOfTokens,
  unfollowed,
  unionOf,
} from "./described.ts";

type Tokens = readonly Token[];

const PRIMITIVES = ["string", "number", "bigint", "boolean", "symbol"];

/** Never fails: a part that cannot be followed is marked so. */
export function describeType(place: Place, tokens: Tokens, depth = 0): Described {
  const type = describeTokens(place, tokens, depth);
  if (type.range || tokens.length === 0) return type;
  const text = isOperator(type) ? shortText(place, tokens) : type.text;
  return { ...type, text, range: sourceRange(place.template, spanOf(tokens)) };
}

function describeTokens(place: Place, tokens: Tokens, depth: number): Described {
  const inner = (part: Tokens): Described => describeType(place, part, depth + 1);
  const [first, last] = [tokens[0]?.text, tokens.at(-1)?.text];
  // A `:` is what is left where the `;` before a property is missing.
  const isLoose = ["=>", "?", ":"].some((sign) => splitTokens(tokens, sign).length > 1);
  if (first === undefined || depth > MAXIMUM_DEPTH || isLoose) return unfollowed(place, tokens);

  if (first === "|" || first === "&") return inner(tokens.slice(1));
  const members = splitTokens(tokens, "|");
  const sides = splitTokens(tokens, "&");
  if ([...members, ...sides].some((part) => part.length === 0)) return unfollowed(place, tokens);
  if (members.length > 1) return unionOf(members.map(inner));
  if (sides.length > 1) return describeIntersection(place, sides, depth + 1);
  if (first === "readonly" && tokens.length > 1) return inner(tokens.slice(1));
  if (first === "keyof") return described(first, [inner(tokens.slice(1))]);
  const open = last === "]" ? lastGroupStart(tokens) : 0;
  if (open > 0) {
    const [whole, key] = [inner(tokens.slice(0, open)), tokens.slice(open + 1, -1)];
    return key.length === 0 ? described("Array", [whole]) : described("index", [whole, inner(key)]);
  }
  if (first === "typeof") {
    const [operand, rest] = readOperand(place.template, tokens.slice(1)) ?? [];
    return (operand && rest!.length === 0 && describeTypeof(place, operand)) || unfollowed(place, tokens);
  }
  if (first.startsWith("`")) return describeTemplateLiteral(tokens, inner) ?? unfollowed(place, tokens);
  if (isEnclosed(tokens)) {
    const inside = tokens.slice(1, -1);
    if (first === "(") return inner(inside);
    if (first === "[")
      return described(
        "tuple",
        listItems(inside).map((item) => describeItem(item, inner)),
      );
    if (first === "{")
      return describeObject(place, splitMembers(inside), depth + 1) ?? unfollowed(place, tokens);
  }

  const text = textOfTokens(place, tokens);
  if (text === "null") return described(text);
  if (text === "void") return described("undefined");
  if (isLiteral(text)) return described("literal", [], text);
  const [operand, rest] = readOperand(place.template, tokens) ?? [];
  const isName = operand && rest && (rest.length === 0 || isTypeArguments(rest));
  const args = isName ? listItems(rest.slice(1, -1)) : [];
  return (isName && describeName(place, operand, () => args.map(inner))) || unfollowed(place, tokens);
}

/** Where the bracket opens that the last token closes. */
function lastGroupStart(tokens: Tokens): number {
  let depth = 0;
  return tokens.findLastIndex((token) => (depth -= bracketChange(token, true)) <= 0);
}

/** Its text and the types in it, in order. The text is held as literals. */
function describeTemplateLiteral(tokens: Tokens, inner: (part: Tokens) => Described): Described | undefined {
  const parts: Described[] = [];
  for (let index = 0; tokens[index]?.kind === "literal";) {
    const { text } = tokens[index]!;
    const literal = `"${text.slice(index === 0 ? 1 : 0, -1).replaceAll('"', '\\"')}"`;
    if (text.includes("\n") || !isWellFormedString(literal)) return undefined;
    if (literal !== '""') parts.push(described("literal", [], literal));
    if (++index === tokens.length) return text.endsWith("`") ? described("template", parts) : undefined;
    if (tokens[index]!.text !== "{") return undefined;
    const end = index + groupLength(tokens.slice(index));
    parts.push(inner(tokens.slice(index + 1, end - 1)));
    index = end;
  }
  return undefined;
}

/** What a primitive is intersected with is a brand, which no value shows. Nor does a property keyed by a symbol. */
function describeIntersection(place: Place, sides: Tokens[], depth: number): Described {
  const isBrand = (side: Tokens): boolean =>
    side[0]?.text === "{" &&
    isEnclosed(side) &&
    splitMembers(side.slice(1, -1)).every((member) => {
      const [open, , close] = withoutReadonly(member);
      return open?.text === "[" && close?.text === "]";
    });
  const primitive = sides.find(
    (side) => PRIMITIVES.includes(textOfTokens(place, side)) || side[0]?.text.startsWith("`"),
  );
  const kept = sides.filter((side, index) => index === 0 || !isBrand(side));
  const types = kept.map((side) => describeType(place, side, depth));
  // An alias or a literal may narrow the primitive, and which it is shows only when they are read.
  const narrowing = types.filter(({ head }) => head !== "object" && head !== "unfollowed");
  return described("and", primitive ? narrowing : types);
}

/** `A`, `A?`, `...A`, or any of them with a label. */
function describeItem(tokens: Tokens, inner: (part: Tokens) => Described): Described {
  const isRest = tokens[0]?.text === ".";
  const item = isRest ? tokens.slice(3) : tokens;
  const isMarked = item[1]?.text === "?" && item[2]?.text === ":";
  const type = item.slice(isMarked ? 3 : item[1]?.text === ":" ? 2 : 0);
  if (type.at(-1)?.text === "?") return described("optional", [inner(type.slice(0, -1))]);
  return isRest || isMarked ? described(isRest ? "rest" : "optional", [inner(type)]) : inner(type);
}

function describeObject(place: Place, members: Tokens[], depth: number): Described | undefined {
  const properties: Described[] = [];
  const records: Described[] = [];
  for (const member of members.map(withoutReadonly)) {
    const key = member[0]!;
    const length = groupLength(member);
    // A getter or a setter.
    if (member[length]?.kind === "word") return undefined;
    const isOptional = member[length]?.text === "?";
    const rest = member.slice(length + Number(isOptional));
    const isAnnotated = rest[0]?.text === ":";
    const type = isAnnotated
      ? describeType(place, rest.slice(1), depth)
      : rest.length > 0
        ? unfollowed(place, member)
        : described("?");
    if (key.text === "[" && member[2]?.text === ":") {
      records.push(described("Record", [describeType(place, member.slice(3, length - 1), depth), type]));
    } else if (
      key.kind === "word" ? !key.text.includes(place.template.module.prefix) : isWellFormedString(key.text)
    ) {
      properties.push(described("property", isOptional ? [type, described("optional")] : [type], key.text));
    } else return undefined;
  }
  const all =
    properties.length > 0 || records.length === 0
      ? [described("object", properties, "{}"), ...records]
      : records;
  return records.length > 0 ? described("and", all) : all[0];
}

function withoutReadonly(member: Tokens): Tokens {
  const isModifier = member[0]?.text === "readonly" && ![":", "?", "(", "<"].includes(member[1]?.text ?? ":");
  return isModifier ? member.slice(1) : member;
}
