import assert from "node:assert/strict";
import ts from "typescript";
import { DECLARATIONS, OPERATOR_DECLARATIONS } from "./types.ts";
import { typeText } from "./values.ts";

/** Whether TypeScript lets each value have its type. */
export function verdictsOf(pairs: { text: string; value: unknown }[]): boolean[] {
  const lines = pairs.map(
    ({ text, value }) => `{ const given = null! as ${typeText(value)}; const typed: ${text} = given; }`,
  );
  const source = [
    ...lines,
    DECLARATIONS,
    OPERATOR_DECLARATIONS,
    "type Box<A> = { a: A; k: number }; type Held<A> = { a: A; b?: number }; type Wrap<A> = A[] | Held<A>;",
    "declare class Point { private brand; x: number }",
    "export {};",
  ].join("\n");
  const options = { strict: true, target: ts.ScriptTarget.ES2020, lib: ["lib.es2015.d.ts"], types: [] };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === "verdicts.ts" ? source : readFile(name));
  const program = ts.createProgram(["verdicts.ts"], options, host);
  const file = program.getSourceFile("verdicts.ts")!;
  assert.deepEqual(program.getSyntacticDiagnostics(file), []);
  const refused = new Set(
    program.getSemanticDiagnostics(file).map(({ start, messageText }) => {
      assert(source.startsWith("typed:", start), ts.flattenDiagnosticMessageText(messageText, "\n"));
      return file.getLineAndCharacterOfPosition(start!).line;
    }),
  );
  return pairs.map((_, line) => !refused.has(line));
}
