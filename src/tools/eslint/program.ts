import type { Program } from "@babel/types";
import type { Rule, SourceCode } from "eslint";
import { CompileError } from "../../compiler/diagnostics/error.ts";
import { PACKAGE_NAME } from "../../compiler/module/imports.ts";
import { parseSource } from "../../compiler/module/parse-source.ts";
import { attempt } from "../../compiler/parse/definition.ts";
import { MissingPeerError } from "../peers.ts";

const programs = new WeakMap<SourceCode, Program | CompileError>();

/** Also false for the other languages that ESLint reads, such as JSON and Markdown. */
export function mayUseMacros({ sourceCode }: Rule.RuleContext): boolean {
  if (!sourceCode) throw new MissingPeerError("classy.macro/eslint needs eslint 8.40 or later. Upgrade it.");
  return sourceCode.ast.type === "Program" && sourceCode.text.includes(PACKAGE_NAME);
}

/**
 * The file as the compiler reads it, parsed once for both rules. ESLint's parser has accepted the file, so where
 * ours does not, the file is in another language, such as a Vue component, and there is no program.
 */
export function programOf({ sourceCode, filename }: Rule.RuleContext): Program | undefined {
  const program = programs.get(sourceCode) ?? attempt(() => parseSource(sourceCode.text, filename));
  programs.set(sourceCode, program);
  return program instanceof CompileError || isMarkup(program) ? undefined : program;
}

/** A component that is just `<script>…</script>` may happen to be valid JSX. */
function isMarkup({ body: [first] }: Program): boolean {
  return first?.type === "ExpressionStatement" && first.expression.type === "JSXElement";
}
