import assert from "node:assert/strict";
import ts from "typescript";
import { CompileError } from "../../../../src/compiler/diagnostics/error.ts";
import { modelModule } from "../../../../src/compiler/model/module-model.ts";
import { type Module, readModule } from "../../../../src/compiler/module/module.ts";
import { parseSource } from "../../../../src/compiler/module/parse-source.ts";
import { spanOf } from "../../../../src/compiler/parse/header.ts";
import { readTemplate, textOf } from "../../../../src/compiler/parse/template.ts";
import { parseDeftype } from "../../../../src/compiler/parse/typeclasses/deftype.ts";
import { typeFile } from "../../../../src/tools/typescript/typed-file.ts";
import { expandWithCore } from "../../../generative/twins.ts";

const syntaxErrorsIn = (filename: string, text: string) =>
  ts
    .createSourceFile(filename, text, ts.ScriptTarget.Latest)
    .parseDiagnostics.map(({ messageText, start }) => `${messageText} at ${text.slice(start, start + 40)}`);

/** Demands that the checker and the editor give the build's error, and that TypeScript can read what they show it. */
export function assertTypedForm(filename: string, source: string): void {
  const expansion = expandWithCore({ filename, text: source });
  const refusal = expansion instanceof CompileError ? expansion.diagnostic : undefined;
  for (const forEditor of [false, true]) {
    const typed = typeFile(`/project/${filename}`, source, forEditor, undefined, forEditor);
    if (refusal?.code === "source-syntax" && forEditor) continue;
    assert.deepEqual(typed?.errors[0], refusal);
    if (!typed || refusal || forEditor || syntaxErrorsIn(filename, source).length > 0) continue;
    const errors = syntaxErrorsIn(filename, typed.text);
    if (errors.length > 0 && !hasWrongTypes(filename, source)) assert.fail(errors.join("\n"));
  }
}

/** The build erases a brand and the `<…>` of a class's clauses unread, so it is for TypeScript to refuse them. */
function hasWrongTypes(filename: string, source: string): boolean {
  const module = readModule(source, parseSource(source, filename));
  const clauses = modelModule(module).classModels.flatMap(
    ({ syntax: { template, header, parents, interfaces } }) => {
      const tokens = header.clauses.get("<")?.tokens ?? [];
      const code = [...parents, ...interfaces].flatMap(({ typeArguments }) =>
        typeArguments ? `let a: A${textOf(template, typeArguments)}` : [],
      );
      if (tokens.length > 0) code.push(`class A<${textOf(template, spanOf(tokens))}> {}`);
      return code;
    },
  );
  const branded = wholeTypesIn(module)
    .filter((type) => type.includes("&"))
    .map((type) => `type A = [${type}]`);
  return [...clauses, ...branded].some((text) => syntaxErrorsIn("a.ts", text).length > 0);
}

function wholeTypesIn(module: Module): string[] {
  return module.sites.flatMap((site) => {
    if (site.macro === "summon") return readTemplate(module, site, site.templates[0]).text;
    if (site.macro !== "deftype") return [];
    const { template, bodyRange } = parseDeftype(module, site);
    return textOf(template, bodyRange);
  });
}
