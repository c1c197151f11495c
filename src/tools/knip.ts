import { CompileError } from "../compiler/diagnostics/error.ts";
import { readModule } from "../compiler/module/module.ts";
import { parseSource } from "../compiler/module/parse-source.ts";
import { attempt, type DefinitionSyntax, parseDefinition } from "../compiler/parse/definition.ts";
import { RESERVED_WORDS } from "../compiler/parse/operand.ts";
import { readTemplate } from "../compiler/parse/template.ts";
import { tokenize } from "../compiler/parse/tokens.ts";
import { type Dialect, editsFor } from "./eslint/templates/edits.ts";
import { mayUseMacros } from "./typescript/may-use-macros.ts";

/** For the option `compilers` of knip, which lets it see what the text of a template uses. */
export const compilers: Record<string, (source: string, filename: string) => string> = Object.fromEntries(
  ["js", "jsx", "cjs", "mjs", "ts", "tsx", "cts", "mts"].map((extension) => [extension, withTemplateCode]),
);

/** The code goes after the file's own text, since `knip --fix` edits the file by offsets into what we return. */
function withTemplateCode(source: string, filename: string): string {
  if (!mayUseMacros(filename, source)) return source;
  const module = attempt(() => readModule(source, parseSource(source, filename)));
  if (module instanceof CompileError) return source;
  const dialect = /\.[cm]?tsx?$/.test(filename) ? "typescript" : "javascript";
  const added = module.sites.flatMap((site) =>
    site.templates.flatMap((parts) => [
      attempt(() => dottedNamesIn(readTemplate(module, site, parts).text)),
      attempt(() => {
        const syntax = parseDefinition(module, site, parts);
        return syntax && asNativeClass(syntax, dialect);
      }),
    ]),
  );
  return [source, ...added.filter((code) => typeof code === "string")].join("\n;");
}

/** Each `a.b` of a text, as a list. This covers what a class cannot hold: clauses, `summon` and `infix`. */
function dottedNamesIn(text: string): string {
  const code = [...tokenize(text)].map(({ kind, text }) => (kind === "word" || text === "." ? text : ";"));
  const names =
    code.join(" ").match(/(?<![^ ]|[^.] \. )[\p{ID_Start}$_]\S*( \. [\p{ID_Start}$_]\S*)+/gu) ?? [];
  return `[${names.filter((name) => !RESERVED_WORDS.has(name.split(" ")[0]!)).join()}]`;
}

function asNativeClass(syntax: DefinitionSyntax, dialect: Dialect): string {
  const { text, module } = syntax.template;
  let members = "";
  let offset = 0;
  for (const edit of editsFor(syntax, dialect)) {
    if (edit.start < offset) continue;
    members += text.slice(offset, edit.start) + edit.text;
    offset = edit.end;
  }
  const keyword = dialect === "typescript" ? "abstract class" : "class";
  return `{ ${keyword} ${module.prefix} extends Object {${members}${text.slice(offset)}\n} }`;
}
