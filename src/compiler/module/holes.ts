import type { Node } from "@babel/types";
import { fail } from "../diagnostics/error.ts";
import { contains, lastStartingBy, type Range } from "../diagnostics/range.ts";
import { resolve } from "./scope.ts";
import type { Hole, Site } from "./sites.ts";
import { rangeOf } from "./tree.ts";
import { enclosingFunction, type Path, type Reference, thisOwner } from "./walk.ts";

/** A word whose meaning comes from the function around it. */
export interface ContextUse {
  readonly keyword: string;
  readonly range: Range;
  readonly owner: Node | undefined;
}

export function readContextUse(path: Path): ContextUse | undefined {
  const use = (keyword: string, owner: Node | undefined): ContextUse => ({
    keyword,
    range: rangeOf(path.node),
    owner,
  });
  switch (path.node.type) {
    case "ThisExpression":
      return use("this", thisOwner(path));
    case "Super":
      return use("super", thisOwner(path));
    case "MetaProperty":
      return path.node.meta.name === "new" ? use("new.target", thisOwner(path)) : undefined;
    case "AwaitExpression":
      return use("await", enclosingFunction(path));
    case "YieldExpression":
      return use("yield", enclosingFunction(path));
    default:
      return undefined;
  }
}

/** Tells each hole which outside names it uses and each site which hole it is in. The sites are in source order. */
export function connectHoles(
  sites: readonly Site[],
  references: readonly Reference[],
  contextUses: ContextUse[],
): void {
  const places = sites
    .flatMap((site) => site.holes.map((hole) => ({ site, hole })))
    .sort((left, right) => left.hole.range.start - right.hole.range.start);

  /** The holes around `range`, innermost first. */
  function* around(range: Range): Generator<{ site: Site; hole: Hole }> {
    let place: Site["enclosing"] =
      places[lastStartingBy(places, range.start, ({ hole }) => hole.range.start)];
    for (; place; place = place.site.enclosing) if (contains(place.hole.range, range)) yield place;
  }

  // In a tree that another plugin has rebuilt, a hole can seem to lie around its own site.
  const earlier = new Set<Site>();
  for (const site of sites) {
    const [place] = around(site.range);
    if (place && earlier.has(place.site)) site.enclosing = place;
    earlier.add(site);
  }

  for (const { name, path } of references) {
    const range = rangeOf(path.node);
    if (name === "arguments") contextUses.push({ keyword: name, range, owner: thisOwner(path) });
    for (const { hole } of around(range)) {
      const declaration = resolve(path.scope, name);
      if (!declaration || !contains(hole.range, declaration.range)) hole.names.push({ name, range });
    }
  }

  for (const { keyword, range, owner } of contextUses.sort(
    (left, right) => left.range.start - right.range.start,
  )) {
    for (const { site, hole } of around(range)) {
      // A tag is evaluated where it is written.
      if (site.macro === "defclass" && hole === site.argument) continue;
      if (!owner || !contains(hole.range, rangeOf(owner))) fail("hole-uses-context", range, { keyword });
    }
  }
}
