import type { Method } from "../../values/class-format.ts";
import { elementTypeNames } from "../../values/value-name.ts";
import type { Gathering, Resolution, Source, TypeClassLink } from "../format/links.ts";
import { instanceOrThrow } from "../resolving/resolve.ts";
import { recall, recallLiteral } from "./cache.ts";
import { instanceForAll } from "./common-instance.ts";
import { findForArguments } from "./multiple-dispatch.ts";
import { acrossCases } from "./several-arguments.ts";

/** For a method with a `T[]`, a rest or an optional `T`, or with repeats of several type parameters: a list for each. */
export function gatheredArguments(...lists: Source[][]): Gathering {
  const valuesIn = (args: unknown[]): unknown[] => valuesAt(lists[0]!, args);
  return {
    dispatch(link, name, context) {
      const { owner, picks } = link.methods.get(name)!;
      // A subclass may fill the type parameters in any way, which the owner need not know.
      if (owner !== link && !(picks && lists.length === 1))
        return (...args) => owner.byValue()[name]!(...args);
      return (...args) => {
        const columns = lists.map((list) => oneOfEachType(link, valuesAt(list, args)));
        const reason = (): string =>
          `there is no item to tell the type. Reach it through summon(${link.name})\`…\`.${name}`;
        const isEmpty = columns.some((column) => column.length === 0);
        return instanceOrThrow(isEmpty ? { reason } : findForColumns(link, columns), context)[name]!(...args);
      };
    },
    forUnion(link, name, shape, self) {
      if (lists.length > 1) return self[name]!;
      if (self[name] !== link.byValue()[name]) return acrossCases(link, name, shape, self[name]!, valuesIn);
      const split: Method = (...args) => {
        const values = valuesIn(args);
        const cases = new Set(values.map(shape.caseOf));
        const method = (cases.size === 1 ? shape.caseOf(values[0]).instance : link.defaults?.(self))?.[name];
        if (method) return method(...args);
        throw new TypeError(
          `${link.name}.${name}: no one instance takes items of type ${elementTypeNames(values, 0)}. Declare one for ${shape.name}`,
        );
      };
      return acrossCases(link, name, shape, split, valuesIn);
    },
  };
}

export function valuesAt(sources: Source[], args: unknown[]): unknown[] {
  return sources.flatMap(([place, form]) => {
    const value = args[place];
    if (form === "rest") return args.slice(place);
    if (form === "items") return Array.from((value ?? []) as unknown[]);
    return form === "optional" && value === undefined ? [] : [value];
  });
}

/** Leaves out a value whose instance is known to be that of an earlier one. */
export function oneOfEachType(link: TypeClassLink, values: unknown[]): unknown[] {
  if (link.parameters.length > 1) return values;
  const seen = new Set<unknown>();
  return values.filter((value) => {
    const key = recall(link.cache, value) ?? recallLiteral(link.cache, value) ?? value;
    return !seen.has(key) && seen.add(key);
  });
}

/** With several type parameters, the first values pick, and each other must have an instance in their place. */
export function findForColumns(link: TypeClassLink, columns: unknown[][]): Resolution {
  if (columns.length === 1) return instanceForAll(link, columns[0]!);
  const places = columns.map((_, place) => place);
  const firsts = columns.map(([first]) => first);
  for (const place of places) {
    for (const value of columns[place]!.slice(1)) {
      const found = findForArguments(link, places, Object.assign([...firsts], { [place]: value }));
      if (!found.instance) return found;
    }
  }
  return findForArguments(link, places, firsts);
}
