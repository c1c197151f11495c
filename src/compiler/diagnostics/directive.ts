import type { Range } from "./range.ts";

const DIRECTIVE = /^\s*\/[/*]+\s*@ts-(expect-error|ignore)/;

/** The line of a `@ts-expect-error` or `@ts-ignore`. As for TypeScript, blank lines and other comments may follow it. */
export function directiveAbove(source: string, offset: number): Range | undefined {
  for (let end = source.lastIndexOf("\n", offset - 1); end > 0;) {
    const start = source.lastIndexOf("\n", end - 1) + 1;
    const line = source.slice(start, end);
    if (DIRECTIVE.test(line)) return { start, end };
    if (!/^\s*(\/\/|$)/.test(line)) break;
    end = start - 1;
  }
  return undefined;
}
