import type { Diagnostic } from "../diagnostics/error.ts";
import type { Range } from "../diagnostics/range.ts";
import { type ClassModel, classNameOf, lineageOf } from "../model/classes/class-model.ts";
import { accessedName, rangeOf, stringValue } from "../module/tree.ts";
import { outermost, type Path, thisOwner } from "../module/walk.ts";
import type { DefinitionSyntax } from "../parse/definition.ts";
import { diagnoseAt } from "../parse/template.ts";
import type { ReceiverUse } from "../parse/uses.ts";

/** A property that is taken from the receiver, by an access or by a pattern. */
interface Read {
  readonly name: string;
  readonly range: Range;
  /** Whether `.bind`, `.call` or `.apply` follows. */
  readonly isFunction: boolean;
}

/** What the methods of a class do that means something else in a native class. */
export function warnOfMethods(model: ClassModel, all: readonly ClassModel[]): Diagnostic[] {
  const { template } = model.syntax;
  const warnings: Diagnostic[] = [];
  for (const { syntax, receiver } of model.ownMethods.values()) {
    if (!receiver) continue;
    const values = { name: syntax.name, keyword: receiver, class: classNameOf(model) };
    for (const { name, range, path } of syntax.nameUses) {
      if (name === "arguments" && thisOwner(path) === syntax.node)
        warnings.push(diagnoseAt(template, "arguments-receiver", range, values));
    }
    for (const use of syntax.receiverUses) {
      for (const read of readsOf(use)) {
        const { name, range } = read;
        if (name === "constructor")
          warnings.push(diagnoseAt(template, "receiver-constructor", range, values));
        else if (!use.call && isOnlyMethod(model, read, all))
          warnings.push(diagnoseAt(template, "method-read", range, { ...values, name }));
      }
    }
  }
  return warnings;
}

/** In a type class or an instance, `this` is the instance. It holds its methods, and is not among their arguments. */
export function warnOfInstanceMethods({ template, members }: DefinitionSyntax): Diagnostic[] {
  return members
    .flatMap(({ receiverUses }) => receiverUses)
    .filter(({ keyword }) => keyword === "this")
    .flatMap(readsOf)
    .filter(({ name }) => name === "constructor")
    .map(({ range }) => diagnoseAt(template, "instance-constructor", range));
}

/** Only a direct call sees the code around it. */
export function warnOfEval({ template, members }: DefinitionSyntax): Diagnostic[] {
  const isCalled = ({ key, parent }: Path): boolean =>
    key === "callee" && parent?.node.type === "CallExpression";
  return members
    .flatMap(({ nameUses }) => nameUses)
    .filter(({ name, path }) => name === "eval" && isCalled(outermost(path)))
    .map(({ range }) => diagnoseAt(template, "eval-in-template", range));
}

/** A field may share a method's name, even a field of a subclass or of a parent that the file does not show. */
function isOnlyMethod(model: ClassModel, { name, isFunction }: Read, all: readonly ClassModel[]): boolean {
  const method = model.ownMethods.get(name) ?? model.methods.get(name);
  if (!method?.receiver || !(model.isComplete || isFunction)) return false;
  return !all.some((other) => other.fields.has(name) && lineageOf(other).has(model));
}

function readsOf({ path }: ReceiverUse): Read[] {
  const { parent, key } = outermost(path);
  if (!parent) return [];
  const { node } = parent;
  const name = key === "object" ? accessedName(node) : undefined;
  if (name !== undefined) {
    const next = outermost(parent);
    const isFunction =
      next.key === "object" && /^(bind|call|apply)$/.test(accessedName(next.parent!.node) ?? "");
    return [{ name, range: rangeOf(node), isFunction }];
  }
  const isAssignment = node.type === "AssignmentExpression" || node.type === "AssignmentPattern";
  const pattern = node.type === "VariableDeclarator" ? node.id : isAssignment ? node.left : undefined;
  if (pattern?.type !== "ObjectPattern") return [];
  return pattern.properties.flatMap((property) => {
    if (property.type !== "ObjectProperty") return [];
    const { key, computed } = property;
    const name = key.type === "Identifier" && !computed ? key.name : stringValue(key);
    return name === undefined ? [] : { name, range: rangeOf(key), isFunction: false };
  });
}
