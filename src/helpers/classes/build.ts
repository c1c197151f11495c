import type { Build, Link, Value } from "./link-format.ts";
import { missingField } from "./values.ts";

/** The factory of a linked class with the merged `defaults`, of which `own` are its own. */
export function linkBuild(
  defaults: Link["defaults"],
  own: Link["defaults"],
  onlyParent: Link | undefined,
  extend: (build: Build) => Build = (build) => build,
): Build {
  const isConstant = (value: unknown): boolean => value !== undefined && typeof value !== "function";
  // Building on the parent's value evaluates the defaults that we override, which only a constant keeps secret.
  const hidesOverrides = (inherited: Link["defaults"]): boolean =>
    Object.keys(own).every(
      (name) => !Object.hasOwn(inherited, name) || (isConstant(inherited[name]) && isConstant(own[name])),
    );
  if (onlyParent && hidesOverrides(onlyParent.defaults)) return extend(onlyParent.build);

  const entries = Object.entries(defaults);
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
