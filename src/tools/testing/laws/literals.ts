import type {
  Candidate,
  Instance,
  TypeClassLink,
} from "../../../library/helpers/typeclasses/format/links.ts";
import type { Type } from "../../../library/helpers/types/type.ts";

/** The literals and enum members that these instances are for, of one primitive type. */
export function literalsOf(candidates: readonly Candidate[], primitive: string): unknown[] {
  const within = (type: Type): unknown[] =>
    type.kind === "literal" ? [type.value] : type.kind === "union" ? type.args.flatMap(within) : [];
  const all = candidates.flatMap(({ types }) => types.flatMap(within));
  return [...new Set(all.filter((value) => typeof value === primitive))];
}

/** What a program gets that calls by value wherever it can, and summons the wider type for the rest. */
export function calledByValue(link: TypeClassLink, wider: Instance): Instance {
  const dispatchers = link.dispatchers("");
  return Object.fromEntries(
    Array.from(link.methods, ([name, { picks }]) => [name, (picks ? dispatchers : wider)[name]!]),
  );
}
