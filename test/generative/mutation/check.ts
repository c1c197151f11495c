import { parse } from "@babel/parser";
import { CompileError } from "../../../src/compiler/diagnostics/error.ts";
import { lines, print } from "../../../src/compiler/emit/code.ts";
import { expandModule } from "../../../src/compiler/expand.ts";
import { parseSource } from "../../../src/compiler/module/parse-source.ts";
import { resolveOptions } from "../../../src/compiler/options.ts";
import { assertTypedForm } from "../../tools/typescript/support/typed-form.ts";
import { assertSameError, assertSameExpansion, expandWithCore, type Source } from "../twins.ts";

/** The inputs listed in `docs/limits.md`, and what the one parser that refuses each says. */
const DISAGREEMENTS: [input: RegExp, message: RegExp][] = [
  [/\breadonly\b/, /'readonly' type modifier is only permitted/],
  [/<\s*>/, /Type (argument|parameter) list cannot be empty|Unexpected token/],
  [/\binterface\b/, /'interface' declarations must be followed by an identifier/],
  [/<new>/, /Unexpected keyword 'new'/],
  [/\b(as|satisfies)\b[^=;]*=/, /Invalid left-hand side in assignment/],
  [/(type A\b|declare const d\b)[^]*\1/, /Identifier '[Ad]' has already been declared/],
  [/\?\s+\./, /Unexpected token/],
  [/\{\s*import\b/, /Missing semicolon/],
  [/\blet\b/, /Unexpected token `let`\. Expected an identifier, void/],
  [/abstract\s+declare/, /Expected \* for generator/],
  // No disagreement, but SWC cannot print such a `.cjs` file for us to compare.
  [/import\.meta/, /'import\.meta' cannot be used outside of module code/],
];

type Outcome = "expanded" | "refused" | "not a module" | "the parsers disagree";

export function checkMutant(source: Source): Outcome {
  assertTypedForm(source.filename, source.text);
  try {
    return compareTwins(source);
  } catch (error) {
    const said = `${error} ${expandWithCore(source)}`;
    if (DISAGREEMENTS.some(([input, message]) => input.test(source.text) && message.test(said)))
      return "the parsers disagree";
    throw error;
  }
}

/** Demands one answer from both twins, and nothing but JavaScript in an expansion. */
function compareTwins(source: Source): Outcome {
  const expansion = expandWithCore(source);
  if (expansion instanceof CompileError) {
    // The mutation broke out of the template, so a host would stop before it called us.
    if (/^(source-syntax|stray-backtick)$/.test(expansion.diagnostic.code)) return "not a module";
    assertSameError(source, expansion);
    return "refused";
  }
  assertJavaScript(source);
  assertSameExpansion(source, expansion);
  return "expanded";
}

/** The sites alone, since the code around them keeps its types. */
function assertJavaScript({ filename, text }: Source): void {
  const { sites } = expandModule(text, parseSource(text, filename), resolveOptions({}), { filename });
  for (const { statements, expression } of sites) {
    parse(print([lines(statements, 0), "\n;(", expression, ")"], () => "hole").text, {
      sourceType: "module",
    });
  }
}
