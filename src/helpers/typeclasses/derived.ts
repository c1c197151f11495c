import { classOfTag } from "./ancestors.ts";
import { makeCandidate } from "./candidate.ts";
import type {
  Cache,
  ClassyClass,
  Deriver,
  Instance,
  Methods,
  Origin,
  ProductShape,
  Provider,
  Resolution,
  Search,
  Type,
  TypeClassLink,
} from "./format.ts";
import { methodsFromHook } from "./hook.ts";
import { addCandidates } from "./instance.ts";
import { isWildcard, sameType } from "./same-type.ts";
import { enumerationShape, familyShape, isEnumeration, productShape } from "./shapes.ts";
import { resolveTypes } from "./summon.ts";
import { typeName } from "./type-name.ts";
import { resolveUnion, unionShape } from "./union.ts";

export type HookName = "product" | "sum" | "enumeration";

/** Instances that the type class's `@derive` hooks make, for a class and its subclasses, a union or an enum. */
export function derived(link: TypeClassLink, head: Type[], origin: Origin, isLocal?: boolean): Provider {
  const root = head[0]!;
  checkDerivable(link, root);
  const inherit = deriveSuperclasses(link, head, origin, derived, isLocal);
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
      const methods = link.combine ? {} : runHook(link, hook, self, type, root, resolveCase);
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
      const search: Search = { stack: [], union: resolveUnion };
      if (type.kind === "class" || isEnumeration(type)) found = build(type, hookFor(type), search);
      else if (found.instance) found = { reason: () => `no ${link.name} for ${typeName(type)}` };
    }
    if (found.instance) return found.instance;
    throw new TypeError(`${link.name} for ${typeName(root)}, case ${typeName(type)}: ${found.reason()}`);
  };

  return ([asked], search) => {
    if (root.kind !== "class") return build(root, hookFor(root), search);
    if (!asked!.held) return build(asked!, hookFor(asked!), search);
    const value = classOfTag(root.value as ClassyClass, asked!.name);
    const type = { ...asked!, held: undefined, value };
    // With no product hook, the sum passes the value on to an instance written for its class.
    const hasProduct = link.combine ?? link.derive!({}).product;
    return hasProduct ? build(type, "product", search) : build(root, "sum", search);
  };
}

export function hookFor(type: Type): HookName {
  if (type.kind === "class") return (type.value as ClassyClass).__classy__.abstract ? "sum" : "product";
  return isEnumeration(type) ? "enumeration" : "sum";
}

export function checkDerivable(link: TypeClassLink, type: Type): void {
  const subject = `Cannot derive ${link.name} for ${typeName(type)}`;
  if (link.parameters.length > 1) throw new TypeError(`${subject}: it has several type parameters`);
  if (type.kind !== "class" && type.kind !== "union" && type.kind !== "literal") {
    throw new TypeError(`${subject}: only a classy class, a union or an enum can be derived for`);
  }
  if (!link.combine && !link.derive?.({})[hookFor(type)]) {
    throw new TypeError(`${subject}: it has no @derive ${hookFor(type)} hook`);
  }
}

export function runHook(
  link: TypeClassLink,
  hook: HookName,
  self: Instance,
  type: Type,
  root: Type,
  resolveCase: (type: Type) => Instance,
): Methods {
  const hooks = link.derive!(self);
  if (!hooks[hook])
    throw new TypeError(`Cannot derive ${link.name} for ${typeName(type)}: it has no @derive ${hook} hook`);
  if (hook === "enumeration")
    return methodsFromHook(link, hook, self, hooks.enumeration!(enumerationShape(type)));
  if (hook === "sum") {
    const shape =
      type.kind === "class"
        ? familyShape(type, resolveCase)
        : unionShape(link, type, (index) => resolveCase(type.args[index]!));
    return methodsFromHook(link, hook, self, hooks.sum!(shape));
  }
  const shape = productShape(link, type, root.kind === "class" ? root : type, resolveCase);
  const methods = methodsFromHook(link, hook, self, hooks.product!(shape));
  return shape.handlesSubclasses ? methods : forwardSubclasses(link, shape, methods);
}

/** A field typed `Event` may hold a `Crash`, whose own fields must not be overlooked. */
export function forwardSubclasses(link: TypeClassLink, shape: ProductShape, methods: Methods): Methods {
  const { name: tag } = shape;
  for (const [name, own] of Object.entries(methods)) {
    const pick = link.methods.get(name)!.picks?.[0];
    if (pick === undefined) continue;
    methods[name] = (...args) => {
      const value = args[pick] as { __struct__?: unknown } | null | undefined;
      const actual = value?.__struct__;
      if (actual === tag || actual === undefined) return own(...args);
      return shape.subclasses.caseOf(value).instance[name]!(...args);
    };
  }
  return methods;
}

export function isCatchAll(type: Type): boolean {
  return isWildcard(type) || type.kind === "predicate" || (type.kind === "builtin" && type.name === "Object");
}

/** Derives the superclass instances that are missing, and returns how to get at them all. */
export function deriveSuperclasses(
  link: TypeClassLink,
  head: Type[],
  origin: Origin,
  derive: Deriver,
  isLocal?: boolean,
): TypeClassLink["inherit"] {
  const providers = link.superclasses.map(({ link: above, types }): Provider => {
    if (mustDerive(above, types(head), derive !== derived)) {
      if (isLocal) return derive(above, types(head), origin, true);
      const implied = makeCandidate(above, types(head), { for: [], derive }, origin, []);
      addCandidates(above, [{ ...implied, implied: true }]);
    }
    return (asked, search) => above.resolve(asked, { ...search, union: resolveUnion });
  });
  return (types, search) => {
    const instances: Instance[] = [];
    for (const [index, provide] of providers.entries()) {
      const found = provide(link.superclasses[index]!.types(types), search);
      if (!found.instance) return { reason: () => `there is ${found.reason()}` };
      instances.push(found.instance);
    }
    return instances;
  };
}

/** Only matches, and builds nothing: the class that is being defined cannot be named yet. */
export function mustDerive(link: TypeClassLink, types: Type[], isVia: boolean): boolean {
  const type = types[0]!;
  const fitting = link.candidates.filter((candidate) => candidate.match(types, { stack: [] }));
  if (fitting.some((candidate) => !isCatchAll(candidate.types[0]!))) return false;
  if (isVia || link.combine || link.derive?.({})[hookFor(type)]) return true;
  // With no hook, an instance for `unknown` or for a union's members will do. Otherwise deriving says what is missing.
  return fitting.length === 0 && type.kind !== "union";
}
