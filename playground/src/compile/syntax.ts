// The compiler leaves it to a host to judge ordinary JavaScript. Here the page is the host.
import { parse } from "@babel/parser";
import type { Node } from "@babel/types";
import type { Finding } from "../../../src/compiler/diagnose-source.ts";
import { diagnose } from "../../../src/compiler/diagnostics/error.ts";
import { type ParserError, parserError } from "../../../src/compiler/module/parse-source.ts";
import { newScope } from "../../../src/compiler/module/scope.ts";
import { walk } from "../../../src/compiler/module/walk.ts";

/** All that an engine would refuse before it ran the text, such as a name that is declared twice. */
export function syntaxErrorsIn(text: string): ParserError[] {
  try {
    const file = parse(text, {
      sourceType: "module",
      plugins: ["typescript", "decorators", "decoratorAutoAccessors"],
      errorRecovery: true,
    });
    const errors = (file.errors ?? []).map(parserError);
    walk(file.program, newScope(undefined, true), ({ node }) => {
      const reason = faultOf(node);
      if (reason) errors.push({ reason, offset: node.start! });
    });
    return errors;
  } catch (thrown) {
    return [parserError(thrown)];
  }
}

export function syntaxProblem({ reason, offset }: ParserError): Finding {
  return { ...diagnose("source-syntax", { start: offset, end: offset }, { reason }), severity: "error" };
}

/** What the parser lets pass. */
function faultOf(node: Node): string | undefined {
  if (node.type === "MetaProperty" && node.meta.name === "import") return "The playground has no import.meta";
  if (node.type !== "RegExpLiteral") return undefined;
  try {
    new RegExp(node.pattern, node.flags);
    return undefined;
  } catch (error) {
    return (error as SyntaxError).message;
  }
}
