import type { Range } from "../../../compiler/diagnostics/range.ts";
import type { DefinitionSyntax } from "../../../compiler/parse/definition.ts";
import type { Edit } from "../../../compiler/parse/erase.ts";
import type { Member } from "../../../compiler/parse/members.ts";
import type { Template } from "../../../compiler/parse/template.ts";
import { tokensIn } from "../../../compiler/parse/typeclasses/type.ts";

/** A template may hold types in any file, but not every parser reads them. */
export type Dialect = "typescript" | "javascript";

/** The edits that leave the body of a native class, in order. One that starts inside another is to be ignored. */
export function editsFor({ template, header, members }: DefinitionSyntax, dialect: Dialect): Edit[] {
  const ours = [
    { start: 0, end: header.end },
    ...members.flatMap(({ decorators }) => decorators.map(({ range }) => range)),
  ];
  const edits = [
    ...ours.flatMap((range) => keepOnlyComments(template, range)),
    ...members.flatMap((member) =>
      dialect === "typescript"
        ? member.edits.filter(({ start, end, text }) => start === end && text === ";")
        : [...member.edits, ...eraseThisParameter(template, member)],
    ),
  ];
  // At one offset, insertions come first, the innermost leading, and then the longest replacement.
  const rank = ({ start, end }: Edit): number => (start === end ? -Number.MAX_SAFE_INTEGER : -end);
  return edits.reverse().sort((left, right) => left.start - right.start || rank(left) - rank(right));
}

function keepOnlyComments(template: Template, range: Range): Edit[] {
  return tokensIn(template, range).map(({ start, end }) => ({ start, end, text: "" }));
}

function eraseThisParameter(template: Template, member: Member): Edit[] {
  const first = member.kind === "method" ? member.parameters[0] : undefined;
  if (first?.name !== "this") return [];
  const [next] = tokensIn(template, { start: first.range.end, end: member.range.end });
  return [{ start: first.range.start, end: next?.text === "," ? next.end : first.range.end, text: "" }];
}
