import { readType } from "../../types/read-type.ts";
import type { Type } from "../../types/type.ts";
import type { Instance, TypeClassLink } from "../format/links.ts";
import type { Subject } from "../format/subjects.ts";
import { resolveTypes } from "./summon.ts";

/** The type of a field or a property. Each part of it that has no instance is found by value, since its values may. */
export function loosened(link: TypeClassLink, type: Type | undefined, context?: string): Subject {
  const hasInstance = (each: Type): unknown => resolveTypes(link, [each]).instance;
  if (type && hasInstance(type)) return type;
  const partly = type?.args[0] && { ...type, args: type.args.map((arg) => loosened(link, arg, context)) };
  return partly && hasInstance(partly)
    ? partly
    : {
        ...readType("?"),
        byValue: context ? (asked) => byValueIn(asked as TypeClassLink, context) : undefined,
      };
}

/** Methods that find the instance from their arguments. `context` opens their "no instance" error. */
export function byValueIn(link: TypeClassLink, context: string): Instance {
  const instance = link.dispatchers(context);
  return Object.assign(instance, link.derive?.(instance).dynamic?.());
}
