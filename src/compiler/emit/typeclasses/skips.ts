import type { ClassModel } from "../../model/classes/class-model.ts";
import { skipsOf } from "../../parse/typeclasses/skips.ts";
import { type Code, code, inlineObject } from "../code.ts";
import { copy } from "../copy.ts";
import { propertyKey } from "../literals.ts";
import { list } from "./types.ts";

/** `skips: () => ({ secret: [Eq, Show] })`, if any field has `@skip`. */
export function emitSkips({ syntax: { template }, ownFields }: ClassModel): Code[] {
  const entries = ownFields.flatMap(({ syntax }) => {
    const names = skipsOf(template, syntax).map(({ range }) => copy(template, range));
    return names.length > 0 ? [code`${propertyKey(syntax.name)}: ${list(names)}`] : [];
  });
  return entries.length > 0 ? [code`skips: () => (${inlineObject(entries)})`] : [];
}
