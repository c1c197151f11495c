import { failAt } from "../../parse/template.ts";
import { classOf, type Definitions } from "./definitions.ts";
import type { InstanceBranch, TypeClassModel } from "./models.ts";
import { ownMethodsOf } from "./type-class.ts";
import { membersOf } from "./types.ts";

/** What the file shows of missing and unknown methods. `checkMethods` does the rest as the module loads. */
export function checkInstanceMethods(
  definitions: Definitions,
  model: TypeClassModel,
  { syntax: { template }, head, methods }: InstanceBranch,
  isLocal: boolean,
): void {
  const typeclass = model.syntax.name;
  for (const { name, nameRange } of methods) {
    const owner = model.methods.get(name)?.owner;
    if (!owner && model.isComplete) {
      failAt(template, "instance-method-unknown", nameRange, {
        name,
        typeclass,
        methods: [...model.methods.keys()].join(", "),
      });
    }
    if (owner && owner !== model && !isLocal) {
      failAt(template, "instance-method-inherited", nameRange, { name, typeclass, owner: owner.syntax.name });
    }
  }

  for (const type of membersOf(head[0]!)) {
    const owner = classOf(definitions, type);
    const mayHaveMethods =
      type.kind === "named" && !owner?.isComplete && type.declaration?.kind !== "native-class";
    if (mayHaveMethods) continue;
    const isGiven = (name: string): boolean =>
      methods.some((method) => method.name === name) ||
      (owner !== undefined && (name === "new" || owner.methods.has(name)));
    const open = ownMethodsOf(model).filter(({ isAbstract, syntax }) => isAbstract && !isGiven(syntax.name));
    if (open.length > 0) {
      failAt(template, "instance-method-missing", type.range, {
        typeclass,
        names: open.map(({ syntax }) => syntax.name).join(", "),
      });
    }
    const alternatives = model.syntax.minimal.map((tokens) => tokens.map(({ text }) => text));
    if (alternatives.length > 0 && !alternatives.some((names) => names.every(isGiven))) {
      failAt(template, "instance-minimal", type.range, {
        typeclass,
        names: alternatives.map((names) => names.join(" and ")).join(" or "),
      });
    }
  }
}
