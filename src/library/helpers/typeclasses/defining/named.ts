import type { Origin } from "../../classes/link-format.ts";
import { typeNames } from "../../types/type-name.ts";
import type { Type } from "../../types/type.ts";
import type { InstanceDefinition, TypeClass, TypeClassLink } from "../format/links.ts";
import { chainCandidates, headsOf } from "../instances/instance.ts";
import { addCandidates } from "../instances/register.ts";
import { matchTypes } from "../resolving/match.ts";

/** What has been loaded under one name, such as "codec/Encode@1". */
export interface NamedEntry {
  /** More than one when a library is installed twice, or reloaded. */
  links: TypeClassLink[];
  offers: Map<
    string,
    { addTo(link: TypeClassLink): void; fits(link: TypeClassLink, types: Type[]): boolean }
  >;
}

export function namedEntries(): Map<string, NamedEntry> {
  const globals = globalThis as unknown as Record<symbol, Map<string, NamedEntry> | undefined>;
  return (globals[Symbol.for("classy.macro/type-classes@1")] ??= new Map());
}

export function namedEntry(name: string): NamedEntry {
  const entries = namedEntries();
  if (!entries.has(name)) entries.set(name, { links: [], offers: new Map() });
  return entries.get(name)!;
}

export function namedTypeClass(name: string, typeClass: TypeClass): TypeClass {
  const link = typeClass.__classy__;
  const entry = namedEntry(name);
  const unversioned = (text: string): string => text.replace(/(.)@[^@/]*$/, "$1");
  link.advice = (types) => {
    for (const [other, { offers }] of Array.from(namedEntries())) {
      if (other === name || unversioned(other) !== unversioned(name)) continue;
      if (Array.from(offers.values()).some((offer) => offer.fits(link, types))) {
        return `. There is one for ${other}, but the version loaded here is ${name}`;
      }
    }
    return "";
  };
  for (const offer of Array.from(entry.offers.values())) offer.addTo(link);
  entry.links.push(link);
  return typeClass;
}

/** Superclass instances are looked for only on use: their module may well load after this one. */
export function optionalInstance(name: string, origin: Origin, ...chain: InstanceDefinition[]): void {
  const entry = namedEntry(name);
  const heads = chain.flatMap((definition) => headsOf(definition).map((types) => ({ definition, types })));
  const addTo = (link: TypeClassLink): void => addCandidates(link, chainCandidates(link, origin, chain));
  for (const link of entry.links) addTo(link);
  entry.offers.set(`${origin()} ${heads.map(({ types }) => typeNames(types))}`, {
    addTo,
    fits: (link, asked) =>
      heads.some(
        ({ definition, types }) =>
          types.length === asked.length &&
          matchTypes(types, asked, { link, definition, search: { stack: [] } })?.tests.every((test) =>
            test(),
          ),
      ),
  });
}
