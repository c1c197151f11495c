import { ancestorsOf, classOfTag } from "./ancestors.ts";
import type { ClassyClass } from "./format/classes.ts";
import type { Match, MatchScope, Rank } from "./format/links.ts";
import type { Type } from "./format/types.ts";
import { sameLiteral, sameType } from "./same-type.ts";

// The levels of a rank, closest first:
//   -1 the same union    0 literal    0.5 member of a derived union    1 tuple    2 the exact type, 3… its ancestors
//   8e5 by `Symbol.hasInstance` alone    9e5 Object    1e6 predicate    2e6 structural    3e6 constrained variable
//   4e6 anything    5e6 no element to tell by

export function matchTypes(patterns: Type[], types: Type[], scope: MatchScope): Match | undefined {
  const match: Match = { rank: [0], bindings: new Map(), tests: [] };
  for (let index = 0; index < patterns.length; index++) {
    const rank = matchType(patterns[index]!, types[index]!, match, scope);
    if (!rank) return undefined;
    match.rank.push(rank);
  }
  return match;
}

export function matchType(pattern: Type, type: Type, match: Match, scope: MatchScope): Rank | undefined {
  const held = type.held ?? (type.kind === "literal" ? [type.value] : undefined);
  switch (pattern.kind) {
    case "unknown":
    case "dynamic":
      return [4e6];
    case "variable": {
      const bound = match.bindings.get(pattern.name);
      if (bound) return sameType(bound, type) ? [3e6] : undefined;
      match.bindings.set(pattern.name, type);
      return [scope.definition.where?.variables.includes(pattern.name) ? 3e6 : 4e6];
    }
    case "literal":
      if (!held || typeof held[0] !== typeof pattern.value) return undefined;
      (scope.search.literals ??= []).push(pattern.value);
      match.tests.push(() => sameLiteral(held[0], pattern.value));
      return [0];
    case "predicate":
      if (!held) return type.value === pattern.value ? [2] : undefined;
      match.tests.push(() => {
        scope.search.volatile = true;
        return Boolean((pattern.value as (value: unknown) => unknown)(held[0]));
      });
      return [1e6];
    case "union":
      return matchUnion(pattern, type, match, scope);
  }
  const level = levelOf(pattern, type, scope);
  if (held && pattern.accepts) {
    match.tests.push(() => {
      scope.search.volatile = true;
      return pattern.accepts!(scope.link, held[0]);
    });
    return [level ?? 8e5 - pattern.lineage.length];
  }
  if (level === undefined) return undefined;
  const ranks = scope.definition.arguments ? scope.definition.arguments(pattern, type, match, scope) : [];
  return ranks && [level, ...ranks];
}

export function levelOf(pattern: Type, type: Type, scope: MatchScope): number | undefined {
  if (pattern.kind === "tuple")
    return type.kind === "tuple" || (type.held && Array.isArray(type.held[0])) ? 1 : undefined;
  if (pattern.kind !== "class") {
    const index = type.lineage.indexOf(pattern.lineage[0]);
    return index < 0 ? undefined : pattern.name === "Object" ? 9e5 : 2 + index;
  }
  if (type.kind !== "class") return undefined;
  const ancestor = pattern.value as ClassyClass;
  const actual = (type.value as ClassyClass | undefined) ?? classOfTag(ancestor, type.name);
  // A class further down its file joins the family without a word, so a miss must not be remembered.
  if (!actual && type.name in ancestor.__classy__.family) scope.search.volatile = true;
  const index = actual ? ancestorsOf(actual).findIndex((each) => each.__classy__.tag === pattern.name) : -1;
  return index < 0 ? undefined : 2 + index;
}

export function matchUnion(pattern: Type, type: Type, match: Match, scope: MatchScope): Rank | undefined {
  if (type.kind === "union" && sameType(pattern, type)) return [-1];
  const fits = pattern.args.flatMap((member) => {
    const own: Match = { ...match, tests: [] };
    const rank = matchType(member, type, own, scope);
    return rank ? [{ level: rank[0], tests: own.tests }] : [];
  });
  if (fits.length === 0) return undefined;
  if (fits.every(({ tests }) => tests.length > 0)) {
    match.tests.push(() => fits.some(({ tests }) => tests.every((test) => test())));
  }
  return [Math.min(...fits.map(({ level }) => level)) + 0.5];
}
