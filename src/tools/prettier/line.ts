// What goes on one line: a clause, or the whole of a `summon` or an `infix`. Each is unset if it must stay as written.
import { type Clause, spanOf, splitTokens } from "../../compiler/parse/header.ts";
import { type Template, textOf } from "../../compiler/parse/template.ts";
import { type Token, tokenize } from "../../compiler/parse/tokens.ts";
import { type Chain, type InfixOperand, parseInfix } from "../../compiler/parse/typeclasses/infix.ts";
import { type Format, toText, withoutSpace } from "./text.ts";

/** From the loosest to the tightest. */
const SEPARATORS = [", ", ": ", " via "];

export async function formatClause(
  format: Format,
  template: Template,
  { word, tokens, range }: Clause,
): Promise<string | undefined> {
  const written = textOf(template, range);
  if (hasComment(written)) return undefined;
  if (word.text === "<") return formatBetween(format, "class C", written, " {}");
  if (tokens.length === 0) return word.text;
  const list = await formatList(format, template, tokens);
  return list && `${word.text} ${list}`;
}

export async function formatSummon(format: Format, template: Template): Promise<string | undefined> {
  return hasComment(template.text) ? undefined : formatList(format, template, [...tokenize(template.text)]);
}

export async function formatInfix(format: Format, template: Template): Promise<string | undefined> {
  const chain = parseInfix(template);
  // The usual tokens would take the operator `/` for the start of a regular expression.
  const written = await spell(chain, async (literal) => literal);
  if (withoutSpace(written) !== withoutSpace(template.text)) return undefined;
  return spell(chain, async (literal) => (await formatType(format, literal)) ?? literal);

  async function spell({ first, rest }: Chain, literal: (text: string) => Promise<string>): Promise<string> {
    const spellOperand = async (item: InfixOperand): Promise<string> => {
      if (item.kind === "group") return `(${await spell(item.chain, literal)})`;
      if (item.kind === "literal") return literal(textOf(template, item.range));
      if (item.kind === "prefix") {
        const operand = await spellOperand(item.operand);
        // Closer, `- 1` would be a literal, and `~ ~a` one operator.
        const isApart = /^[a-z]/i.test(item.symbol) || ["literal", "prefix"].includes(item.operand.kind);
        return item.symbol + (isApart ? " " : "") + operand;
      }
      return tokenTexts(textOf(template, item.operand.range));
    };
    const words = [await spellOperand(first)];
    for (const { symbol, operand } of rest) words.push(symbol, await spellOperand(operand));
    return words.join(" ");
  }
}

/** Between its commas, colons and joining words, whatever a clause lists is spelled as a type is. */
async function formatList(
  format: Format,
  template: Template,
  tokens: readonly Token[],
  level = 0,
): Promise<string | undefined> {
  if (tokens.length === 0) return undefined;
  const separator = SEPARATORS[level];
  if (!separator) return formatType(format, textOf(template, spanOf(tokens)));
  const items = splitTokens(tokens, separator.trim());
  const texts = await Promise.all(items.map((item) => formatList(format, template, item, level + 1)));
  return texts.includes(undefined) ? undefined : texts.join(separator);
}

async function formatType(format: Format, text: string): Promise<string | undefined> {
  return /^[a-z_$][\w$]*$/i.test(text) ? text : formatBetween(format, "type T = ", text, ";");
}

async function formatBetween(
  format: Format,
  before: string,
  text: string,
  after: string,
): Promise<string | undefined> {
  const doc = await format(before + text + after, { semi: true, objectWrap: "collapse" }).catch(() => "");
  const line = toText(doc);
  const isWhole = line.startsWith(before) && line.endsWith(after) && !line.includes("\n");
  return isWhole ? line.slice(before.length, -after.length) : undefined;
}

function tokenTexts(text: string): string {
  return [...tokenize(text)].map((token) => token.text).join("");
}

function hasComment(text: string): boolean {
  return withoutSpace(tokenTexts(text)) !== withoutSpace(text);
}
