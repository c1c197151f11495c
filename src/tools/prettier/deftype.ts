import type { Doc, ParserOptions } from "prettier";
import { textOf } from "../../compiler/parse/template.ts";
import type { DeftypeSyntax } from "../../compiler/parse/typeclasses/deftype.ts";
import { formatClause } from "./line.ts";
import { builders, printer } from "./stock.ts";
import type { Format } from "./text.ts";

export type Layout = Pick<ParserOptions, "printWidth" | "tabWidth" | "useTabs">;

/** The type is laid out as it would be after the `=` of an alias. Unset if it must stay as written. */
export async function formatDeftype(
  format: Format,
  { template, header, bodyRange }: DeftypeSyntax,
  { printWidth, tabWidth, useTabs }: Layout,
): Promise<Doc | undefined> {
  const clause = header.clauses.get("<");
  const around =
    template.text.slice(0, clause?.range.start ?? 0) +
    template.text.slice(clause?.range.end ?? 0, bodyRange.start) +
    template.text.slice(bodyRange.end);
  const parameters = clause ? await formatClause(format, template, clause) : "";
  if (/[^\s;]/.test(around) || parameters === undefined) return undefined;

  // The alias gets a name as long as what usually stands before the type, so that lines break in the same places.
  const before = `export const ${template.site.variableName ?? ""} = deftype${parameters}`;
  const opening = `type ${"T".repeat(before.length - "type ".length)} =`;
  const doc = await format(`${opening} ${textOf(template, bodyRange)};`, { semi: true });
  const { formatted } = printer.printDocToString(doc, { printWidth, tabWidth, useTabs });
  if (!formatted.startsWith(opening) || !formatted.endsWith(";")) return undefined;

  const lines = formatted.slice(opening.length, -1).split("\n");
  lines[0] = parameters ? `${parameters};${lines[0]}` : lines[0]!.trimStart();
  // The backtick follows a closing bracket, and otherwise gets a line of its own.
  if (lines.length > 1 && /^\s/.test(lines.at(-1)!)) lines.push("");
  return builders.join(builders.hardline, lines);
}
