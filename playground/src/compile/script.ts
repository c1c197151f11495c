import { TraceMap } from "@jridgewell/trace-mapping";
import ts from "typescript";
import { fail } from "../../../src/compiler/diagnostics/error.ts";
import { lineStarts } from "../../../src/compiler/diagnostics/lines.ts";
import { FILENAME } from "../program.ts";
import { type Expansion, type Place, trace } from "./expansion.ts";

/** What the sandbox runs: CommonJS, which may `await` at its top level. */
export interface Script {
  readonly code: string;
  /** The place in the source that a place in `code` came from. */
  originOf(place: Place): Place | undefined;
}

const compilerOptions: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.CommonJS,
  moduleDetection: ts.ModuleDetectionKind.Force,
  sourceMap: true,
};

/** Does what a user's own build does after ours. */
export function scriptOf(expansion: Expansion, source: string): Script {
  const { outputText, sourceMapText, diagnostics } = ts.transpileModule(expansion.code, {
    compilerOptions,
    fileName: FILENAME,
    reportDiagnostics: true,
    transformers: { before: [hoistImports] },
  });
  if (diagnostics?.[0]) refuse(diagnostics[0], expansion, source);
  const map = new TraceMap(sourceMapText!);
  return {
    // The helpers are JavaScript already.
    code: outputText.replace(/\/\/# sourceMappingURL=.*$/, "") + expansion.helpers,
    originOf(place) {
      const expanded = trace(map, place);
      return expanded && expansion.originOf(expanded);
    },
  };
}

/** A module's imports come first wherever they stand, but TypeScript leaves each `require` in its place. */
function hoistImports({ factory }: ts.TransformationContext): ts.Transformer<ts.SourceFile> {
  return (file) => {
    const others = file.statements.filter((statement) => !ts.isImportDeclaration(statement));
    return factory.updateSourceFile(file, [...file.statements.filter(ts.isImportDeclaration), ...others]);
  };
}

/** Our compiler leaves it to the host to judge the syntax outside templates. */
function refuse(
  { file, start = 0, messageText }: ts.Diagnostic,
  expansion: Expansion,
  source: string,
): never {
  const { line = 0, character = 0 } = file?.getLineAndCharacterOfPosition(start) ?? {};
  const origin = expansion.originOf({ line: line + 1, column: character });
  const offset = origin ? lineStarts(source)[origin.line - 1]! + origin.column : source.length;
  const reason = ts.flattenDiagnosticMessageText(messageText, " ").replace(/\.$/, "");
  return fail("source-syntax", { start: offset, end: offset }, { reason });
}
