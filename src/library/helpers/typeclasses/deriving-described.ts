import { derived } from "./derived.ts";
import { deriving } from "./deriving.ts";
import { following } from "./following.ts";
import type { Origin } from "../classes/link-format.ts";
import type { ClassyClass } from "./format/classes.ts";
import type { Provider, TypeClass, TypeClassLink } from "./format/links.ts";
import type { Type } from "./format/types.ts";

/** `deriving`, for a family in which some class may have a description. */
export function derivingDescribed(owner: ClassyClass, ...items: unknown[]): ClassyClass {
  deriving(owner, ...items);
  for (const item of items) if (!Array.isArray(item)) following((item as TypeClass).__classy__);
  return owner;
}

export function derivedDescribed(
  link: TypeClassLink,
  head: Type[],
  origin: Origin,
  isLocal?: boolean,
): Provider {
  following(link);
  return derived(link, head, origin, isLocal);
}
