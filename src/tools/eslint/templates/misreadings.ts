import type { Linter } from "eslint";
import { lineStarts } from "../../../compiler/diagnostics/lines.ts";
import { contains, type Range } from "../../../compiler/diagnostics/range.ts";
import { sourceRange } from "../../../compiler/parse/template.ts";
import type { Reading } from "./reading.ts";
import { isDetachable } from "./types/detachable.ts";
import { type Definition, holesOf } from "./view.ts";

/** Rules that are wrong about a template's own members. */
const NATIVE_MEMBER_RULES = [
  // A field and a method may share a name.
  "no-dupe-class-members",
  // A function with no receiver is static already.
  "class-methods-use-this",
  // `Dog.m()` reaches a private function.
  "no-unused-private-class-members",
  // Deriving reads a field's annotation, so removing it would change the program.
  "consistent-generic-constructors",
  "no-inferrable-types",
];

const UNSAFE_USE = /^no-unsafe-(argument|assignment|call|member-access|return)$/;

/** Whether a message holds only for the native class that rules are shown, and not for what the user wrote. */
export function isMisreading({ sourceCode, definitions }: Reading, message: Linter.LintMessage): boolean {
  const { ruleId, line, column, endLine, endColumn } = message;
  if (!ruleId || /^(classy|prettier)\//.test(ruleId) || endLine === undefined || endColumn === undefined)
    return false;
  const rule = ruleId.slice(ruleId.lastIndexOf("/") + 1);
  // `getIndexFromLoc` throws for a place past the end of its line, which a rule may report.
  const starts = lineStarts(sourceCode.text);
  const offsetOf = (line: number, column: number): number => starts[line - 1]! + column - 1;
  const range = { start: offsetOf(line, column), end: offsetOf(endLine, endColumn) };
  if (rule === "unbound-method") return isDetachable(sourceCode, range);
  // Values are plain data, though the typed form declares their fields in a class.
  if (rule === "no-unsafe-class-instance-assignment") return message.message.includes("$Fields");
  const definition = definitions.findLast((each) => contains(each.range, range));
  if (!definition) return false;
  if (rule === "no-undeclared-class-members") return mayInherit(definition);
  if (NATIVE_MEMBER_RULES.includes(rule)) return beginsMember(definition, range);
  return isStandIn(definition, range) || (UNSAFE_USE.test(rule) && isGivenAny(definition, range));
}

/** The class that rules are shown has no parent. An instance has its type class's methods. */
function mayInherit({ syntax: { template, header } }: Definition): boolean {
  return template.site.macro === "definst" || header.clauses.has("extends");
}

/** In a hook, and for an optional instance's parameters, `any` comes from the language and not from the user. */
function isGivenAny({ syntax: { template, members } }: Definition, range: Range): boolean {
  const member = members.find((each) => contains(sourceRange(template, each.range), range));
  if (member?.kind !== "method") return false;
  const isOptional = template.site.macro === "definst" && template.site.argument?.string !== undefined;
  return (
    member.decorators.some(({ name }) => name === "derive") ||
    (isOptional && member.parameters.some(({ annotation }) => !annotation))
  );
}

function beginsMember({ syntax: { template, members } }: Definition, { start }: Range): boolean {
  return members.some(({ range, nameRange }) =>
    contains(sourceRange(template, { start: range.start, end: nameRange.end }), { start, end: start }),
  );
}

/** Whether the range is the class itself, one of its braces, a parenthesis of a hole, or a hole in a type. */
function isStandIn({ range, syntax }: Definition, { start, end }: Range): boolean {
  if (start === range.start || (start === range.end - 1 && end === range.end)) return true;
  return holesOf(syntax.template).some(({ hole, range }) =>
    start === range.start
      ? end === start + 2 || (end === range.end && !hole.textScope)
      : start === range.end - 1 && end === range.end,
  );
}
