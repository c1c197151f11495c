import type { Instance, TypeClass, TypeClassLink } from "./format/links.ts";
import type { VariadicType } from "./format/types.ts";
import { methodsFromHook } from "./hook.ts";
import { asCause, noInstance } from "./resolve.ts";
import { isWildcard } from "./same-type.ts";
import { resolveTypes } from "./summon.ts";
import { typeName } from "./type-name.ts";

/** The type class of a `summon` that names a tuple. Only such a program pays for treating one item by item. */
export function withTuples(typeClass: unknown): unknown {
  const link = (typeClass as TypeClass | null | undefined)?.__classy__;
  if (link?.kind === "typeclass") itemByItem(link);
  return typeClass;
}

/** A tuple with no instance but that of any array gets one from the `tuple` hook, if its items have theirs. */
export function itemByItem(link: TypeClassLink): void {
  if (link.splitsTuples) return;
  link.splitsTuples = true;
  for (const superclass of link.superclasses) itemByItem(superclass.link);
  for (const { definition } of link.candidates) definition?.where?.links.forEach(itemByItem);
  const { resolve } = link;
  link.resolve = (types, search) => {
    const type = types[0]!;
    const found = resolve(types, search);
    const self: Instance = {};
    const hooks = type.kind === "tuple" && types.length === 1 ? link.derive?.(self) : undefined;
    const head = found.instance?.__classy__?.types[0];
    if (!hooks?.tuple || (head && !(head.name === "Array" && head.args.every(isWildcard)))) return found;
    const { args } = type;
    const items = args.map((item) => resolveTypes(link, [item]));
    for (const item of items) if (!item.instance) return noInstance(link, types, asCause(item));
    const inherited = link.inherit(types, search);
    if (!Array.isArray(inherited)) return noInstance(link, types, inherited);
    const methods = hooks.tuple({
      name: typeName(type),
      type: { ...type, items: args, required: args.length, last: [] } as VariadicType,
      instanceAt: (index) => items[index]?.instance ?? link.byValue(),
    });
    return {
      instance: link.assemble(self, methodsFromHook(link, "tuple", self, methods), inherited, types),
    };
  };
}
