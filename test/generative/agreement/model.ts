// Which instance serves a type, as docs/instances.md states it. This file must import nothing from the compiler.
// A call by value is the same question for the value's narrowest type, so the two cannot differ here.
import { Throws } from "../outcome.ts";
import {
  applied,
  argumentsOf,
  membersOf,
  PARENTS,
  textOf,
  type Type,
  type Value,
  valuesOf,
} from "./types.ts";

/** One `definst`. Its methods give its label, and then what its prerequisite gives for each part of the value. */
export interface Declared {
  label: string;
  /** The members of a union, or one type. */
  heads: Type[];
  /** Whether each variable of the head needs an instance. */
  hasPrerequisites: boolean;
}

export interface World {
  instances: Declared[];
  /** `for A; where A: NotNullable`, else `for A; where A: Nullable`. */
  hasChain: boolean;
}

interface Fit {
  /** Compared as a list, and lower is closer. */
  rank: number[];
  /** The type of each part of a value. */
  parts: Type[];
}

const [LITERAL, ENUM, TUPLE, EXACT, ANYTHING] = [0, 1, 2, 3, 9];
const isNull = (type: Type) => textOf(type) === "null";
const compare = (a: number[], b: number[]) => a.map((level, at) => level - b[at]).find(Boolean) ?? 0;

function rankOf(head: Type, type: Type): number[] | undefined {
  return fitOf(head, type)?.rank;
}

/** As a type argument, a union fits when each member does, and as loosely as the loosest. */
function argumentRank(head: Type, type: Type): number[] | undefined {
  if (head.kind === "variable") return [ANYTHING];
  if (membersOf(type)[0] === type) return rankOf(head, type);
  const ranks = membersOf(type).map((member) => argumentRank(head, member));
  return ranks.every((rank) => rank !== undefined) ? ranks.sort(compare).at(-1) : undefined;
}

function fitOf(head: Type, type: Type): Fit | undefined {
  const plain = (level: number) => ({ rank: [level], parts: [] });
  if (argumentsOf(head).length === 0) {
    if (textOf(head) === textOf(type)) return plain(head.kind === "literal" ? LITERAL : EXACT);
    if (type.kind === "class") return PARENTS[type.name] === textOf(head) ? plain(EXACT + 1) : undefined;
    if (type.kind !== "literal") return undefined;
    if (head.kind === "enum")
      return membersOf(head).map(textOf).includes(textOf(type)) ? plain(ENUM) : undefined;
    return textOf(head) === typeof type.value ? plain(EXACT) : undefined;
  }
  const [wanted, parts] = [argumentsOf(head), argumentsOf(type)];
  const isWidened = head.kind === "array" && type.kind === "tuple";
  if (!isWidened && (head.kind !== type.kind || wanted.length !== parts.length)) return undefined;
  const given = isWidened ? [applied("union", ...parts)] : parts;
  const ranks = wanted.map((each, at) => argumentRank(each, given[at]));
  if (!ranks.every((rank) => rank !== undefined)) return undefined;
  return { rank: [head.kind === "tuple" ? TUPLE : EXACT, ...ranks.flat()], parts: given };
}

interface Choice extends Fit {
  declared: Declared;
}

/** The instances that apply to a type that is no union, the closest first. */
function choicesFor(world: World, type: Type): Choice[] {
  return world.instances
    .flatMap((declared) =>
      declared.heads.flatMap((head) => fitOf(head, type) ?? []).map((fit) => ({ ...fit, declared })),
    )
    .filter(({ declared, parts }) => !declared.hasPrerequisites || parts.every((part) => has(world, part)))
    .sort((a, b) => compare(a.rank, b.rank));
}

export function has(world: World, type: Type): boolean {
  if (world.hasChain || choicesFor(world, type).length > 0) return true;
  return membersOf(type)[0] !== type && membersOf(type).every((member) => has(world, member));
}

/** Whether a member, or a member of a member, has an instance that is not the chain. */
function hasOwn(world: World, type: Type): boolean {
  const members = membersOf(type);
  return (
    choicesFor(world, type).length > 0 || (members[0] !== type && members.some((each) => hasOwn(world, each)))
  );
}

/** The link of the chain that takes the type whole. A member with its own instance splits it, if it fits that link too. */
function chainLink(world: World, type: Type): string | undefined {
  if (!world.hasChain || choicesFor(world, type).length > 0) return undefined;
  const members = membersOf(type);
  if (members.some(isNull))
    return members.some((each) => isNull(each) && hasOwn(world, each)) ? undefined : "nullable";
  return hasOwn(world, type) ? undefined : "not nullable";
}

export function isOf(value: Value, type: Type): boolean {
  if (membersOf(type)[0] !== type) return membersOf(type).some((member) => isOf(value, member));
  const [parts, wanted] = [argumentsOf(value), argumentsOf(type)];
  if (wanted.length === 0) return rankOf(type, value) !== undefined;
  if (type.kind === "array") return value.kind === "tuple" && parts.every((part) => isOf(part, wanted[0]));
  return (
    value.kind === type.kind &&
    parts.length === wanted.length &&
    parts.every((part, at) => isOf(part, wanted[at]))
  );
}

function demand(world: World, type: Type): void {
  if (!has(world, type)) throw new Throws("no ");
}

/** What `one(value)` gives in the instance for the type. */
export function one(world: World, type: Type, value: Value): string {
  demand(world, type);
  const link = chainLink(world, type);
  if (link) return link;
  const [choice] = choicesFor(world, type);
  if (!choice) return one(world, memberFor(type, value), value);
  const { declared, parts } = choice;
  const inner = declared.hasPrerequisites ? argumentsOf(value) : [];
  return [declared.label, ...inner.map((part, at) => one(world, parts[at] ?? parts[0], part))].join(" ");
}

function memberFor(type: Type, value: Value): Type {
  const members = membersOf(type).filter((member) => isOf(value, member));
  return members.find((member) => textOf(member) === textOf(value)) ?? members[0];
}

/** What `two(a, b)` gives by value: the closest instance for both, or else "split", which the union hook gives. */
export function two(world: World, a: Value, b: Value): string {
  const union = applied("union", a, b);
  demand(world, union);
  const [left, right] = [a, b].map((value) => choicesFor(world, value)[0]?.declared);
  if (left && left === right) return left.label;
  const fitsB = ({ declared }: Choice) => choicesFor(world, b).some((other) => other.declared === declared);
  return choicesFor(world, a).find(fitsB)?.declared.label ?? chainLink(world, union) ?? "split";
}

/** What `make()` gives. An instance makes the first value of its first type, which must be of the type asked for. */
export function make(world: World, type: Type): string {
  demand(world, type);
  const [choice] = choicesFor(world, type);
  const made = choice && madeBy(choice.declared);
  if (!made) return "open";
  if (!isOf(made, type)) throw new Throws("asked for");
  return textOf(made);
}

export function madeBy({ heads: [head] }: Declared): Value | undefined {
  return /\b[AB]\b/.test(textOf(head)) ? undefined : valuesOf(head)[0];
}
