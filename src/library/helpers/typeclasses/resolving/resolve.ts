import { isStructure } from "../../types/kinds.ts";
import { refuse } from "../../values/refuse.ts";
import { subjectNames } from "../calling/subjects.ts";
import type {
  Candidate,
  Failure,
  Instance,
  Match,
  Rank,
  Resolution,
  Search,
  TypeClassLink,
} from "../format/links.ts";
import type { Subject } from "../format/subjects.ts";
import { candidatesFor } from "../instances/candidate-index.ts";
import { closestInstance } from "./closest.ts";
import { levels } from "./levels.ts";

/** The type class that asked must forget its answers whenever this one does. */
export function noteDependent(link: TypeClassLink, search: Search): void {
  const asker = search.stack.at(-1)?.link;
  if (asker && asker !== link) link.cache.watchers.add(asker.invalidate);
}

export function resolveInstance(link: TypeClassLink, types: Subject[], search: Search): Resolution {
  const { stack } = search;
  noteDependent(link, search);
  if (
    stack.some((frame) => frame.link === link && frame.types.every((type, index) => type === types[index]))
  ) {
    return { reason: () => `no ${link.name} for ${subjectNames(types)} that does not need itself` };
  }
  if (stack.length > 200) refuse(`The search for an instance of ${link.name} goes on without end`);
  stack.push({ link, types });
  const found = chooseInstance(link, types, search);
  stack.pop();
  return link.refine?.(link, types, search, found) ?? found;
}

/** The order of resolution. The first step that has an answer gives it, and each depends only on the type and the link. */
export function chooseInstance(link: TypeClassLink, types: Subject[], search: Search): Resolution {
  const first = types[0]!;
  const isSole = types.length === 1;

  // 1. A type that is not known is found by value.
  if (types.every(({ kind }) => kind === "dynamic" || kind === "variable"))
    return { instance: first.byValue?.(link) ?? link.byValue() };

  // 2. A type that no instance can be declared for has the one from its hook.
  if (isSole && isStructure(first))
    return (search.structure ?? link.structure)?.(link, first, search) ?? { instance: link.byValue() };

  // 3. The closest instance that was declared. For a union, only one for that very union is sure to stand for all of it.
  const splitsUnion = !link.prove && search.union && types.some(({ kind }) => kind === "union");
  const matches = new Map<Candidate, Match>();
  const wider = new Map<Candidate, Match>();
  for (const candidate of candidatesFor(link, first)) {
    const match = candidate.match(types, search);
    const isWhole = !splitsUnion || match?.rank.some((rank) => (rank as Rank)[0] === levels().sameUnion);
    if (match) (isWhole ? matches : wider).set(candidate, match);
  }
  const declared = closestInstance(link, matches, types, search);

  // 4. But a tuple's hook comes before the instance for any array.
  const itemwise = isSole && first.kind === "tuple" && link.tuples?.(link, first, search, declared);
  if (itemwise) return itemwise;
  if (declared?.instance) return declared;

  // 5. A union has the instances of its members.
  if (splitsUnion) return search.union!(link, types, search, closestInstance(link, wider, types, search));

  // 6. A proof decides, a combination has its superclasses' instances, and a sealed family has those of its cases.
  const found =
    (link.prove ?? link.combine)?.(types, search) ?? search.family?.(link, types, search) ?? declared;
  return found?.instance ? found : noInstance(link, types, found);
}

export function noInstance(link: TypeClassLink, types: Subject[], cause?: Failure): Failure {
  return {
    reason: () =>
      `no ${link.name} for ${subjectNames(types)}${cause ? `, because ${cause.reason()}` : ""}${link.advice?.(types) ?? ""}`,
  };
}

export function inheritInstances(
  link: TypeClassLink,
  types: Subject[],
  search: Search,
): Instance[] | Failure {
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

export function instanceOrThrow(found: Resolution, context: string): Instance {
  if (found.instance) return found.instance;
  refuse(context + found.reason());
}
