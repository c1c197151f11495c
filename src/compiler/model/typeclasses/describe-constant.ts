import { isEnclosed } from "../../parse/brackets.ts";
import { spanOf } from "../../parse/header.ts";
import { readOperand } from "../../parse/operand.ts";
import type { Token } from "../../parse/tokens.ts";
import { isLiteral, isWellFormedString, listItems, MAXIMUM_DEPTH } from "../../parse/typeclasses/type.ts";
import { describeTypeof } from "./describe-name.ts";
import { describeType } from "./describe-type.ts";
import { type Described, described, joined, type Place, textOfTokens, unfollowed } from "./described.ts";

type Tokens = readonly Token[];

/** The type of an expression under `as const`. */
export function describeConstant(place: Place, tokens: Tokens, depth = 0): Described {
  const type = (depth <= MAXIMUM_DEPTH && describeValue(place, tokens, depth)) || unfollowed(place, tokens);
  return { ...type, range: tokens.length > 0 ? spanOf(tokens) : undefined };
}

function describeValue(place: Place, tokens: Tokens, depth: number): Described | undefined {
  const inner = (part: Tokens): Described => describeConstant(place, part, depth + 1);
  const text = textOfTokens(place, tokens);
  const isPlainTemplate = tokens.length === 1 && text.startsWith("`");
  if (isLiteral(text) || text === "null" || text === "undefined" || isPlainTemplate)
    return describeType(place, tokens);
  if (tokens.at(-1)?.text === "const" && tokens.at(-2)?.text === "as") return inner(tokens.slice(0, -2));
  if (isEnclosed(tokens)) {
    const items = listItems(tokens.slice(1, -1));
    if (text.startsWith("{")) return describeProperties(items, inner);
    if (!text.startsWith("[")) return undefined;
    return described(
      "tuple",
      items.map((item) => (isSpread(item) ? described("rest", [inner(item.slice(3))]) : inner(item))),
    );
  }
  const [operand, rest] = readOperand(place.template, tokens) ?? [];
  return operand && rest!.length === 0 ? describeTypeof(place, operand) : undefined;
}

/** What follows a spread overrides it, as an interface does its parent. */
function describeProperties(items: Tokens[], inner: (part: Tokens) => Described): Described | undefined {
  const parts: Described[] = [];
  let properties: Described[] = [];
  for (const item of items) {
    const key = item[0];
    if (isSpread(item)) {
      parts.push(described("object", properties, "{}"), inner(item.slice(3)));
      properties = [];
    } else if (key && (key.kind === "word" || isWellFormedString(key.text))) {
      if (item[1] && item[1].text !== ":") return undefined;
      properties.push(described("property", [inner(item[1] ? item.slice(2) : item)], key.text));
    } else return undefined;
  }
  return joined("extends", [...parts, described("object", properties, "{}")]);
}

function isSpread(item: Tokens): boolean {
  return item[0]?.text === "." && item[1]?.text === ".";
}
