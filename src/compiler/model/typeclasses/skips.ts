import { fail } from "../../diagnostics/error.ts";
import { isLibrary } from "../../module/imports.ts";
import { skipsOf } from "../../parse/typeclasses/skips.ts";
import { tokensIn } from "../../parse/typeclasses/type.ts";
import { type ClassModel, isRequired } from "../classes/class-model.ts";
import { checkTypeCount, type Definitions, useReference } from "./definitions.ts";
import type { TypeClassModel, TypeClassUse } from "./models.ts";
import { makesValues } from "./type-class.ts";

export const BUILDERS_OF_PRELUDE = ["FromString", "Json", "Monoid", "Semigroup"];

/** Checks what the class's `@skip` decorators name. */
export function checkSkips(definitions: Definitions, model: ClassModel): void {
  const { template, members } = model.syntax;
  for (const member of members) {
    for (const reference of skipsOf(template, member)) {
      const use = useReference(definitions, template, reference);
      checkTypeCount(use, 1, use.range);
      if (member.kind === "field" && isRequired({ syntax: member }) && isKnownToBuild(use))
        fail("skip-needs-default", use.range, { typeclass: use.name, name: member.name });
    }
  }
}

function isKnownToBuild({ model, declaration, name }: TypeClassUse): boolean {
  return model ? buildsValues(model) : isLibrary(declaration?.detail) && BUILDERS_OF_PRELUDE.includes(name);
}

/** A method may return a value that it was given, so the hook must also take `struct` from its shape. */
export function buildsValues(model: TypeClassModel): boolean {
  const hook = model.hooks.get("product");
  const tokens = hook ? tokensIn(model.syntax.template, hook.range) : [];
  return makesValues(model) && tokens.some(({ text }) => text === "struct");
}
