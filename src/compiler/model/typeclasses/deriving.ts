import { fail } from "../../diagnostics/error.ts";
import type { Range } from "../../diagnostics/range.ts";
import { failAt, sourceRange } from "../../parse/template.ts";
import { parseDeriving } from "../../parse/typeclasses/clauses.ts";
import type { ClassModel } from "../classes/class-model.ts";
import { checkTypeCount, classOf, type Definitions, useReference } from "./definitions.ts";
import { checkDerivedIso } from "./derived-iso.ts";
import { checkViaField } from "./field-match.ts";
import type { Deriving, InstanceBranch, TypeClassUse } from "./models.ts";
import { checkSkips } from "./skips.ts";
import { ancestryOf, isCombination } from "./type-class.ts";
import { membersOf, modelType, type TypeModel } from "./types.ts";

export function modelDeriving(definitions: Definitions, model: ClassModel): Deriving[] {
  const { template, header } = model.syntax;
  const items = parseDeriving(template, header.clauses.get("deriving")).map(({ reference, via }) => ({
    syntax: reference,
    use: useReference(definitions, template, reference),
    via: via && modelType(template, via, []),
  }));
  items.forEach(({ use, via }, index) => {
    checkTypeCount(use, 1, use.range);
    // A name or a hole may be an Iso, which works for any number of fields.
    if (via && via.kind !== "named" && model.isComplete && model.fields.size !== 1) {
      failAt(template, "via-fields", via.range, { class: model.tag, count: String(model.fields.size) });
    }
    if (via) checkViaField(model, via);
    const mayShareVia = items
      .slice(index)
      .some(
        (later) => later.via && (!later.use.model?.isComplete || ancestryOf(later.use.model).has(use.model!)),
      );
    if (!mayShareVia) checkHook(use, model.isAbstract ? "sum" : "product", use.range);
  });
  checkSkips(definitions, model);
  if (items.length > 0) model.isOpen = true;
  return items;
}

/** Checks an instance with the clause `derived`. */
export function checkDerived(definitions: Definitions, use: TypeClassUse, branch: InstanceBranch): void {
  const { syntax, head, methods } = branch;
  const { template, headRange } = syntax;
  const type = head[0]!;
  if (methods[0]) failAt(template, "derived-with-methods", methods[0].nameRange);
  if (head.length > 1) return checkDerivedIso(definitions, use, branch);
  if (!["named", "union", "literal"].includes(type.kind) || type.declaration?.kind === "native-class") {
    failAt(template, "derived-type", headRange);
  }
  const range = sourceRange(template, headRange);
  const owner = classOf(definitions, type);
  const members = membersOf(type);
  const isConstant = ({ kind, name }: TypeModel): boolean =>
    kind === "literal" || (kind === "builtin" && (name === "null" || name === "undefined"));
  if (owner) checkHook(use, owner.isAbstract ? "sum" : "product", range);
  else if (members.every(isConstant)) checkHook(use, "enumeration", range);
  else if (members.every((member) => classOf(definitions, member))) checkHook(use, "sum", range);
}

function checkHook({ name, model }: TypeClassUse, hook: string, range: Range): void {
  if (model && !isCombination(model) && !model.hooks.has(hook))
    fail("hook-missing", range, { typeclass: name, hook });
}
