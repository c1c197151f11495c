import { type Alias, type Described, described, describedParts, reachedParts, unionOf } from "./described.ts";
import { type Evaluation, isOpen, isOperator, membersOf, reduced, resolved } from "./operators.ts";

const MAXIMUM_STEPS = 100_000;
const MAXIMUM_DEPTH = 64;
const MAXIMUM_ALIASES = 1000;

const OBJECTS = ["object", "Record", "and", "extends"];
const CONTAINERS = ["Array", "tuple", "Map", "Set", "Date"];
const PRIMITIVES = ["string", "number", "bigint", "boolean", "literal", "enum", "null", "undefined"];

interface Evaluator extends Evaluation {
  /** It grows by the object types that operators give. */
  readonly aliases: Alias[];
  /** The index of each of those, by the operator that gave it. */
  readonly made: Map<string, number>;
  /** Where the types are written that are being worked out. One that is met inside itself is left to the helpers. */
  readonly open: (number | undefined)[];
}

/**
 * Works out the operators in some lists of types, and keeps only the aliases that are then still needed. With
 * `inlines`, the aliases that the first one names give way to what they stand for, if that may be plain syntax.
 */
export function evaluateAll(
  aliases: readonly Alias[],
  groups: readonly (readonly Described[])[],
  inlines: boolean,
): { groups: Described[][]; aliases: Alias[] } {
  const evaluator: Evaluator = { aliases: [...aliases], made: new Map(), steps: MAXIMUM_STEPS, open: [] };
  const kept: string[] = [];
  const renumbered = (type: Described): Described => {
    const args = type.args.map(renumbered);
    if (type.head !== "alias") return { ...type, args };
    if (!kept.includes(type.text)) kept.push(type.text);
    return { ...type, args, text: String(kept.indexOf(type.text)) };
  };
  const finish = (types: readonly Described[], inlines: boolean): Described[] =>
    types.map((type) => renumbered(evaluated(evaluator, type, inlines, 0)));
  const result = { groups: groups.map((types) => finish(types, false)), aliases: [] as Alias[] };
  for (const index of kept) {
    const { name, types } = evaluator.aliases[Number(index)]!;
    result.aliases.push({ name, types: finish(types, inlines && index === kept[0]) });
  }
  return result;
}

function evaluated(evaluator: Evaluator, type: Described, inlines: boolean, depth: number): Described {
  const { head, range } = type;
  const { open } = evaluator;
  if (open.length > 0 && (evaluator.steps-- <= 0 || depth > MAXIMUM_DEPTH))
    return { ...described("unfollowed", [], "…, which is too large"), range };
  if (head === "Readonly" || (head === "and" && type.args.length === 1))
    return evaluated(evaluator, type.args[0]!, inlines, depth);
  const isStepped = head === "alias" ? inlines && isInlined(evaluator, type) : isOperator(type);
  const next = isStepped && !open.includes(range?.end) ? reduced(evaluator, type) : undefined;
  // As an alias, it is written once however often it is named, and may hold itself.
  const alias = next?.head === "object" && depth > 0 ? aliasFor(evaluator, type, next) : undefined;
  if (alias) return alias;
  if (next) {
    open.push(range?.end);
    const result = evaluated(evaluator, next, inlines, depth + 1);
    open.pop();
    return result;
  }
  const lost = isOperator(type) ? lostOperator(evaluator, type) : undefined;
  if (lost) return lost;
  const args = type.args.map((argument) =>
    evaluated(evaluator, argument, inlines && head !== "object", depth + 1),
  );
  if (head === "union") return { ...unionOf(args), range: args.length === 1 ? args[0]!.range : range };
  // Only a `Partial` that may be of a class needs the code that reads its fields.
  const mayBeClass = (member: Described): boolean =>
    isOpen(member) && !["Pick", "Omit"].includes(member.head);
  if (head === "Partial" && membersOf(evaluator, type.args[0]!, 0).some(mayBeClass))
    args.push(described("fields"));
  const unmergeable = head === "and" || head === "extends" ? unmergeableText(evaluator, type) : undefined;
  return unmergeable ? { ...described("unfollowed", args, unmergeable), range } : { ...type, args };
}

/** An object type keeps its alias for its name, and one that holds itself cannot do without. */
function isInlined(evaluator: Evaluator, type: Described): boolean {
  const { aliases } = evaluator;
  if (["object", "extends"].includes(resolved(evaluator, type).head)) return false;
  const parts = reachedParts(aliases, aliases[Number(type.text)]!.types);
  return !parts.some(({ head, text }) => head === "alias" && text === type.text);
}

function aliasFor(
  { aliases, made }: Evaluator,
  operator: Described,
  object: Described,
): Described | undefined {
  const parts = describedParts(operator);
  // A generic type may name itself with ever larger arguments.
  if (parts.length > MAXIMUM_DEPTH / 2 || made.size >= MAXIMUM_ALIASES) return undefined;
  if (parts.some(({ head }) => head.startsWith("$"))) return undefined;
  const key = parts.map(({ head, text, args }) => `${head} ${text} ${args.length}`).join();
  if (!made.has(key)) made.set(key, aliases.push({ name: operator.text, types: [object] }) - 1);
  return described("alias", [], String(made.get(key)));
}

/** What stands for an operator that the helpers could not work out either. */
function lostOperator(evaluator: Evaluator, { head, text, args, range }: Described): Described | undefined {
  const operands = args.map((argument) => membersOf(evaluator, argument, 0));
  const cause = operands.flat().find((member) => member.head === "unfollowed");
  if (cause) return evaluated(evaluator, cause, false, 0);
  const isPosition = head === "index" && operands[1]!.every((key) => !/^["']/.test(key.text));
  const fits = (member: Described): boolean => {
    if (head === "NonNullable") return true;
    if (isOpen(member)) return member.declaration?.kind !== "native-class";
    if (head === "template") return PRIMITIVES.includes(member.head) || member.head === "and";
    if (head === "Partial" || head === "Required")
      return [...OBJECTS, ...PRIMITIVES, "tuple", "?", "unknown"].includes(member.head);
    return OBJECTS.includes(member.head) || (isPosition && ["Array", "tuple"].includes(member.head));
  };
  const checked = head === "template" ? operands.flat() : operands[0]!;
  return checked.every(fits) ? undefined : { ...described("unfollowed", variablesOf(args), text), range };
}

/** For the proofs, which go by the type parameters in a type that is not followed. */
function variablesOf(types: readonly Described[]): Described[] {
  return types.flatMap(describedParts).filter(({ head }) => head.startsWith("$"));
}

/** Only the properties of object types can be merged, and not a class or a container. This shows one that has those. */
function unmergeableText(evaluator: Evaluator, { args }: Described): string | undefined {
  const sides = args.map((side) => resolved(evaluator, side));
  // A hole may hold an enum, which a brand leaves as it is.
  const isClass = ({ head, operand }: Described): boolean => head === "named" && !operand?.hole;
  const isOpaque = (side: Described): boolean => isClass(side) || CONTAINERS.includes(side.head);
  const isObject = (side: Described): boolean => OBJECTS.includes(side.head) || isOperator(side);
  if (!sides.some(isOpaque) || !sides.every((side) => isOpaque(side) || isObject(side))) return undefined;
  const names = new Set(
    sides.map((side) => (isClass(side) ? side.text : isOpaque(side) ? side.head : "{ … }")),
  );
  return names.size > 1 ? [...names].join(" & ") : undefined;
}
