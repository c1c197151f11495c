import { lastStartingBy, type Range } from "../../../compiler/diagnostics/range.ts";
import { segmentAt } from "../../typescript/positions.ts";
import { locator, placeIn } from "./places.ts";
import { nodesOf, type Parsed, type Placed } from "./tree.ts";
import type { View } from "./view.ts";

/**
 * Makes the tree of a view into a tree of the user's file, so that every place, fix and directive is right as
 * it stands. A template's backticks are its class's braces, and a hole's marks are parentheses.
 */
export function restore(parsed: Parsed, view: View, source: string): void {
  const { ast } = parsed;
  const locate = locator(source);
  const put = (item: Placed, { start, end }: Range): Placed => {
    if ("start" in item) Object.assign(item, { start, end });
    return Object.assign(item, { range: [start, end], loc: { start: locate(start), end: locate(end) } });
  };

  const tokens = ast.tokens.filter(({ range }) => segmentAt(view, range[0]).role !== "generated");
  for (const item of [...nodesOf(parsed), ...tokens, ...ast.comments]) {
    // A rule may count on finding the word `class` first in a class, unless that is abstract.
    if (item.type === "ClassExpression" && segmentAt(view, item.range[0]).role === "generated")
      Object.assign(item, { abstract: true });
    put(item, placeIn(view, { start: item.range[0], end: item.range[1] }));
  }

  // Text with no token would pass for white space, which a fix may remove.
  const covered = [...tokens, ...ast.comments].sort(byStart);
  const fillers = view.definitions
    .flatMap(({ parts }) => parts.chunks.flatMap((chunk) => uncoveredWords(source, chunk, covered)))
    .map((word) => put({ type: "Template", range: [0, 0], value: source.slice(word.start, word.end) }, word));
  ast.tokens = [...tokens, ...fillers].sort(byStart);
  ast.comments.sort(byStart);
}

function byStart(left: Placed, right: Placed): number {
  return left.range[0] - right.range[0];
}

function uncoveredWords(source: string, chunk: Range, covered: readonly Placed[]): Range[] {
  const words: Range[] = [];
  let index = lastStartingBy(covered, chunk.start - 1, ({ range }) => range[0]);
  for (; covered[index + 1] && covered[index]!.range[1] < chunk.end; index++) {
    const offset = covered[index]!.range[1];
    for (const word of source.slice(offset, covered[index + 1]!.range[0]).matchAll(/\S+/g)) {
      words.push({ start: offset + word.index, end: offset + word.index + word[0].length });
    }
  }
  return words;
}
