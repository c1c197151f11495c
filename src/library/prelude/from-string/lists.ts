import { quote } from "../../data/values/quote.ts";
import { parseNumber, refuse } from "./scalars.ts";

/** How many numbers all the ranges of one text may stand for. */
const MAXIMUM_RANGE = 1_000_000;

export function parseNumberList(text: string, format: string): number[] {
  const numbers: number[] = [];
  let room = MAXIMUM_RANGE;
  for (const item of splitItems(text)) {
    const range = /^([+-]?(?:\d+|0x[\da-f]+))\s*-\s*([+-]?(?:\d+|0x[\da-f]+))$/i.exec(item);
    if (!range) {
      numbers.push(parseNumber(item) ?? refuse(item, format));
      continue;
    }
    const ends = range.slice(1).map((end) => parseNumber(end) ?? Infinity);
    const [first, last] = [Math.min(...ends), Math.max(...ends)];
    room -= last - first + 1;
    // Past the safe integers, adding one changes nothing, and the loop would never end.
    if (room < 0 || !Number.isSafeInteger(first) || !Number.isSafeInteger(last)) {
      throw new RangeError(
        `FromString: the range ${quote(item)} is too large. The limit is ${MAXIMUM_RANGE} safe integers in all`,
      );
    }
    for (let number = first; number <= last; number++) numbers.push(number);
  }
  return numbers;
}

/** One line of CSV: space around an item is dropped, and inside quotes a doubled quote stands for one. */
export function splitItems(text: string): string[] {
  if (text.trim() === "") return [];
  const items: string[] = [];
  for (let start = 0; start <= text.length;) {
    let end = nextComma(text, start);
    let item = text.slice(start, end).trim();
    if (item.startsWith('"')) {
      const opening = text.indexOf('"', start);
      const closing = closingQuote(text, opening);
      end = nextComma(text, closing);
      if (text.slice(closing + 1, end).trim() !== "")
        refuse(text.slice(opening), "a comma after the closing quote");
      item = text.slice(opening + 1, closing).replaceAll('""', '"');
    }
    items.push(item);
    start = end + 1;
  }
  return items;
}

function nextComma(text: string, start: number): number {
  const index = text.indexOf(",", start);
  return index < 0 ? text.length : index;
}

function closingQuote(text: string, opening: number): number {
  let index = text.indexOf('"', opening + 1);
  while (index >= 0 && text[index + 1] === '"') index = text.indexOf('"', index + 2);
  return index < 0 ? refuse(text.slice(opening), "a closing quote") : index;
}
