// What `Pick`, `keyof` and the like give, where the file shows enough. The helpers work out the rest as the program runs.
import { type Alias, type Described, described, unionOf } from "./described.ts";

const OPERATORS = [
  "Pick",
  "Omit",
  "Partial",
  "Required",
  "Readonly",
  "NonNullable",
  "keyof",
  "index",
  "template",
];
const MAXIMUM_DEPTH = 32;
/** Of the strings that one template literal type is written out as. */
const MAXIMUM_STRINGS = 256;

export interface Evaluation {
  readonly aliases: readonly Alias[];
  /** What is left of the work that may be done, since a few aliases can stand for a type of any size. */
  steps: number;
}

export function isOperator({ head }: Described): boolean {
  return OPERATORS.includes(head);
}

/** The type with no alias and no operator at its top, as far as that can be had. */
export function resolved(evaluation: Evaluation, type: Described, depth = 0): Described {
  const next = reduced(evaluation, type, depth);
  return next ? resolved(evaluation, next, depth + 1) : type;
}

/** One step towards that. Unset where there is none to take. */
export function reduced(evaluation: Evaluation, type: Described, depth = 0): Described | undefined {
  const { head, text, args } = type;
  if (head === "Readonly" || (head === "and" && args.length === 1)) return args[0];
  if ((head !== "alias" && !isOperator(type)) || depth > MAXIMUM_DEPTH || evaluation.steps-- <= 0)
    return undefined;
  if (head === "alias") return expanded(evaluation.aliases[Number(text)]!, args);
  return applied(evaluation, type, depth + 1);
}

function expanded({ types: [body, ...defaults] }: Alias, given: readonly Described[]): Described {
  const args = [...given];
  const substituted = (type: Described): Described =>
    type.head.startsWith("$")
      ? (args[Number(type.head.slice(1))] ?? described("?"))
      : { ...type, args: type.args.map(substituted) };
  for (const fallback of defaults.slice(args.length)) args.push(substituted(fallback));
  return substituted(body!);
}

function applied(evaluation: Evaluation, { head, args }: Described, depth: number): Described | undefined {
  if (head === "template") return spelledOut(evaluation, args, depth);
  const [operand, key] = [args[0]!, args[1]];
  if (head === "NonNullable") return without(evaluation, operand, ["null", "undefined"], depth);
  if (head === "index") return indexed(evaluation, operand, key!, depth);
  // Every release reads this one, and names it in its messages.
  if (head === "Partial") return undefined;
  const properties = propertiesOf(evaluation, operand, depth);
  if (!properties) return undefined;
  if (head === "keyof") return unionOf(properties.map(({ text }) => keyType(text)));
  if (head === "Required") {
    const required = properties.map((property) => {
      const [type, mark] = property.args;
      const defined = mark ? without(evaluation, type!, ["undefined"], depth) : undefined;
      return { ...property, args: [defined ?? type!] };
    });
    return described("object", required, "{}");
  }
  const keys = stringsOf(evaluation, key!, depth);
  const kept = properties.filter(({ text }) => keys?.includes(unquoted(text)) === (head === "Pick"));
  return keys && described("object", kept, "{}");
}

/** Unset unless it is an object type with no index signature. */
function propertiesOf(evaluation: Evaluation, type: Described, depth: number): Described[] | undefined {
  if (depth > MAXIMUM_DEPTH) return undefined;
  const { head, args } = resolved(evaluation, type, depth);
  if (head === "object") return args.some(({ text }) => text.includes("\\")) ? undefined : [...args];
  if (head === "Partial") {
    const properties = propertiesOf(evaluation, args[0]!, depth + 1);
    return properties?.map((each) => ({ ...each, args: [each.args[0]!, described("optional")] }));
  }
  if (head === "Record" && args.length === 2) {
    const keys = stringsOf(evaluation, args[0]!, depth);
    return keys?.map((key) => described("property", [args[1]!], `"${key}"`));
  }
  if (head !== "and" && head !== "extends") return undefined;
  const merged: Described[] = [];
  for (const side of args) {
    const properties = propertiesOf(evaluation, side, depth + 1);
    if (!properties) return undefined;
    for (const property of properties) {
      const index = merged.findIndex(({ text }) => unquoted(text) === unquoted(property.text));
      if (index < 0) merged.push(property);
      else merged[index] = head === "and" ? intersected(merged[index]!, property) : property;
    }
  }
  return merged;
}

function intersected(left: Described, right: Described): Described {
  const mark = left.args[1] ? right.args.slice(1) : [];
  return { ...left, args: [described("and", [left.args[0]!, right.args[0]!]), ...mark] };
}

