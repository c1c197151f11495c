import { parse } from "@babel/parser";
import { CompileError } from "../../../src/diagnostics/error.ts";
import { lines, print } from "../../../src/emit/code.ts";
import { expandModule } from "../../../src/expand.ts";
import { parseSource } from "../../../src/module/parse-source.ts";
import { resolveOptions } from "../../../src/options.ts";
import { assertSameError, assertSameExpansion, expandWithCore, type Source } from "../twins.ts";

/** What one parser alone refuses, as listed in `docs/limits.md`. */
const DISAGREEMENTS = [
  /'readonly' type modifier is only permitted/,
  /Unexpected token `let`\. Expected an identifier, void/,
];

type Outcome = "expanded" | "refused" | "not a module" | "the parsers disagree";

export function checkMutant(source: Source): Outcome {
  try {
    return compareTwins(source);
  } catch (error) {
    const said = `${error} ${expandWithCore(source)}`;
    if (DISAGREEMENTS.some((message) => message.test(said))) return "the parsers disagree";
    throw error;
  }
}

/** Demands one answer from both twins, and nothing but JavaScript in an expansion. */
function compareTwins(source: Source): Outcome {
  const expansion = expandWithCore(source);
  if (expansion instanceof CompileError) {
    // The mutation broke out of the template, so a host would stop before it called us.
    if (expansion.diagnostic.code === "source-syntax") return "not a module";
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
