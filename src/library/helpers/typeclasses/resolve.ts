import { recall, recallLiteral, remember, rememberLiteral } from "./cache.ts";
import type {
  Candidate,
  Failure,
  Instance,
  Match,
  Rank,
  Resolution,
  Search,
  TypeClassLink,
} from "./format/links.ts";
import type { Type } from "./format/types.ts";
import { candidatesFor } from "./candidate-index.ts";
import { closestInstance } from "./closest.ts";
import { refuse } from "./refuse.ts";
import { typeNames } from "./type-name.ts";

export function findForValue(link: TypeClassLink, value: unknown, search: Search): Resolution {
  const { cache } = link;
  const cached = recall(cache, value) ?? recallLiteral(cache, value);
  if (cached) {
    noteDependent(link, search);
    return { instance: cached };
  }
  // Written out, since a spread takes longer than all the rest.
  const { stack, shallow, union, thorough } = search;
  const own: Search = { stack, shallow, union, thorough, volatile: false, literals: undefined };
  const found = link.resolve([link.typeOf(value)], own);
  search.shallow ||= own.shallow;
  if (found.instance && !own.volatile) {
    if (!own.literals) remember(cache, value, found.instance);
    else if (typeof value !== "object") rememberLiteral(cache, value, own.literals, found.instance);
  }
  return found;
}

/** The type class that asked must forget its answers whenever this one does. */
export function noteDependent(link: TypeClassLink, search: Search): void {
  const asker = search.stack.at(-1)?.link;
  if (asker && asker !== link) link.cache.watchers.add(asker.invalidate);
}

export function resolveInstance(link: TypeClassLink, types: Type[], search: Search): Resolution {
  const { stack } = search;
  noteDependent(link, search);
  if (
    stack.some((frame) => frame.link === link && frame.types.every((type, index) => type === types[index]))
  ) {
    return { reason: () => `no ${link.name} for ${typeNames(types)} that does not need itself` };
  }
  if (stack.length > 200) refuse(`The search for an instance of ${link.name} goes on without end`);
  if (types.every((type) => type.kind === "dynamic" || type.kind === "variable"))
    return { instance: link.byValue() };
  stack.push({ link, types });
  const found = chooseInstance(link, types, search);
  stack.pop();
  return found;
}

export function chooseInstance(link: TypeClassLink, types: Type[], search: Search): Resolution {
  const splitsUnion = !link.prove && search.union && types.some((type) => type.kind === "union");
  const matches = new Map<Candidate, Match>();
  const wider = new Map<Candidate, Match>();
  for (const candidate of candidatesFor(link, types[0]!)) {
    const match = candidate.match(types, search);
    // Only an instance for that very union (level -1) is sure to stand for all of its members.
    if (match)
      (!splitsUnion || match.rank.some((rank) => (rank as Rank)[0] === -1) ? matches : wider).set(
        candidate,
        match,
      );
  }
  let found = closestInstance(link, matches, types, search);
  if (found?.instance) return found;
  if (splitsUnion) return search.union!(link, types, search, closestInstance(link, wider, types, search));
  found = link.prove?.(types, search) ?? link.combine?.(types, search) ?? found;
  return found?.instance ? found : noInstance(link, types, found);
}

export function noInstance(link: TypeClassLink, types: Type[], cause?: Failure): Failure {
  return {
    reason: () =>
      `no ${link.name} for ${typeNames(types)}${cause ? `, because ${cause.reason()}` : ""}${link.advice?.(types) ?? ""}`,
  };
}

export function inheritInstances(link: TypeClassLink, types: Type[], search: Search): Instance[] | Failure {
  const instances: Instance[] = [];
  for (const superclass of link.superclasses) {
    const found = superclass.link.resolve(superclass.types(types), search);
    if (found.instance) instances.push(found.instance);
    // What a predicate accepts is only known value by value.
    else if (types.some((type) => type.kind === "predicate")) instances.push(superclass.link.byValue());
    else return asCause(found);
  }
  return instances;
}

/** "no Show for Date" as the end of a sentence that has "because" in it. */
export function asCause(failure: Failure): Failure {
  return { reason: () => `there is ${failure.reason()}` };
}

export function instanceOrThrow(found: Resolution, context: string, advice = ""): Instance {
  if (found.instance) return found.instance;
  refuse(context + found.reason() + advice);
}
