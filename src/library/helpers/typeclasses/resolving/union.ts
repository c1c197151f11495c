import { memberFinder } from "../../types/acceptor.ts";
import { argumentsByName } from "../../types/fields.ts";
import { sealedCases } from "../../types/kinds.ts";
import { readType } from "../../types/read-type.ts";
import { classType } from "../../types/simple-types.ts";
import type { Type } from "../../types/type.ts";
import type { Methods } from "../../values/class-format.ts";
import { refuse } from "../../values/refuse.ts";
import { heldTypeName } from "../../values/value-name.ts";
import { subjectName } from "../calling/subjects.ts";
import { isBinary } from "../deriving/binary.ts";
import { boundMethods } from "../deriving/hook.ts";
import type { Instance, Resolution, Search, TypeClassLink } from "../format/links.ts";
import type { Case, SumShape } from "../format/shapes.ts";
import { asCause, noInstance } from "./resolve.ts";

/**
 * The instance for a union that nobody declared: each member's own, chosen by the value. `whole` is the instance for
 * a bare type variable that the union as such would get.
 */
export function resolveUnion(
  link: TypeClassLink,
  types: Type[],
  search: Search,
  whole?: Resolution,
): Resolution {
  const position = types.findIndex((type) => type.kind === "union");
  const union = types[position]!;
  if (whole?.instance && whole.candidate!.definition!.takesUnion?.(link, whole.candidate!, types, search))
    return whole;
  const instances: Instance[] = [];
  const definitions = new Set<unknown>();
  for (const member of union.args) {
    const found = link.resolve(
      types.map((type, index) => (index === position ? member : type)),
      search,
    );
    if (!found.instance) return noInstance(link, types, asCause(found));
    instances.push(found.instance);
    const definition = found.candidate?.definition;
    definitions.add(definition && !definition.where && !definition.derive ? definition : found.instance);
  }
  const common = new Set(instances).size === 1 ? instances[0] : undefined;
  // One `definst` may be written for all the members, and can then make a value of the union.
  const maker = definitions.size === 1 ? instances[0] : common;
  const self: Instance = {};
  const hooks = link.derive?.(self);
  // `Event | null` takes its superclasses' methods from their instances for the union, which a hook may have made.
  const inherited = link.inherit(types, search);
  if (!Array.isArray(inherited)) return noInstance(link, types, inherited);
  if (common && !hooks?.union && !inherited[0]) return { instance: common };

  const shape = unionShape(link, union, (index) => instances[index]!);
  const replaced = boundMethods(
    hooks?.union?.(shape) ?? (maker ? {} : methodsBeyondOneCase(link, hooks?.sum?.(shape))),
    self,
  );
  const given: Methods = {};
  const isEnough = link.minimal?.some((needed) => needed.every((name) => name in replaced)) ?? true;
  for (const [name, { owner, picks, abstract }] of Array.from(link.methods)) {
    // Defaults are built on what the hook gave, so that `notEqual` agrees with `equal`.
    const isNeeded = abstract ?? (!isEnough && link.minimal![0]!.includes(name));
    if (owner !== link || (!isNeeded && Object.keys(replaced).length > 0)) continue;
    const pick = picks?.[position];
    given[name] =
      common?.[name] ??
      (pick === undefined
        ? (maker ?? link.byValue())[name]!
        : (...args) => shape.caseOf(args[pick]).instance[name]!(...args));
  }
  link.assemble(self, { ...given, ...replaced }, inherited, types);
  link.methods.forEach(({ owner, gathers }, name) => {
    if (owner === link && gathers) self[name] = common?.[name] ?? gathers.forUnion(link, name, shape, self);
  });
  return { instance: self };
}

/** A sealed family is the union of its cases. */
export function resolveFamily(link: TypeClassLink, types: Type[], search: Search): Resolution | undefined {
  const position = types.findIndex(sealedCases);
  const family = types[position];
  if (!family) return undefined;
  const args = sealedCases(family)!.map((member) => classType(member, argumentsByName(family, member)));
  const found = link.resolve(
    Object.assign([...types], { [position]: { ...readType("union"), args } }),
    search,
  );
  return found.instance ? { instance: found.instance } : asCause(found);
}

/** With no `union` hook, the `sum` hook supplies what no single member can: `equal(event, null)`, or `decode`. */
export function methodsBeyondOneCase(link: TypeClassLink, methods: Methods = {}): Methods {
  return Object.fromEntries(
    Object.entries(methods).filter(([name, method]) => {
      const signature = link.methods.get(name);
      return signature && (!signature.picks || isBinary(signature, method));
    }),
  );
}

export function unionShape(
  link: TypeClassLink,
  type: Type,
  instanceAt: (index: number) => Instance,
): SumShape {
  const cases = type.args.map((member, index) =>
    lazyCase(
      member,
      () => index,
      () => instanceAt(index),
    ),
  );
  const find = memberFinder(type.args);
  return sumShape(
    type,
    () => cases,
    (value) => cases[find(value)!],
  );
}

export function lazyCase(type: Type, place: () => number, resolve: () => Instance): Case {
  let instance: Instance | undefined;
  return {
    name: type.kind === "class" ? type.name : subjectName(type),
    type,
    get index() {
      return place();
    },
    get instance() {
      return (instance ??= resolve());
    },
  };
}

export function sumShape(
  type: Type,
  cases: () => Case[],
  find: (value: unknown) => Case | undefined,
): SumShape {
  const name = type.kind === "class" ? type.name : subjectName(type);
  return {
    name,
    type,
    get cases() {
      return cases();
    },
    find,
    caseOf(value) {
      const found = find(value);
      if (found) return found;
      const advice = type.kind === "class" ? ". If it is a subclass, import its module" : "";
      refuse(`A value of type ${heldTypeName(value, 0)} is not a case of ${name}${advice}`);
    },
  };
}
