import { checkMethods } from "./check-methods.ts";
import type { Methods } from "./format/classes.ts";
import type { Instance, TypeClassLink } from "./format/links.ts";
import { refuse } from "./refuse.ts";

export function methodsFromHook(link: TypeClassLink, hook: string, self: Instance, result: unknown): Methods {
  const subject = `What @derive ${hook} of ${link.name} returns`;
  if (Object(result) !== result) refuse(`${subject} must be an object of methods`);
  const methods = boundMethods(result as Methods, self);
  checkMethods(link, Object.keys(methods), subject, true);
  return methods;
}

/** So that they work detached. Binding slows every call, so a method that cannot use `this` is left alone. */
export function boundMethods(methods: Methods, self: Instance): Methods {
  return Object.fromEntries(
    Object.entries(methods).map(([name, method]) => [
      name,
      /\bthis\b/.test(`${method}`) ? method.bind(self) : method,
    ]),
  );
}
