import { TraceMap } from "@jridgewell/trace-mapping";
import ts from "typescript";
import { fail } from "../../../src/compiler/diagnostics/error.ts";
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
export function scriptOf(expansion: Expansion): Script {
  const { outputText, sourceMapText, diagnostics } = ts.transpileModule(expansion.code, {
    compilerOptions,
    fileName: FILENAME,
    reportDiagnostics: true,
    transformers: { before: [hoistImports] },
  });
  if (diagnostics?.[0]) refuse(diagnostics[0], expansion);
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

/** For what TypeScript refuses and Babel's parser did not. */
function refuse({ start = 0, messageText }: ts.Diagnostic, expansion: Expansion): never {
  const offset = expansion.sourceOffsetOf(start);
  const reason = ts.flattenDiagnosticMessageText(messageText, " ").replace(/\.$/, "");
  return fail("source-syntax", { start: offset, end: offset }, { reason });
}
