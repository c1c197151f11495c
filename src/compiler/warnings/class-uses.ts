import { type Diagnostic, diagnose } from "../diagnostics/error.ts";
import type { Range } from "../diagnostics/range.ts";
import type { ClassModel } from "../model/classes/class-model.ts";
import type { ModuleModel } from "../model/module-model.ts";
import { type Declaration, resolve } from "../module/scope.ts";
import { accessedName, rangeOf } from "../module/tree.ts";
import { outermost, type Path } from "../module/walk.ts";
import { sourceRange } from "../parse/template.ts";

/** The uses of a class of this file that throw whenever they run. `classy check` finds these by types instead. */
export function failingClassUses(model: ModuleModel): Diagnostic[] {
  const { classModels, module } = model;
  const classes = new Map<Declaration | undefined, ClassModel>();
  for (const each of classModels) {
    const { variable, statement } = each.syntax.template.site;
    if (variable && statement) classes.set(variable, each);
  }
  if (classes.size === 0) return [];

  function check(
    declaration: Declaration | undefined,
    use: Path,
    place: (range: Range) => Range,
  ): Diagnostic[] {
    const owner = classes.get(declaration);
    const { parent, key } = outermost(use);
    if (!owner || !parent) return [];
    const values = { class: declaration!.name, value: "value" };
    const { node } = parent;
    // The file may have given the class a `Symbol.hasInstance`.
    if (node.type === "BinaryExpression" && node.operator === "instanceof" && key === "right")
      return module.source.includes("hasInstance")
        ? []
        : [diagnose("instanceof-class", place(rangeOf(use.node)), values)];
    const name = key === "object" ? accessedName(node) : undefined;
    if (name === undefined || !owner.methods.get(name)?.isAbstract || outermost(parent).key !== "callee")
      return [];
    return [diagnose("abstract-called", place(rangeOf(node)), { ...values, name })];
  }

  const branches = [...model.instances.values()].flatMap(({ branches }) => branches);
  const inText = [...classModels, ...model.typeClasses.values(), ...branches].flatMap((each) => {
    const { template, members } = each!.syntax;
    return members
      .flatMap(({ nameUses }) => nameUses)
      .flatMap(({ name = "", path }) =>
        check(resolve(template.site.scope, name), path, (range) => sourceRange(template, range)),
      );
  });
  const outside = module.references.flatMap(({ name, path }) =>
    check(resolve(path.scope, name), path, (range) => range),
  );
  return [...inText, ...outside];
}
