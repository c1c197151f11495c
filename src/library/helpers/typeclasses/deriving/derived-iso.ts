import { declaredType } from "../../types/declared-type.ts";
import { describedFields, relativeArguments } from "../../types/described-fields.ts";
import { classType } from "../../types/simple-types.ts";
import { typeName, typeNames } from "../../types/type-name.ts";
import type { Type } from "../../types/type.ts";
import type { ClassyClass, Method, Methods } from "../../values/class-format.ts";
import { concreteClass, isSealed } from "../../values/families.ts";
import { heldTypeName } from "../../values/value-name.ts";
import type { Provider, TypeClassLink } from "../format/links.ts";
import { checkMethods } from "../instances/check-methods.ts";
import { type Memo, memoFor } from "../instances/memo.ts";
import { classDifference, mayBeSame } from "./iso-fields.ts";
import { unlessTooEarly } from "./too-early.ts";

/** `for A, B; derived`: between classes with the same fields, a class and its only field, or two sealed families. */
export function derivedIso(link: TypeClassLink, head: Type[]): Provider {
  const subject = `Cannot derive ${link.name} for ${typeNames(head)}`;
  if (!link.methods.has("to") || !link.methods.has("from"))
    throw new TypeError(`${subject}: only an Iso can be`);
  checkMethods(link, ["to", "from"], `The derived ${link.name} instance for ${typeNames(head)}`, true);
  const [a, b] = head as [Type, Type];
  const make = (): Methods => {
    const found = conversionsOf(link.name, a, b);
    if (typeof found !== "string") return found;
    throw new TypeError(`${subject}: ${found}. Write to and from in place of derived`);
  };
  // A family's cases may be further down its file.
  let methods = head.every(isSealedType) ? undefined : unlessTooEarly(make);
  const memos: Memo = {};
  return (types, search) => {
    const inherited = link.inherit(types, search);
    if (!Array.isArray(inherited)) return inherited;
    methods ??= make();
    return { instance: (memoFor(memos, inherited).instance ??= link.assemble({}, methods, inherited, head)) };
  };
}

export function isSealedType({ kind, value }: Type): boolean {
  return kind === "class" && isSealed(value as ClassyClass);
}

export function isConcreteType({ kind, value }: Type): boolean {
  return kind === "class" && !(value as ClassyClass).__classy__.abstract;
}

/** `to` and `from` by the first way that fits, or else the reason why none does. */
export function conversionsOf(name: string, a: Type, b: Type): Methods | string {
  const [to, from] = [`${name}.to`, `${name}.from`];
  const copiers = (pairs: Type[][]): Methods => ({
    to: byClass(
      to,
      a,
      pairs.map(([x, y]) => [x!, copierOf(x!, y!)]),
    ),
    from: byClass(
      from,
      b,
      pairs.map(([x, y]) => [y!, copierOf(y!, x!)]),
    ),
  });
  const pairs = isSealedType(a) && isSealedType(b) ? pairedCases(a, b) : undefined;
  if (Array.isArray(pairs)) return copiers(pairs);
  const areClasses = isConcreteType(a) && isConcreteType(b);
  const difference = areClasses ? classDifference(a, b) : pairs;
  if (areClasses && !difference) return copiers([[a, b]]);

  const [inA, inB] = [wrappedField(a, b), wrappedField(b, a)];
  const unwrap = (caller: string, owner: Type, field: string): Method =>
    byClass(caller, owner, [[owner, (value) => (value as Methods)[field]]]);
  const wrap =
    (owner: Type, field: string): Method =>
    (inner) =>
      (owner.value as ClassyClass).struct({ [field]: inner });
  if (inA !== undefined) return { to: unwrap(to, a, inA), from: wrap(a, inA) };
  if (inB !== undefined) return { to: wrap(b, inB), from: unwrap(from, b, inB) };
  const [owner, other] = isConcreteType(a) ? [a, b] : [b, a];
  if (difference || isConcreteType(owner))
    return difference ?? `${owner.name} does not have just one field, of the type ${typeName(other)}`;
  return "they are not two sealed families, and neither is a classy class that is not abstract";
}

/** The only field of a class, if it may have that type. It holds another class only if it is known to. */
export function wrappedField(owner: Type, held: Type): string | undefined {
  const [field, second] = isConcreteType(owner) ? describedFields(owner) : [];
  if (!field || second) return undefined;
  const type = declaredType(owner, field);
  return mayBeSame(type, held, []) && (held.kind !== "class" || type.kind === "class")
    ? field.name
    : undefined;
}

/** Each case with the only one of the other family that has the same fields. */
export function pairedCases(a: Type, b: Type): Type[][] | string {
  const [left, right] = [a, b].map((type) => {
    const root = type.value as ClassyClass;
    const cases = Object.keys(root.__classy__.family).flatMap((tag) => concreteClass(root, tag) ?? []);
    return cases.map((each) => classType(each, relativeArguments(type, each)));
  }) as [Type[], Type[]];
  const partnersOf = (own: Type, others: Type[]): Type[] =>
    others.filter((other) => !classDifference(own, other));
  for (const [cases, others, family] of [
    [left, right, b],
    [right, left, a],
  ] as const) {
    for (const each of cases) {
      const partners = partnersOf(each, others);
      if (partners.length === 0) return `the case ${each.name} pairs off with no case of ${family.name}`;
      if (partners[1]) return `the case ${each.name} has the same fields as each of ${typeNames(partners)}`;
    }
  }
  return left.map((each) => [each, ...partnersOf(each, right)]);
}

export function copierOf(source: Type, target: Type): Method {
  const names = Object.keys((source.value as ClassyClass).__classy__.defaults);
  const { struct } = target.value as ClassyClass;
  return (value) => struct(Object.fromEntries(names.map((name) => [name, (value as Methods)[name]])));
}

/** Converts a value by its very class. One of a subclass would lose its class and its own fields. */
export function byClass(caller: string, whole: Type, converters: [Type, Method][]): Method {
  const byTag = new Map<unknown, Method>();
  for (const [type, convert] of converters) {
    const { tag, was = [], renewing } = (type.value as ClassyClass).__classy__;
    for (const each of [tag, ...was]) byTag.set(each, renewing?.(convert) ?? convert);
  }
  const taken = converters.every(([type]) => type.name === whole.name)
    ? `${whole.name} itself`
    : `the cases of ${whole.name}`;
  return (value) => {
    const convert = byTag.get((value as Methods | undefined)?.__struct__);
    if (convert) return convert(value);
    throw new TypeError(
      `${caller}: a derived instance converts only ${taken}, not ${heldTypeName(value, 0)}`,
    );
  };
}
