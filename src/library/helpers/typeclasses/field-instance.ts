import { indexOf } from "./candidate-index.ts";
import type { ClassyClass, Method } from "./format/classes.ts";
import type { Instance, TypeClassLink } from "./format/links.ts";
import type { Field, Type } from "./format/types.ts";
import { readType } from "./read-type.ts";
import { instanceOrThrow } from "./resolve.ts";
import { resolveTypes } from "./summon.ts";

/** By the field's annotation, else by the type of a literal default, else by value. */
export function fieldInstance(link: TypeClassLink, owner: Type, field: Field): Instance {
  const context = `${link.name} for ${owner.name}, field ${field.name}: `;
  if (field.type.kind !== "dynamic") {
    const declared = instanceOrThrow(resolveTypes(link, [field.type]), context);
    if (declared !== link.byValue()) return declared;
  }

  const instance = link.dispatchers(context);
  let made: Instance | undefined;
  link.methods.forEach(({ picks }, name) => {
    // With no value to look at, the field's default tells its type.
    if (picks || field.required) return;
    instance[name] = (...args) =>
      (made ??= instanceOrThrow(
        link.resolve([{ ...link.typeOf(field.default()), exact: true }], { stack: [] }),
        context,
      ))[name]!(...args);
  });
  Object.assign(instance, link.derive?.(instance).dynamic?.());

  const primitive = typeof (owner.value as ClassyClass).__classy__.defaults[field.name];
  if (field.annotated || field.type.unfollowed || /^[fo]/.test(primitive)) return instance;
  const found = resolveTypes(link, [readType(primitive)]);
  // A predicate may still take the value.
  if (!found.instance && indexOf(link).byKey.has("*")) return instance;
  link.methods.forEach(({ picks = [], gathers }, name) => {
    const places = gathers?.places ?? picks;
    const byValue = instance[name]!;
    const own: Method =
      found.instance?.[name] ?? (() => instanceOrThrow(found, context, ", the type of its default"));
    instance[name] = (...args) => {
      for (const place of places) if (typeof args[place] !== primitive) return byValue(...args);
      return own(...args);
    };
  });
  return instance;
}
