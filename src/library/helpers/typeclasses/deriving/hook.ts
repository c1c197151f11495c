import type { Methods } from "../../values/class-format.ts";
import { refuse } from "../../values/refuse.ts";
import type { Instance, TypeClassLink } from "../format/links.ts";
import { checkMethods } from "../instances/check-methods.ts";

export function methodsFromHook(link: TypeClassLink, hook: string, self: Instance, result: unknown): Methods {
  const subject = `What @derive ${hook} of ${link.name} returns`;
  if (Object(result) !== result) refuse(`${subject} must be an object of methods`);
  const methods = boundMethods(result as Methods, self);
  checkMethods(link, Object.keys(methods), subject, true);
  return methods;
}

/** So that they work detached. */
export function boundMethods(methods: Methods, self: Instance): Methods {
  return Object.fromEntries(Object.entries(methods).map(([name, method]) => [name, method?.bind?.(self)]));
}
