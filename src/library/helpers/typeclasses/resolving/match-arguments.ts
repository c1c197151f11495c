import { isWildcard } from "../../types/kinds.ts";
import { readType } from "../../types/read-type.ts";
import type { Match, MatchScope, Rank } from "../format/links.ts";
import type { Subject } from "../format/subjects.ts";
import { compareRanks } from "./closest.ts";
import { levels } from "./levels.ts";
import { matchType } from "./match.ts";

/** Matches the `T` of `Array<T>`, and the members of a tuple. */
export function matchArguments(
  pattern: Subject,
  type: Subject,
  match: Match,
  scope: MatchScope,
  read = argumentsFor,
): Rank[] | undefined {
  if (pattern.args.length === 0 && pattern.kind !== "tuple") return [];
  const args = read(pattern, type, scope);
  if (!args) return undefined;
  const ranks: Rank[] = [];
  for (const argument of pattern.args) {
    const rank = matchArgument(argument, args[ranks.length] ?? readType("?"), match, scope);
    if (!rank) return undefined;
    ranks.push(rank);
  }
  return ranks;
}

export function argumentsFor(pattern: Subject, type: Subject, scope: MatchScope): Subject[] | undefined {
  if (pattern.kind === "tuple") {
    if (type.held) scope.search.volatile = true;
    const members = type.held ? (type.held[0] as unknown[]) : type.args;
    if (members.length !== pattern.args.length) return undefined;
    return type.held ? Array.from(members, scope.link.typeOf) : type.args;
  }
  if (type.kind === "tuple") return type.args.length > 0 ? [{ ...type, kind: "union", lineage: [] }] : [];
  // How a native subclass's type parameters fill its parent's is not known when the program runs.
  if (!type.held) return type.name === pattern.name ? type.args : [];
  const collection = type.held[0] as Map<unknown, unknown>;
  switch (pattern.lineage[0]) {
    case "Array":
    case "Set":
      return [elementsType(() => collection)];
    case "Map":
      return [elementsType(() => collection.keys()), elementsType(() => collection.values())];
    case "Record":
      return [elementsType(() => Object.keys(collection)), elementsType(() => Object.values(collection))];
    default:
      return [];
  }
}

export function elementsType(list: () => Iterable<unknown>): Subject {
  return { kind: "elements", name: "", args: [], lineage: [], value: list };
}

/** The elements of a collection, like the members of a union, fit a pattern when each of them does. */
export function matchArgument(
  pattern: Subject,
  type: Subject,
  match: Match,
  scope: MatchScope,
): Rank | undefined {
  const isRepeated = pattern.kind === "variable" && match.bindings.has(pattern.name);
  const isPlural = type.kind === "elements" || (type.kind === "union" && pattern.kind !== "union");
  if (!isPlural || (isWildcard(pattern) && !isRepeated)) return matchType(pattern, type, match, scope);
  if (type.kind === "union" && isRepeated) return matchType(pattern, type, match, scope);

  const isHeld = type.kind === "elements";
  if (isHeld) scope.search.volatile = true;
  const members = isHeld
    ? Array.from((type.value as () => Iterable<unknown>)(), scope.link.typeOf)
    : type.args;
  const found = new Map<string, Subject[]>();
  let worst: Rank | undefined;
  for (const member of members) {
    const own: Match = { ...match, bindings: new Map() };
    const rank = matchType(pattern, member, own, scope);
    if (!rank) return undefined;
    if (!worst || compareRanks(rank, worst) > 0) worst = rank;
    for (const [name, bound] of Array.from(own.bindings)) {
      if (!found.has(name)) found.set(name, match.bindings.has(name) ? [match.bindings.get(name)!] : []);
      found.get(name)!.push(bound);
    }
  }
  for (const [name, types] of Array.from(found)) match.bindings.set(name, joinTypes(types));
  return worst ?? [levels().noElement];
}

export function joinTypes(types: Subject[]): Subject {
  if (!types.every((type) => type.held ?? type.kind === "elements")) {
    return { kind: "union", name: "", args: types, lineage: [] };
  }
  return elementsType(() =>
    types.flatMap((type) => type.held ?? Array.from((type.value as () => Iterable<unknown>)())),
  );
}
