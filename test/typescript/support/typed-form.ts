import assert from "node:assert/strict";
import ts from "typescript";
import { CompileError } from "../../../src/diagnostics/error.ts";
import { transform } from "../../../src/transform.ts";
import { typeFile } from "../../../src/typescript/typed-file.ts";

function refusalOf(filename: string, source: string) {
  try {
    transform(source, { filename });
    return undefined;
  } catch (error) {
    if (error instanceof CompileError) return error.diagnostic;
    throw error;
  }
}

const syntaxErrorsIn = (filename: string, text: string) =>
  ts
    .createSourceFile(filename, text, ts.ScriptTarget.Latest)
    .parseDiagnostics.map(({ messageText, start }) => `${messageText} at ${text.slice(start, start + 40)}`);

/** Demands that the checker and the editor give the build's error, and that TypeScript can read what they show it. */
export function assertTypedForm(filename: string, source: string): void {
  const refusal = refusalOf(filename, source);
  for (const forEditor of [false, true]) {
    const typed = typeFile(`/project/${filename}`, source, forEditor);
    if (refusal?.code === "source-syntax") continue;
    assert.deepEqual(typed?.error, refusal);
    if (typed && !refusal && !forEditor && syntaxErrorsIn(filename, source).length === 0)
      assert.deepEqual(syntaxErrorsIn(filename, typed.text), []);
  }
}
