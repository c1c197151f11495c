import { parse, type ParserPlugin } from "@babel/parser";
import type { ClassBody, Node, Program } from "@babel/types";
import { fail } from "../diagnostics/error.ts";
import { contains, lastStartingBy } from "../diagnostics/range.ts";
import { parserError, type ParserError } from "../module/parse-source.ts";
import { newScope } from "../module/scope.ts";
import type { Hole } from "../module/sites.ts";
import { rangeOf } from "../module/tree.ts";
import { walk } from "../module/walk.ts";
import { adviseOnEnd, adviseOnSpelling } from "./advice.ts";
import { isConstant } from "./classes/constants.ts";
import { checkNamespaceWords } from "./early-errors.ts";
import type { Header } from "./header.ts";
import { type Member, readMember } from "./members.ts";
import { checkModifierLines } from "./modifier-lines.ts";
import { failTooDeep } from "./nesting.ts";
import { failAt, holeAt, type Template } from "./template.ts";
import { tokenize } from "./tokens.ts";

/** `abstract` and `extends` let the parser accept abstract members, `override` and `super`. */
const OPENING = "abstract class C extends Object {";

/** The members after the header, in order. The signatures of overloads are among them. */
export function parseBody(template: Template, header: Header): Member[] {
  const members = parseClassBody(template, header).body.map((node) => readMember(template, node));
  checkMembers(template, header, members);
  checkHolePlaces(template, header, members);
  return members;
}

export function isOverloadSignature(member: Member): boolean {
  return member.kind === "method" && !member.body && !member.modifiers.includes("abstract");
}

function parseClassBody(template: Template, header: Header): ClassBody {
  checkNamespaceWords(template, header.end);
  const program = tryParse(template, header, []);
  if ("reason" in program) {
    adviseOnSpelling(template, header);
    adviseOnEnd(template.module, template.site);
    refuseJsx(template, header);
    const offset = Math.max(header.end, Math.min(program.offset, template.text.length));
    return failAt(template, "syntax", { start: offset, end: offset }, { reason: program.reason });
  }
  const [statement] = program.body as [Node & { body: ClassBody }];
  const { end } = rangeOf(statement);
  // The text closed our class itself and opened another: `} class Other {`.
  if (end <= template.text.length)
    failAt(template, "syntax", { start: end - 1, end }, { reason: "Unexpected }" });
  checkModifierLines(template, statement.body);
  return statement.body;
}

function tryParse(template: Template, header: Header, plugins: ParserPlugin[]): Program | ParserError {
  const read = (startIndex: number, errorRecovery: boolean): Program | ParserError => {
    try {
      const { program, errors } = parse(`${OPENING}${template.text.slice(header.end)}\n}`, {
        sourceType: "module",
        plugins: ["typescript", "decorators-legacy", "decoratorAutoAccessors", ...plugins],
        startIndex,
        startColumn: 0,
        createParenthesizedExpressions: true,
        attachComment: false,
        errorRecovery,
      });
      const error = errors?.find((each) => !isAllowed(each));
      return error ? parserError(error) : program;
    } catch (thrown) {
      // `checkNesting` works on rough tokens, and text can be made to mislead it.
      if (thrown instanceof RangeError) failTooDeep(template, { start: header.end, end: header.end });
      return isAllowed(thrown) ? read(startIndex, true) : parserError(thrown);
    }
  };
  // Makes every position an offset into the template's text.
  const shift = header.end - OPENING.length;
  const result = read(shift, true);
  if (!("reason" in result)) return result;
  // Read again for the place: the parser may have recovered from an earlier mistake, and forgets the shift in a literal.
  const { reason, offset } = read(0, false) as ParserError;
  return { reason, offset: offset + shift };
}

/** A type class may put `@operator` on an abstract method. */
function isAllowed(error: unknown): boolean {
  return (error as { reasonCode?: string }).reasonCode === "DecoratorAbstractMethod";
}

function refuseJsx(template: Template, header: Header): void {
  const program = tryParse(template, header, ["jsx"]);
  if ("reason" in program) return;
  walk(program, newScope(undefined, true), ({ node }) => {
    if (node.type === "JSXElement" || node.type === "JSXFragment")
      failAt(template, "jsx-in-template", rangeOf(node));
  });
}

function checkMembers(template: Template, header: Header, members: readonly Member[]): void {
  const seen = new Set<string>();
  members.forEach((member, index) => {
    const { kind, name, nameRange } = member;
    const isBare = kind === "field" && !member.value && !member.annotation && !member.isOptional;
    if (isBare && header.grammar.flags.includes(name) && template.text[nameRange.start] === name[0]) {
      failAt(template, "clause-after-member", nameRange, { word: name });
    }
    const next = members[index + 1];
    const isOverloaded = kind === "method" && !member.body && next?.kind === "method" && next.name === name;
    const isAbstract = member.modifiers.includes("abstract");
    if (isOverloaded && isAbstract === next.modifiers.includes("abstract")) return;
    if (isOverloadSignature(member)) failAt(template, "method-without-body", nameRange, { name });
    // Constants and functions are properties of one object, the class.
    const key = `${isConstant(member) ? "method" : kind} ${name}`;
    if (seen.has(key))
      failAt(template, "member-repeated", nameRange, { kind: isConstant(member) ? "constant" : kind, name });
    seen.add(key);
  });
}

/** Every hole must have been read as an expression, or as a word of a clause or a type. */
function checkHolePlaces(template: Template, header: Header, members: readonly Member[]): void {
  const placed = new Set<Hole | undefined>(
    members.flatMap(({ nameUses }) => nameUses.map(({ hole }) => hole)),
  );
  const isPlaced = ({ hole }: { hole?: Hole }): boolean => !hole || placed.has(hole);
  if (template.segments.every(isPlaced)) return;

  for (const token of tokenize(template.text)) {
    const hole = holeAt(template, token);
    if (!hole || placed.has(hole)) continue;
    const member = members[lastStartingBy(members, token.start, ({ range }) => range.start)];
    const isErased =
      member?.nameRange.start !== token.start && member?.edits.some((edit) => contains(edit, token));
    if (token.start < header.end || isErased) placed.add(hole);
  }
  const misplaced = template.segments.find((segment) => !isPlaced(segment));
  if (misplaced) fail("hole-misplaced", misplaced.source);
}
