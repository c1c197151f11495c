import { sameLiteral, sameType } from "../../types/same-type.ts";
import type { ClassyClass } from "../../values/class-format.ts";
import { ancestorsOf, classOfTag } from "../../values/families.ts";
import type { Match, MatchScope, Rank } from "../format/links.ts";
import type { Subject } from "../format/subjects.ts";
import { levels } from "./levels.ts";

export function matchTypes(patterns: Subject[], types: Subject[], scope: MatchScope): Match | undefined {
  const match: Match = { rank: [0], bindings: new Map(), tests: [] };
  for (let index = 0; index < patterns.length; index++) {
    const rank = matchType(patterns[index]!, types[index]!, match, scope);
    if (!rank) return undefined;
    match.rank.push(rank);
  }
  return match;
}

export function matchType(
  pattern: Subject,
  type: Subject,
  match: Match,
  scope: MatchScope,
): Rank | undefined {
  const held = type.held ?? (type.kind === "literal" ? [type.value] : undefined);
  switch (pattern.kind) {
    case "unknown":
    case "dynamic":
      return [levels().anything];
    case "variable": {
      const bound = match.bindings.get(pattern.name);
      if (bound) return sameType(bound, type) ? [levels().constrained] : undefined;
      match.bindings.set(pattern.name, type);
      return [
        scope.definition.where?.variables.includes(pattern.name) ? levels().constrained : levels().anything,
      ];
    }
    case "literal":
      if (!held || typeof held[0] !== typeof pattern.value) return undefined;
      (scope.search.literals ??= []).push(pattern.value);
      match.tests.push(() => sameLiteral(held[0], pattern.value));
      return [levels().literal];
    case "predicate":
      if (!held) return type.value === pattern.value ? [levels().exact] : undefined;
      match.tests.push(() => {
        scope.search.volatile = true;
        return Boolean((pattern.value as (value: unknown) => unknown)(held[0]));
      });
      return [levels().predicate];
    case "union":
      return matchUnion(pattern, type, match, scope);
  }
  const level = levelOf(pattern, type, scope);
  if (held && pattern.accepts) {
    match.tests.push(() => {
      scope.search.volatile = true;
      return pattern.accepts!(scope.link, held[0]);
    });
    return [level ?? levels().hasInstance - pattern.lineage.length];
  }
  if (level === undefined) return undefined;
  const ranks = scope.definition.arguments ? scope.definition.arguments(pattern, type, match, scope) : [];
  return ranks && [level, ...ranks];
}

export function levelOf(pattern: Subject, type: Subject, scope: MatchScope): number | undefined {
  if (pattern.kind === "tuple")
    return type.kind === "tuple" || (type.held && Array.isArray(type.held[0])) ? levels().tuple : undefined;
  if (pattern.kind !== "class") {
    const index = type.lineage.indexOf(pattern.lineage[0]);
    return index < 0 ? undefined : pattern.name === "Object" ? levels().object : levels().exact + index;
  }
  if (type.kind !== "class") return undefined;
  const ancestor = pattern.value as ClassyClass;
  const actual = (type.value as ClassyClass | undefined) ?? classOfTag(ancestor, type.name);
  // A class further down its file joins the family without a word, so a miss must not be remembered.
  if (!actual && type.name in ancestor.__classy__.family) scope.search.volatile = true;
  const index = actual ? ancestorsOf(actual).findIndex((each) => each.__classy__.tag === pattern.name) : -1;
  return index < 0 ? undefined : levels().exact + index;
}

export function matchUnion(
  pattern: Subject,
  type: Subject,
  match: Match,
  scope: MatchScope,
): Rank | undefined {
  if (type.kind === "union" && sameType(pattern, type)) return [levels().sameUnion];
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
