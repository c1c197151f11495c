import assert from "node:assert/strict";
import ts from "typescript";
import { CompileError } from "../../../src/diagnostics/error.ts";
import { typeFile } from "../../../src/typescript/typed-file.ts";
import { expandWithCore } from "../../generative/twins.ts";

const syntaxErrorsIn = (filename: string, text: string) =>
  ts
    .createSourceFile(filename, text, ts.ScriptTarget.Latest)
    .parseDiagnostics.map(({ messageText, start }) => `${messageText} at ${text.slice(start, start + 40)}`);

/** Demands that the checker and the editor give the build's error, and that TypeScript can read what they show it. */
export function assertTypedForm(filename: string, source: string): void {
  const expansion = expandWithCore({ filename, text: source });
  const refusal = expansion instanceof CompileError ? expansion.diagnostic : undefined;
  for (const forEditor of [false, true]) {
    const typed = typeFile(`/project/${filename}`, source, forEditor);
    if (refusal?.code === "source-syntax") continue;
    assert.deepEqual(typed?.error, refusal);
    if (typed && !refusal && !forEditor && syntaxErrorsIn(filename, source).length === 0)
      assert.deepEqual(syntaxErrorsIn(filename, typed.text), []);
  }
}
