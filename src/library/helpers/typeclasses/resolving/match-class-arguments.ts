import { acceptor } from "../../types/acceptor.ts";
import { valuesOfParameters } from "../../types/class-arguments.ts";
import { relativeArguments } from "../../types/described-fields.ts";
import { isWildcard } from "../../types/kinds.ts";
import type { ClassyClass } from "../../values/class-format.ts";
import { classOfTag } from "../../values/families.ts";
import type { Match, MatchScope, Rank, Search, TypeClassLink } from "../format/links.ts";
import type { Subject } from "../format/subjects.ts";
import { candidatesFor } from "../instances/candidate-index.ts";
import { argumentsFor, elementsType, matchArguments } from "./match-arguments.ts";

/** As `matchArguments`, for an instance that depends on the type arguments of a classy class. */
export function matchClassArguments(
  pattern: Subject,
  type: Subject,
  match: Match,
  scope: MatchScope,
): Rank[] | undefined {
  return matchArguments(
    pattern,
    type,
    match,
    scope,
    pattern.kind === "class" ? classArguments : argumentsFor,
  );
}

/** A subclass's are those that it gives the class, and a value's others are read from its fields. */
export function classArguments(pattern: Subject, type: Subject, scope: MatchScope): Subject[] {
  const { link, search, definition } = scope;
  if (!type.held) {
    // Which lets a union tell `Box<number>` from `Box<string>`.
    type.holds ??= (value) =>
      valuesOfParameters(type, value).every(
        (values, index) => !type.args[index] || values.every(acceptor(type.args[index], true)),
      );
    return relativeArguments(type, pattern.value as ClassyClass);
  }
  const names = pattern.args.map(({ name }) => name);
  const isOpen = pattern.args.every(isWildcard) && new Set(names).size === names.length;
  const makesValues = definition.where?.links.some(({ methods }) =>
    Array.from(methods.values()).some(({ picks }) => !picks),
  );
  // Where reading could only bring an error forward, the call stays one lookup by tag.
  if (isOpen && !makesValues && !search.thorough && !hasRivals(search)) {
    readAgainForRivals(link, type.name);
    return [];
  }
  search.volatile = true;
  const owner = pattern.value as ClassyClass;
  const fixed = relativeArguments({ ...type, value: classOfTag(owner, type.name) }, owner);
  return valuesOfParameters(pattern, type.held[0]).map((values, index) =>
    fixed[index] && !isWildcard(fixed[index]) ? fixed[index] : elementsType(() => values),
  );
}

/** Whether some question on the way here has another instance to fall back on. */
export function hasRivals({ stack }: Search): boolean {
  return stack.some(({ link, types }) => candidatesFor(link, types[0]!).length > 1);
}

/** The answer that is kept for this tag takes its prerequisites on trust, so it is not for everyone who asks. */
export function readAgainForRivals(link: TypeClassLink, tag: string): void {
  if (!link.trusted) {
    const { find } = link;
    const trusted = (link.trusted = new Set<unknown>());
    link.find = (value, search) =>
      trusted.has((value as { __struct__?: unknown } | null | undefined)?.__struct__) &&
      (search.thorough ?? hasRivals(search))
        ? link.resolve([link.typeOf(value)], search)
        : find(value, search);
  }
  link.trusted.add(tag);
}
