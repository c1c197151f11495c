import { acceptor } from "../../types/acceptor.ts";
import { sameType } from "../../types/same-type.ts";
import type { TypeSyntax } from "../../types/syntax.ts";
import type { Type } from "../../types/type.ts";
import type { Methods } from "../../values/class-format.ts";
import type { Instance, MethodLink, TypeClassLink } from "../format/links.ts";
import { resolveTypes } from "../resolving/summon.ts";
import { onlyFieldType } from "./via-field.ts";
import { type Conversions, parametersOf, wrapMethod } from "./via-methods.ts";

/**
 * With `text?: string` via `string`, the field may hold what the borrowed instance does not take. A call that is
 * given such a value goes to the instance for the field's own type. With none, `borrowed` refuses it.
 */
export function withOtherValues(
  link: TypeClassLink,
  owner: Type,
  held: Type,
  route: Conversions,
  borrowed: Methods,
): Methods {
  const own = onlyFieldType(owner);
  const methods = Array.from(link.methods).filter(([name]) => Object.hasOwn(borrowed, name));
  // What `encode` wrote for such a value, `decode` would refuse.
  if (sameType(own, held) || methods.some(([, method]) => makesFromNothing(method))) return borrowed;
  const accepts = acceptor(held, own.kind !== "dynamic");
  const isOther = (value: unknown): boolean => value !== undefined && !accepts(value);
  const instanceFor = (value: unknown): Instance | undefined =>
    own.kind === "dynamic"
      ? link.find(value, { stack: [] }).instance && link.byValue()
      : acceptor(own)(value)
        ? resolveTypes(link, [own]).instance
        : undefined;

  const all = { ...borrowed };
  for (const [name, method] of methods) {
    const places = parametersOf(method).flatMap((syntax, at) =>
      typeof syntax === "string" && syntax[0] === "$" ? at : [],
    );
    all[name] = (...args) => {
      for (const at of places) {
        const value = args[at] === undefined ? undefined : route.to(args[at]);
        const instance = isOther(value) && instanceFor(value);
        const call = instance && wrapMethod(method, route, instance[name]!);
        if (call) return call(...args);
      }
      return borrowed[name]!(...args);
    };
  }
  return all;
}

export function makesFromNothing(method: MethodLink): boolean {
  const mentions = (syntax: TypeSyntax | undefined): boolean =>
    Array.isArray(syntax)
      ? (syntax as TypeSyntax[]).some(mentions)
      : typeof syntax === "string" && syntax[0] === "$";
  return mentions(method.gives) && !parametersOf(method).some(mentions);
}
