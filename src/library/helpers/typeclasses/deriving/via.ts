import { readType, substitute } from "../../types/read-type.ts";
import { readShown } from "../../types/shown-forms.ts";
import type { TypeSyntax } from "../../types/syntax.ts";
import type { Type } from "../../types/type.ts";
import type { ClassyClass } from "../../values/class-format.ts";
import type { Deriver, Instance, Resolution, Search, TypeClassLink } from "../format/links.ts";
import { type Memo, memoFor } from "../instances/memo.ts";
import { asCause } from "../resolving/resolve.ts";
import { resolveUnion } from "../resolving/union.ts";
import { deriveSuperclasses } from "./derive-superclasses.ts";
import { unlessTooEarly } from "./too-early.ts";
import { guardedConversions } from "./via-field.ts";
import { type Conversions, type Convert, wrapMethods } from "./via-methods.ts";
import { withOtherValues } from "./via-others.ts";

/** How to get from a class to the instance that it borrows. */
export interface Route extends Conversions {
  /** What the only field is taken to hold, unless the way is an `Iso`. */
  held?: Type;
  target(link: TypeClassLink, search: Search): Resolution;
}

/** `deriving Monoid via string`. What follows `via` may be defined further down, so it is read on first use. */
export function via(syntax: () => TypeSyntax): Deriver {
  const derive: Deriver = (link, head, origin) => {
    const owner = head[0]!;
    const inherit = deriveSuperclasses(link, head, origin, derive);
    const memos: Memo = {};
    let route = unlessTooEarly(() => routeOf(owner, syntax()));
    let conversions: Conversions | undefined;
    return (types, search) => {
      route ??= routeOf(owner, syntax());
      conversions ??= route.held ? guardedConversions(link, owner, route.held, route) : route;
      const target = route.target(link, { ...search, union: resolveUnion });
      if (!target.instance) return asCause(target);
      const inherited = inherit(types, search);
      if (!Array.isArray(inherited)) return inherited;
      const memo = memoFor(memos, [target.instance, ...inherited]);
      if (!memo.instance) {
        const borrowed = wrapMethods(link, owner, conversions, target.instance);
        const methods = route.held ? withOtherValues(link, owner, route.held, route, borrowed) : borrowed;
        memo.instance = link.assemble({}, methods, inherited, head);
      }
      memo.instance.__classy__!.via ??= { instance: target.instance, from: route.from };
      return { instance: memo.instance };
    };
  };
  return Object.assign(derive, { isVia: true });
}

export function routeOf(owner: Type, syntax: TypeSyntax): Route {
  const value = (syntax[0] === "named" ? syntax[2] : undefined) as Instance | undefined;
  // Not initialised yet, where `const` became `var`. `readType` says so.
  if (syntax[0] === "named" && !value) readType(syntax);
  const details = value?.__classy__?.kind === "instance" ? value.__classy__ : undefined;
  const { struct, __classy__: link } = owner.value as ClassyClass;
  if ((details ?? !value?.__classy__) && typeof value === "object" && value?.to && value.from) {
    const isReversed = details?.types[1]?.name === owner.name && details.types[0]!.name !== owner.name;
    const [to, from] = isReversed ? [value.from, value.to] : [value.to, value.from];
    const other = details?.types[isReversed ? 0 : 1];
    const target: Route["target"] = (typeClass, search) =>
      other
        ? typeClass.resolve([substitute(other, new Map())], search)
        : { instance: instanceBySample(typeClass, () => to(struct())) };
    return { to, from, target };
  }

  const fields = Object.keys(link.defaults);
  if (fields.length !== 1) {
    throw new TypeError(
      `${owner.name} has ${fields.length} fields, but deriving via a type or an instance needs exactly one`,
    );
  }
  const field = fields[0]!;
  const type = details ? undefined : readShown([syntax])[0];
  const unwrap: Convert = (wrapper) => (wrapper as Record<string, unknown>)[field];
  return {
    to: link.renewing?.(unwrap) ?? unwrap,
    from: (inner) => struct({ [field]: inner }),
    held: type ?? details!.types[0],
    target(typeClass, search) {
      if (type) return typeClass.resolve([type], search);
      const lacking = Array.from(typeClass.methods.keys()).find((name) => !Object.hasOwn(value!, name));
      return lacking ? { reason: () => `no ${lacking} in ${syntax[1] as string}` } : { instance: value! };
    },
  };
}

/** A plain `{ to, from }` does not say where it leads, so values tell, or else a sample. */
export function instanceBySample(link: TypeClassLink, sample: () => unknown): Instance {
  const instance = { ...link.byValue() };
  for (const [name, { picks }] of Array.from(link.methods)) {
    if (picks) continue;
    instance[name] = (...args) => {
      const found = link.find(sample(), { stack: [] });
      if (!found.instance) throw new TypeError(`${link.name}.${name}: ${found.reason()}`);
      return found.instance[name]!(...args);
    };
  }
  return instance;
}
