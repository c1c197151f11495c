import type { Node } from "@babel/types";
import type { Range } from "../diagnostics/range.ts";
import { readUsage, type Usage } from "../module/module.ts";
import { newScope, resolve, type Scope } from "../module/scope.ts";
import type { Hole } from "../module/sites.ts";
import { accessedName, rangeOf } from "../module/tree.ts";
import { isInDecorator, outermost, type Path, thisOwner, walk } from "../module/walk.ts";
import { checkEarlyErrors } from "./early-errors.ts";
import { type Edit, eraseTypes } from "./erase.ts";
import { failAt, holeAt, type Template } from "./template.ts";
import { tokenize } from "./tokens.ts";

/** A `this` or `super` of the member itself, or a use of its first parameter when that is called `self`. */
export interface ReceiverUse {
  readonly keyword: "this" | "self" | "super";
  readonly range: Range;
  /** For the warnings, which the Rust twin does not give. */
  readonly path: Path;
  /** Whether another `self` hides the first parameter here. */
  readonly isSelfHidden: boolean;
  readonly call?: ReceiverCall;
  /** Set where a field of the receiver is assigned to, incremented or deleted. */
  readonly mutation?: { readonly field: string; readonly range: Range };
}

export interface ReceiverCall {
  readonly name: string;
  /** All of `this.name(`, up to the arguments. */
  readonly head: Range;
  readonly hasArguments: boolean;
  /** `this.name?.(…)`. */
  readonly isOptional: boolean;
}

/** A name that the text takes from outside the template, or a hole that stands for an expression. */
export interface NameUse extends Usage {
  /** For a hole, set when it is just a name. */
  readonly name: string | undefined;
  readonly range: Range;
  readonly path: Path;
  readonly hole?: Hole;
  readonly isAssigned?: boolean;
}

/** What the code of one member refers to, in source order, and the edits that make it JavaScript. */
export interface Uses {
  readonly receiverUses: readonly ReceiverUse[];
  readonly nameUses: readonly NameUse[];
  readonly edits: readonly Edit[];
}

export function readUses(template: Template, member: Node): Uses {
  const edits: Edit[] = [];
  const receivers: [ReceiverUse["keyword"], Path][] = [];
  const references = walk(member, newScope(undefined, true), (path) => {
    checkEarlyErrors(template, path.node);
    eraseTypes(template, path, edits);
    const { type } = path.node;
    if ((type === "ThisExpression" || type === "Super") && thisOwner(path) === member) {
      if (isDeleted(path)) failAt(template, "receiver-deleted", rangeOf(path.node));
      receivers.push([type === "Super" ? "super" : "this", path]);
    }
  });

  const first = member.type === "ClassMethod" ? member.params[0] : undefined;
  const selfStart = first?.type === "Identifier" && first.name === "self" ? first.start : undefined;
  const seesSelf = (scope: Scope): boolean =>
    selfStart !== undefined && resolve(scope, "self")?.range.start === selfStart;

  const nameUses: NameUse[] = [];
  for (const { name, path } of references) {
    const range = rangeOf(path.node);
    const hole = isPlainReference(path) ? holeAt(template, range) : undefined;
    if (hole) {
      hole.textScope = path.scope;
      nameUses.push({ name: hole.name, range, path, hole, ...readUsage(path) });
    } else if (name === "self" && seesSelf(path.scope)) receivers.push(["self", path]);
    else if (!resolve(path.scope, name) && !isInDecorator(path))
      nameUses.push({ name, range, path, isAssigned: isAssigned(path), ...readUsage(path) });
  }

  const receiverUses = receivers.map(([keyword, path]) => ({
    keyword,
    range: rangeOf(path.node),
    path,
    isSelfHidden: selfStart !== undefined && !seesSelf(path.scope),
    ...readAccess(template, path),
  }));
  return { receiverUses: receiverUses.sort(byStart), nameUses: nameUses.sort(byStart), edits };
}

function byStart(left: { range: Range }, right: { range: Range }): number {
  return left.range.start - right.range.start;
}

/** Not every expression fits in `{ name }` or `name = 1`, so a hole cannot stand there. */
function isPlainReference(path: Path): boolean {
  const owner = path.parent?.node;
  return !(owner?.type === "ObjectProperty" && owner.shorthand) && !isAssigned(path);
}

function readAccess(template: Template, receiver: Path): Pick<ReceiverUse, "call" | "mutation"> {
  const { parent: access, key } = outermost(receiver);
  if (!access || key !== "object") return {};
  const name = accessedName(access.node);
  const whole = outermost(access);
  const owner = whole.parent?.node;
  if (isAssigned(access) || isDeleted(access)) {
    return { mutation: { field: name ?? "[key]", range: rangeOf(access.node) } };
  }
  if (owner?.type !== "CallExpression" && owner?.type !== "OptionalCallExpression") return {};
  if (whole.key !== "callee" || name === undefined) return {};

  let end = rangeOf(owner.typeParameters ?? owner.typeArguments ?? whole.node).end;
  for (const token of tokenize(template.text, end)) {
    end = token.end;
    if (token.text === "(") break;
  }
  const head = { start: rangeOf(owner).start, end };
  return {
    call: { name, head, hasArguments: owner.arguments.length > 0, isOptional: owner.optional === true },
  };
}

function isDeleted(target: Path): boolean {
  const owner = outermost(target).parent?.node;
  return owner?.type === "UnaryExpression" && owner.operator === "delete";
}

export function isAssigned(target: Path): boolean {
  const { parent, key } = outermost(target);
  switch (parent?.node.type) {
    case "AssignmentExpression":
    case "AssignmentPattern":
    case "ForInStatement":
    case "ForOfStatement":
      return key === "left";
    case "UpdateExpression":
    case "ArrayPattern":
    case "RestElement":
      return true;
    case "ObjectProperty":
      return key === "value" && parent.parent?.node.type === "ObjectPattern";
    default:
      return false;
  }
}
