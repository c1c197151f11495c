import type { Origin } from "../../classes/link-format.ts";
import { describedReader } from "../../types/described-fields.ts";
import { type FieldReader, plainReader } from "../../types/fields.ts";
import { isEnumeration } from "../../types/kinds.ts";
import { sameType } from "../../types/same-type.ts";
import { classType } from "../../types/simple-types.ts";
import { typeName } from "../../types/type-name.ts";
import type { Type } from "../../types/type.ts";
import type { ClassyClass } from "../../values/class-format.ts";
import { classOfTag } from "../../values/families.ts";
import type {
  Cache,
  Deriver,
  Instance,
  Provider,
  Resolution,
  Search,
  TypeClassLink,
} from "../format/links.ts";
import { type Memo, memoFor } from "../instances/memo.ts";
import { instanceOrThrow, noInstance } from "../resolving/resolve.ts";
import { withStructures } from "../resolving/structures.ts";
import { resolveTypes, typeSearch } from "../resolving/summon.ts";
import { caseInstance, checkDerivable, hookFor, type HookName, runHook } from "./derive-hooks.ts";
import { deriveSuperclasses, isCatchAll } from "./derive-superclasses.ts";

/** For a type in whose family every annotation is a plain one. */
export function derived(link: TypeClassLink, head: Type[], origin: Origin, isLocal?: boolean): Provider {
  return derivedBy(derived, plainReader(), link, head, origin, isLocal);
}

export function derivedDescribed(
  link: TypeClassLink,
  head: Type[],
  origin: Origin,
  isLocal?: boolean,
): Provider {
  withStructures(link);
  return derivedBy(derivedDescribed, describedReader(), link, head, origin, isLocal);
}

/** Instances that the type class's `@derive` hooks make, for a class and its subclasses, a union or an enum. */
export function derivedBy(
  deriver: Deriver,
  reader: FieldReader,
  link: TypeClassLink,
  head: Type[],
  origin: Origin,
  isLocal?: boolean,
): Provider {
  const root = head[0]!;
  checkDerivable(link, root);
  const inherit = deriveSuperclasses(link, head, origin, deriver, isLocal);
  const cases: Memo = {};
  const selfReliant = new WeakSet<Instance>();
  let cache: Cache | undefined;
  let built = new Map<string, { type: Type; instance: Instance }[]>();

  const build = (type: Type, hook: HookName, search: Search): Resolution => {
    // A hook may have kept the instances of fields, so a change to the type class starts afresh.
    if (cache !== link.cache) [cache, built] = [link.cache, new Map()];
    const key = `${hook} ${type.name}`;
    const known = built.get(key) ?? [];
    const earlier = known.find((entry) => sameType(entry.type, type));
    if (earlier) return earlier;
    const inherited = inherit([type], search);
    if (!Array.isArray(inherited)) return inherited;
    // Listed before the hook runs, so that a recursive type finds itself.
    const self: Instance = {};
    built.set(key, [...known, { type, instance: self }]);
    try {
      const methods = link.combine
        ? {}
        : runHook({ link, root, reader, resolveCase, selfReliant }, hook, self, type);
      return { instance: link.assemble(self, methods, inherited, [type]) };
    } catch (error) {
      built.delete(key);
      throw error;
    }
  };

  const resolveCase = (type: Type): Instance => {
    let found = resolveTypes(link, [type]);
    const declared = found.instance && found.candidate?.types[0];
    const isOwn = declared && declared !== root && !isCatchAll(declared);
    if (type.kind === "class" ? !isOwn || isLocal : declared === root || !found.instance) {
      const search: Search = typeSearch();
      if (type.kind === "class" || isEnumeration(type)) found = build(type, hookFor(type), search);
      else if (found.instance) found = noInstance(link, [type]);
    }
    return instanceOrThrow(found, `${link.name} for ${typeName(root)}, case ${typeName(type)}: `);
  };

  return ([asked], search) => {
    if (root.kind !== "class") return build(root, hookFor(root), search);
    if (!asked!.held) return build(asked!, hookFor(asked!), search);
    const type = classType(classOfTag(root.value as ClassyClass, asked!.name)!);
    // With no product hook, the sum passes the value on to an instance written for its class.
    const hasProduct = link.combine ?? link.derive!({}).product;
    if (!hasProduct) return build(root, "sum", search);
    const product = build(type, "product", search);
    const isCase = hookFor(root) === "sum" && hookFor(type) === "product";
    if (!product.instance || !isCase || selfReliant.has(product.instance)) return product;
    const inherited = inherit([asked!], search);
    if (!Array.isArray(inherited)) return inherited;
    const sum = build(root, "sum", search).instance ?? product.instance;
    const memo = memoFor(cases, [product.instance, ...inherited]);
    return { instance: (memo.instance ??= caseInstance(link, product.instance, sum, inherited, type)) };
  };
}
