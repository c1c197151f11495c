import { acceptor } from "../../types/acceptor.ts";
import { isWildcard } from "../../types/kinds.ts";
import { readType, substitute } from "../../types/read-type.ts";
import { sameType } from "../../types/same-type.ts";
import type { TypeSyntax } from "../../types/syntax.ts";
import { wrongResult } from "../../types/wrong-result.ts";
import type { ClassyClass, Methods } from "../../values/class-format.ts";
import { classOfTag } from "../../values/families.ts";
import type { Instance, Search, TypeClassLink } from "../format/links.ts";
import type { Subject } from "../format/subjects.ts";
import { makeCandidate } from "../instances/candidate.ts";

/**
 * For a type class whose methods return a `T`. The instance for `Log` also serves `Timed`, and that for `string`
 * serves `"on"`, but what they make need not be one. So such an answer is replaced by one that checks its results.
 */
export function narrowing(link: TypeClassLink): void {
  const known = new WeakMap<Instance, { types: Subject[]; instance: Instance }[]>();
  link.refine = (_, types, search, found) => {
    if (!found.instance?.__classy__ || !found.candidate?.definition) return found;
    const { instance: wider, candidate } = found;
    const definition = candidate.definition!;
    const served = wider.__classy__!.types;
    const asked = types.map((type, index) => askedType(type, served[index]!));
    // The methods of an instance `for A | B` may make either.
    const isShared = (type: Subject, index: number): boolean =>
      !isWildcard(type) && !definition.derive && definition.for[index]![0] === "union";
    if (!asked.some((type, index) => isNarrower(type, served[index]!) || isShared(type, index))) return found;

    const wanted = asked.map((type) => enclosingUnion(type, search));
    const isClass = !definition.derive && asked.some(({ kind }) => kind === "class" || kind === "native");
    const key = isClass ? [...wanted, ...asked] : wanted;
    const earlier = known.get(wider) ?? [];
    let instance = earlier.find((each) => key.every((type, at) => sameType(type, each.types[at])))?.instance;
    if (!instance) {
      // Made anew for a class, so that it can tell which, and takes that class's own static functions.
      instance = isClass
        ? makeCandidate(link, asked, definition, candidate.origin!, []).apply(
            types,
            candidate.match(types, search)!,
            search,
          ).instance!
        : Object.defineProperty({ ...wider }, "__classy__", { value: {} });
      Object.assign(instance.__classy__!, wider.__classy__, { asked, wider, forElements: undefined });
      Object.assign(instance, checkedMethods(link, { ...instance }, served, asked, wanted));
      known.set(wider, [...earlier, { types: key, instance }]);
    }
    return { instance, candidate };
  };
}

/** A value in hand may stand for a wider type, so nothing is asked of it, unless it is a field's default. */
export function askedType(type: Subject, served: Subject): Subject {
  if (!type.held) return type;
  const value = type.exact && served.kind === "class" && classOfTag(served.value as ClassyClass, type.name);
  return value ? { ...type, held: undefined, value } : readType("?");
}

export function isNarrower(type: Subject | undefined, head: Subject): boolean {
  if (!type || isWildcard(type) || isWildcard(head) || sameType(type, head)) return false;
  return type.name !== head.name || head.args.some((arg, index) => isNarrower(type.args[index], arg));
}

/** While a union is split, a result may be of any member. */
export function enclosingUnion(type: Subject, search: Search): Subject {
  const whole = search.stack
    .flatMap(({ types }) => types)
    .find(({ kind, args }) => kind === "union" && args.includes(type));
  return whole ? enclosingUnion(whole, search) : type;
}

/** A class's value that a method was given is its own to return, but a tuple or a literal is always checked. */
export function checkedMethods(
  link: TypeClassLink,
  methods: Methods,
  served: Subject[],
  asked: Subject[],
  wanted: Subject[],
): Methods {
  const isExact = asked.some(({ kind }) => kind === "literal" || kind === "tuple");
  const bindings = new Map(link.parameters.map((name, index) => [name, wanted[index]!]));
  link.methods.forEach(({ owner, picks, gives = "?" }, name) => {
    if (owner !== link || (picks && !isExact) || !`${gives}`.includes("$")) return;
    const method = methods[name]!;
    const isAsync = gives[0] === "Promise";
    const accepts = acceptor(
      substitute(readType(isAsync ? (gives[1] as TypeSyntax) : gives), bindings),
      true,
    );
    const checked = (value: unknown): unknown =>
      accepts(value) ? value : wrongResult(`${link.name}.${name}`, served, wanted, value);
    methods[name] = (...args) =>
      isAsync ? Promise.resolve(method(...args)).then(checked) : checked(method(...args));
  });
  return methods;
}