/** `T["k"]` or `T[number]`. */
function indexed(
  evaluation: Evaluation,
  type: Described,
  key: Described,
  depth: number,
): Described | undefined {
  const keys = stringsOf(evaluation, key, depth);
  const isNumber = resolved(evaluation, key, depth).head === "number";
  const found: Described[] = [];
  for (const member of membersOf(evaluation, type, depth)) {
    const { head, args } = member;
    const isPosition = isNumber || keys?.every((each) => /^\d+$/.test(each));
    if (head === "Array" && isPosition) found.push(args[0] ?? described("?"));
    else if (head === "tuple" && isNumber) found.push(...args.map((item) => itemType(item, key)));
    else {
      const properties = head === "tuple" ? itemsOf(args) : propertiesOf(evaluation, member, depth);
      if (!keys) return undefined;
      for (const each of keys) {
        const property = properties?.find(({ text }) => unquoted(text) === each);
        if (!property) return undefined;
        found.push(property.args[0]!, ...(property.args[1] ? [described("undefined")] : []));
      }
    }
  }
  return unionOf(found);
}

function itemType(item: Described, key: Described): Described {
  if (item.head === "optional") return unionOf([item.args[0]!, described("undefined")]);
  return item.head === "rest"
    ? { ...described("index", [item.args[0]!, key], "…[number]"), range: item.args[0]!.range }
    : item;
}

/** Those of a tuple whose positions are known, as properties. */
function itemsOf(items: readonly Described[]): Described[] {
  const rest = items.findIndex(({ head }) => head === "rest");
  return items
    .slice(0, rest < 0 ? items.length : rest)
    .map((item, index) =>
      described(
        "property",
        item.head === "optional" ? [item.args[0]!, described("optional")] : [item],
        `${index}`,
      ),
    );
}

function without(
  evaluation: Evaluation,
  type: Described,
  heads: readonly string[],
  depth: number,
): Described | undefined {
  const written = writtenMembers(evaluation, type, depth);
  const members = written.map((member) => resolved(evaluation, member, depth));
  const isNeverNull = ({ head, operand }: Described): boolean =>
    head === "template" || (head === "named" && !operand);
  if (members.some((member) => isOpen(member) && !isNeverNull(member))) return undefined;
  if (members.some(({ head }) => head === "?" || head === "unknown"))
    return heads.includes("null") ? described("object", [], "{}") : type;
  if (!members.some(({ head }) => heads.includes(head))) return type;
  return unionOf(written.filter((_, index) => !heads.includes(members[index]!.head)));
}

/** Whether only the running program can tell what it is. */
export function isOpen(type: Described): boolean {
  return ["named", "import", "alias"].includes(type.head) || type.head.startsWith("$") || isOperator(type);
}

export function membersOf(evaluation: Evaluation, type: Described, depth: number): Described[] {
  return writtenMembers(evaluation, type, depth).map((member) => resolved(evaluation, member, depth));
}

/** The members of a union and of the unions in it, each with the name of its alias if it has one. */
function writtenMembers(evaluation: Evaluation, type: Described, depth: number): Described[] {
  const { head, args } = resolved(evaluation, type, depth);
  if (head !== "union" || depth > MAXIMUM_DEPTH) return [type];
  return args.flatMap((member) => writtenMembers(evaluation, member, depth + 1));
}

/** A template literal type with only literals in it. */
function spelledOut(
  evaluation: Evaluation,
  parts: readonly Described[],
  depth: number,
): Described | undefined {
  let strings = [""];
  for (const part of parts) {
    const endings = stringsOf(evaluation, part, depth);
    if (!endings || strings.length * endings.length > MAXIMUM_STRINGS) return undefined;
    strings = strings.flatMap((start) => endings.map((ending) => start + ending));
  }
  return unionOf(strings.map((text) => described("literal", [], `"${text}"`)));
}

/** What the literals of a union are as strings. Unset if that takes more than cutting off their quotes. */
function stringsOf(evaluation: Evaluation, type: Described, depth: number): string[] | undefined {
  const literals = membersOf(evaluation, type, depth).flatMap((member) =>
    member.head === "enum" ? member.args.map(({ args }) => args[0]!) : [member],
  );
  const isSimple = ({ head, text }: Described): boolean =>
    head === "literal" && /^(["'][^"\\]*["']|0|[1-9]\d{0,14})$/.test(text);
  return literals.every(isSimple) ? literals.map(({ text }) => unquoted(text)) : undefined;
}

function keyType(key: string): Described {
  return described("literal", [], /^["'\d]/.test(key) ? key : `"${key}"`);
}

function unquoted(text: string): string {
  return /^["']/.test(text) ? text.slice(1, -1) : text;
}
