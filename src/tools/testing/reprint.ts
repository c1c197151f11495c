import { generate } from "@babel/generator";
import { parse, type ParserPlugin } from "@babel/parser";
import type { Node } from "@babel/types";
import { forEachChild } from "../../compiler/module/tree.ts";

/** The syntax that a file's extension allows. */
export function syntaxOf(filename: string): { typescript: boolean; jsx: boolean } {
  return { typescript: /\.[cm]?tsx?$/.test(filename), jsx: !/\.[cm]?ts$/.test(filename) };
}

export function parserPlugins(filename: string): ParserPlugin[] {
  const { typescript, jsx } = syntaxOf(filename);
  return ["decorators", ...(typescript ? ["typescript" as const] : []), ...(jsx ? ["jsx" as const] : [])];
}

/** Parses and prints with one printer, which removes every difference of layout, quoting and comments. */
export function reprint(code: string, filename: string): string {
  const plugins = parserPlugins(filename);
  const file = parse(code, { sourceType: "unambiguous", plugins, attachComment: false });
  forgetSpelling(file.program);
  return generate(file, { compact: false, jsescOption: { minimal: true } }).code;
}

/** The printer would repeat a literal as it was written, and the engines do not always agree on that. */
function forgetSpelling(node: Node): void {
  if (node.type === "StringLiteral" || node.type === "NumericLiteral") node.extra = undefined;
  forEachChild(node, (child) => {
    // A JSX string has entities in place of escapes.
    if (node.type !== "JSXAttribute" || child.type !== "StringLiteral") forgetSpelling(child);
  });
}
