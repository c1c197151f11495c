import { isStructure } from "../../types/kinds.ts";
import { readType } from "../../types/read-type.ts";
import type { Field, Type } from "../../types/type.ts";
import type { ClassyClass } from "../../values/class-format.ts";
import type { Instance, Resolution, TypeClassLink } from "../format/links.ts";
import { loosened } from "../resolving/loosened.ts";
import { instanceOrThrow } from "../resolving/resolve.ts";
import { resolveTypes } from "../resolving/summon.ts";

/** By the field's annotation, else by the type of a literal default, else by value. */
export function fieldInstance(link: TypeClassLink, owner: Type, field: Field): Instance {
  const context = `${link.name} for ${owner.name}, field ${field.name}: `;
  const type = loosened(link, field.type, context);
  if (type.kind !== "dynamic") {
    const declared = instanceOrThrow(resolveTypes(link, [type]), context);
    if (declared !== link.byValue()) return declared;
  }

  const instance = link.dispatchers(context);
  let made: Instance | undefined;
  link.methods.forEach(({ picks }, name) => {
    // With no value to look at, the field's default tells its type.
    if (picks || (field.required && (field.type.kind === "dynamic" || isStructure(field.type)))) return;
    const find = (): Resolution =>
      field.required
        ? resolveTypes(link, [field.type])
        : link.resolve([{ ...link.typeOf(field.default()), exact: true }], { stack: [] });
    instance[name] = (...args) => (made ??= instanceOrThrow(find(), context))[name]!(...args);
  });
  Object.assign(instance, link.derive?.(instance).dynamic?.());

  const primitive = typeof (owner.value as ClassyClass).__classy__.defaults[field.name];
  if (field.annotated || field.type.unfollowed || primitive === "function" || primitive === "object")
    return instance;
  const found = resolveTypes(link, [readType(primitive)]).instance;
  if (!found) return instance;
  link.methods.forEach(({ picks = [], gathers }, name) => {
    const places = gathers?.places ?? picks;
    const byValue = instance[name]!;
    const own = found[name]!;
    instance[name] = (...args) => {
      for (const place of places) if (typeof args[place] !== primitive) return byValue(...args);
      return own(...args);
    };
  });
  return instance;
}
