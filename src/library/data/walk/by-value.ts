import type { Value } from "../../helpers/classes/link-format.ts";
import { newTable } from "../../helpers/classes/tables.ts";
import type { ClassyClass, Methods } from "../../helpers/values/class-format.ts";
import { foreignKeyFinder } from "../../helpers/values/foreign-keys.ts";
import { kindOfValue } from "../../helpers/values/kind-of-value.ts";
import { refuse } from "../../helpers/values/refuse.ts";
import { valueName } from "../../helpers/values/value-name.ts";
import { enteredClass, isSkipped } from "../classes.ts";
import type { DataLink, DataTypeClass } from "../link.ts";
import { type Fields, isNothing } from "../values/kinds.ts";
import type { Step, Walk } from "./walk.ts";

/** The same form for each primitive type. */
export function primitiveForms<Result>(form: Step<Result>): Walk<Result>["forms"] {
  return {
    number: form,
    string: form,
    boolean: form,
    bigint: form,
    symbol: form,
    null: form,
    undefined: form,
  };
}

/** The step that looks at its values to find their instance. `context` opens its error. */
export function byValue<Result>(
  walk: Walk<Result>,
  context = `${walk.link.name}.${walk.method}`,
): Step<Result> {
  const { link, forms, unlike } = walk;
  const at = (): Step<Result> => step;
  const step: Step<Result> = (a, b) => {
    // An instance that a user wrote is not expecting null.
    if (unlike && (isNothing(a) || isNothing(b))) return unlike(a, b);
    // Most values are primitives, which all have the same form where a method takes one value.
    if (!unlike && !link.hasOwn && typeof a !== "object" && typeof a !== "function")
      return (forms.string as Step<Result>)(a);
    const found = stepOrKind(walk, a);
    if (unlike && found !== stepOrKind(walk, b)) return (walk.typed?.commonStep(a, b) ?? unlike)(a, b);
    if (!found) {
      const advice = kindOfValue(a) === "class" ? ". If it is a subclass, import its module" : "";
      refuse(`${context}: no ${link.name} for ${valueName(a)}${advice}`);
    }
    if (typeof found === "string") return forms[found]!(a as never, b as never, at);
    return unlike ? found(a, b) : found(a);
  };
  return step;
}

function stepOrKind<Result>(walk: Walk<Result>, value: unknown): Step<Result> | string | undefined {
  const { link, typed } = walk;
  const own = link.hasOwn && typed!.ownStep(value);
  if (own) return own;
  const tag = (value as Value | undefined)?.__struct__;
  if (typeof tag !== "string") {
    const kind = kindOfValue(value);
    return walk.forms[kind] && kind;
  }
  if (walk.known !== link.known) {
    walk.known = link.known;
    walk.byTag = newTable();
  }
  const byTag = walk.byTag!;
  if (byTag[tag]) return byTag[tag];
  // An earlier tag must lead to the same step as the present one.
  const owner = enteredClass(link, tag);
  if (!owner) return undefined;
  return (byTag[tag] = byTag[owner.__classy__.tag] ??=
    typed?.classStep(owner) ?? fieldwise(walk, owner, (_, context) => byValue(walk, context)));
}

/** The step for values of this very class. Those of its fields are found on first use, when recursive types are complete. */
export function fieldwise<Result>(
  walk: Walk<Result>,
  owner: ClassyClass,
  stepFor: (field: string, context: string) => Step<Result>,
): Step<Result> {
  const { link } = walk;
  const { tag, defaults, renewing } = owner.__classy__;
  const names = Object.keys(defaults).filter((name) => !isSkipped(link, owner, name));
  const foreignKeys = foreignKeyFinder(owner);
  const contextOf = (name: string): string => `${link.name} for ${tag}, field ${name}`;
  const run = walk.fields(tag);
  let steps: Step<Result>[] | undefined;
  const step: Step<Result> = (a, b) => {
    steps ??= names.map((name) => stepFor(name, contextOf(name)));
    const more = foreignKeys(a, b);
    if (!more) return run(a as Fields, b as Fields, names, steps);
    const untyped = more.map((key) => byValue(walk, contextOf(key)));
    return run(a as Fields, b as Fields, names.concat(more), steps.concat(untyped));
  };
  return (renewing?.(step) as Step<Result> | undefined) ?? step;
}

/** The type class as a call by value has it. `defaults` are its other methods, which an instance may have replaced. */
export function callable<Result>(
  walk: Walk<Result>,
  defaults?: DataLink["defaults"],
  superclass?: DataTypeClass,
): DataTypeClass {
  const { link } = walk;
  const methods: Methods = { ...superclass?.__classy__.byValue, [walk.method]: byValue(walk) };
  const usual = defaults?.(methods);
  for (const name in usual)
    methods[name] = (a, b) => ((link.hasOwn && walk.typed!.ownInstance(a, b)) || usual)[name]!(a, b);
  Object.assign(link, { byValue: methods, defaults });
  return { ...methods, __classy__: link };
}
