import type { TypeSyntax } from "../../types/syntax.ts";
import { typeName } from "../../types/type-name.ts";
import type { Type } from "../../types/type.ts";
import type { Method, Methods } from "../../values/class-format.ts";
import type { Instance, MethodLink, TypeClassLink } from "../format/links.ts";
import { missingMethods } from "../instances/check-methods.ts";

export type Convert = (value: unknown) => unknown;

/** From a class to the type whose instance it borrows, and back. */
export interface Conversions {
  to: Convert;
  from: Convert;
}

export function wrapMethods(link: TypeClassLink, owner: Type, route: Conversions, target: Instance): Methods {
  const refuse = (name: string): never => {
    throw new TypeError(
      `Cannot derive ${link.name} for ${typeName(owner)} via another type: ${name} needs a return type, and may use ${link.parameters[0]} only alone, with null, or in arrays, tuples, promises and functions`,
    );
  };
  const methods: Methods = {};
  const refused: Methods = {};
  for (const [name, method] of Array.from(link.methods)) {
    if (method.owner !== link) continue;
    const wrapped = wrapMethod(method, route, (...args) => target[name]!(...args));
    if (wrapped) methods[name] = wrapped;
    // The default would quietly give another answer than the instance that is borrowed.
    else if (replacesDefault(link, target, name)) refused[name] = () => refuse(name);
  }
  const missing = missingMethods(link, Object.keys(methods));
  return missing ? refuse(missing) : { ...refused, ...methods };
}

/** Each instance has its own copy of a default, with the same text. One that passes values on may reach any instance. */
export function replacesDefault(link: TypeClassLink, target: Instance, name: string): boolean {
  if (`${target[name]}` === `${link.defaults?.({})[name]}`) return false;
  const passesOn = (target.__classy__?.types[0]!.kind ?? "union") === "union";
  return (
    !passesOn ||
    link.candidates.some(({ definition }) => Object.hasOwn(definition?.methods?.({}) ?? {}, name))
  );
}

/** One with no annotation is a `T` if it picks the instance. */
export function parametersOf({ takes = [], picks }: MethodLink): TypeSyntax[] {
  return takes.map((syntax, index) => syntax ?? (picks?.[0] === index ? "$" : "?"));
}

export function wrapMethod(method: MethodLink, { to, from }: Conversions, call: Method): Method | undefined {
  const { gives } = method;
  const wrap =
    gives === undefined ? undefined : converterFor(["Function", ...parametersOf(method), gives], from, to);
  return wrap?.(call) as Method | undefined;
}

/** Applies `convert` wherever the type has the type parameter, and `reverse` where a function is given one. */
export function converterFor(syntax: TypeSyntax, convert: Convert, reverse?: Convert): Convert | undefined {
  if (syntax === "?" || syntax === "null" || syntax === "undefined") return (value) => value;
  if (typeof syntax === "string") return syntax[0] === "$" ? convert : undefined;
  const [head, ...written] = syntax as [string, ...TypeSyntax[]];
  const args = written.filter((arg) => head !== "union" || (arg !== "null" && arg !== "undefined"));
  const inner = args.map((arg, index) =>
    head === "Function" && index < args.length - 1
      ? reverse && converterFor(arg, reverse, convert)
      : converterFor(arg, convert, reverse),
  );
  if (inner.includes(undefined)) return undefined;
  const last = inner.at(-1)!;
  if (head === "union" && inner.length === 1)
    return (value) => (value === null || value === undefined ? value : last(value));
  if (head === "Array") return (items) => (items as unknown[]).map((item) => last(item));
  if (head === "tuple") return (items) => (items as unknown[]).map((item, index) => inner[index]!(item));
  if (head === "Promise") return (promise) => Promise.resolve(promise).then(last);
  if (head !== "Function") return undefined;
  // An optional argument may be undefined, and a caller may pass more than the type names.
  const convertArgument = (arg: unknown, index: number): unknown =>
    arg === undefined || index >= inner.length - 1 ? arg : inner[index]!(arg);
  return (call) =>
    (...given: unknown[]) =>
      last((call as Method)(...given.map(convertArgument)));
}
