import { ownDefaults } from "./class.ts";
import type { Heritage, LinkedDefinition } from "./definition.ts";
import type { Build, Value } from "./link-format.ts";
import { missingField } from "./values.ts";

/** The factory of a linked class. */
export function linkBuild(
  definition: LinkedDefinition,
  { defaults: inherited, parents: [parent] }: Heritage,
): Build {
  const own = ownDefaults(definition);
  const isConstant = (value: unknown): boolean => value !== undefined && typeof value !== "function";
  // Building on the parent's value evaluates the defaults that we override, which only a constant keeps secret.
  const hidesOverrides = Object.keys(own).every(
    (name) => !Object.hasOwn(inherited, name) || (isConstant(inherited[name]) && isConstant(own[name])),
  );
  const build = parent?.__classy__.build;
  if (build && definition.parents.length === 1 && hidesOverrides) return definition.extend?.(build) ?? build;

  const entries = Object.entries({ ...inherited, ...own });
  const isShadowed = entries.some(([name]) => name in Object.prototype);
  return (fields, tag) => {
    const given = isShadowed ? { __proto__: null, ...fields } : fields;
    const value: Value = { __struct__: tag };
    for (const [name, initial] of entries) {
      let field = (given as typeof fields)?.[name];
      if (field === undefined) {
        field =
          typeof initial === "function"
            ? initial()
            : initial === undefined
              ? missingField(tag, name)
              : initial;
      }
      value[name] = field;
    }
    return value;
  };
}
