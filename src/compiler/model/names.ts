import { fail } from "../diagnostics/error.ts";
import { contains, type Range } from "../diagnostics/range.ts";
import { recordUsage, type Usage } from "../module/module.ts";
import { type Declaration, resolve } from "../module/scope.ts";
import type { Member } from "../parse/members.ts";
import type { Operand } from "../parse/operand.ts";
import { failAt, sourceRange, type Template } from "../parse/template.ts";
import type { NameUse } from "../parse/uses.ts";

const AS_VALUE: Usage = { isConstructed: false };

/** Looks up a name of the text in the scope around the template, and records how it is used. */
function useName(
  template: Template,
  name: string,
  textRange: Range,
  usage: Usage = AS_VALUE,
): Declaration | undefined {
  const { module, site } = template;
  const range = sourceRange(template, textRange);
  const declaration = resolve(site.scope, name);
  for (let place = site.enclosing; place; place = place.site.enclosing) {
    const isOwn = declaration && contains(place.hole.range, declaration.range);
    if (!isOwn && resolve(place.hole.textScope, name)) fail("hole-captures", range, { name });
  }
  if (site.isReactCompilerOutput && !isLikeDefinition(declaration)) fail("name-unseen", range, { name });
  if (!declaration) return undefined;
  if (declaration.scope.parent) site.localName ??= { name, range };
  if (module.macros.has(declaration)) fail("macro-in-text", range, { name });
  if (declaration.kind === "erased") fail("name-erased", range, { name, what: declaration.detail! });
  recordUsage(declaration, usage, range);
  return declaration;
}

/** A top-level name with a capital. Any other may have meant a variable that React Compiler deleted. */
function isLikeDefinition(declaration: Declaration | undefined): boolean {
  return declaration !== undefined && !declaration.scope.parent && /^[A-Z]/.test(declaration.name);
}

/** Uses the operand as a value. Returns its declaration when it is just a name. */
export function useOperand(template: Template, operand: Operand): Declaration | undefined {
  const { root, rootRange, hole, isDotted } = operand;
  if (root === undefined) return undefined;
  const declaration = hole ? resolve(template.site.scope, root) : useName(template, root, rootRange);
  return isDotted ? undefined : declaration;
}

/** Uses all the outside names of a member. `provided` are names that the definition itself gives to its text. */
export function useMemberNames(template: Template, member: Member, provided: readonly string[] = []): void {
  for (const use of member.nameUses) {
    if (!use.hole) {
      if (!provided.includes(use.name!)) useTextName(template, use);
      continue;
    }
    for (const { name, range } of use.hole.names) {
      if (provided.includes(name) || resolve(use.hole.textScope, name))
        fail("hole-captures", range, { name });
    }
  }
}

function useTextName(template: Template, use: NameUse): void {
  const declaration = useName(template, use.name!, use.range, use);
  if (!use.isAssigned || !declaration?.isConstant) return;
  const code = declaration.kind === "import" ? "import-assigned" : "constant-assigned";
  failAt(template, code, use.range, { name: declaration.name });
}
