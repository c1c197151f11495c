import { isRequired } from "../../../../compiler/model/classes/class-model.ts";
import { BUILDERS_OF_PRELUDE, buildsValues } from "../../../../compiler/model/typeclasses/skips.ts";
import { PACKAGE_NAME } from "../../../../compiler/module/imports.ts";
import type { ClassSyntax } from "../../../../compiler/parse/classes/class.ts";
import type { Field } from "../../../../compiler/parse/members.ts";
import { skipsOf } from "../../../../compiler/parse/typeclasses/skips.ts";
import type { TypeClassSyntax } from "../../../../compiler/parse/typeclasses/type-class.ts";
import { anchored, type Code, code, echo, quiet, quote } from "../code.ts";
import type { Context } from "../context.ts";
import { type Reference, type References, typeQuery } from "../reference.ts";

/** Whether a field that the type class skips needs a default. */
export function isBuilder({ moduleName, model }: Context, { name, template }: TypeClassSyntax): boolean {
  if (moduleName.startsWith(`${PACKAGE_NAME}/`)) return BUILDERS_OF_PRELUDE.includes(name);
  const known = model?.typeClasses.get(template.site);
  return known !== undefined && buildsValues(known);
}

/** A `[field, type class]` for each name in the class's own `@skip` decorators. */
export function skippedBy(references: References, syntax: ClassSyntax): Code[] {
  return skipsIn(references, syntax).map(([{ name }, { entity }]) =>
    quiet(code`[${quote(name)}, classy$Member<${typeQuery([echo(entity), ".__classy__"])}, "id", never>]`),
  );
}

/** Statements that fail to compile unless each name is a type class that can do without the field. */
export function checkSkips(references: References, syntax: ClassSyntax): Code {
  return skipsIn(references, syntax).map(([field, { entity, label, range }]) => {
    const problems = code`classy$.RequiredSkipProblems<typeof ${quiet(echo(entity))}>`;
    const checks = [
      code`\nvoid ${entity}.__classy__.instance;`,
      isRequired({ syntax: field }) && code`\n0 satisfies classy$.Unless<${problems}>;`,
    ];
    return anchored(range, checks, { values: { typeclass: label, name: field.name } });
  });
}

function skipsIn(references: References, { template, members }: ClassSyntax): [Field, Reference][] {
  // Without a model, a `@skip` may be the very mistake.
  if (!references.context.model) return [];
  return members
    .filter((member) => member.kind === "field")
    .flatMap((field) =>
      skipsOf(template, field).map(({ range }): [Field, Reference] => [
        field,
        references.inTemplate(template, range),
      ]),
    );
}
