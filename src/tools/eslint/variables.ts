import type { Rule, Scope, SourceCode } from "eslint";
import type { OutsideName } from "./names/outside-name.ts";

/** The first two are set by typescript-eslint's parser alone. */
interface Variable extends Scope.Variable {
  readonly isTypeVariable?: boolean;
  readonly isValueVariable?: boolean;
  eslintUsed?: boolean;
}

/** Tells ESLint's scopes that the code at `offset` uses these names. */
export function recordUses(sourceCode: SourceCode, offset: number, names: readonly OutsideName[]): void {
  const node = sourceCode.getNodeByRangeIndex(offset) as Rule.Node | null;
  if (!node) return;
  const scope = sourceCode.getScope(node);
  for (const use of names) {
    const variable = findVariable(scope, use);
    if (!variable) continue;
    // `markVariableAsUsed` sets this too, but does not tell a type from a value of the same name.
    variable.eslintUsed = true;
    if (needsReference(variable, use)) variable.references.push(referenceAt(node, scope, variable, use));
  }
}

function findVariable(innermost: Scope.Scope, { name, role }: OutsideName): Variable | undefined {
  const candidates: Variable[] = [];
  for (let scope: Scope.Scope | null = innermost; scope; scope = scope.upper) {
    const variable = scope.set.get(name);
    if (variable) candidates.push(variable);
  }
  if (role !== "type") return candidates.find(({ isValueVariable }) => isValueVariable !== false);
  // With no type declared, the name may be that of a constant that holds a class.
  return candidates.find(({ isTypeVariable, defs }) => isTypeVariable && defs.length > 0) ?? candidates[0];
}

/**
 * Two rules ignore the mark, and their fixes would break the program: `prefer-const`, on a variable that only a
 * template assigns to, and `consistent-type-imports`, on an import that only a template uses as a value.
 */
function needsReference({ defs: [definition] }: Variable, { role }: OutsideName): boolean {
  if (definition?.type === "ImportBinding") return role === "read";
  return role === "write" && definition?.type === "Variable" && definition.parent.kind !== "const";
}

function referenceAt(
  parent: Rule.Node,
  from: Scope.Scope,
  resolved: Variable,
  { name, role }: OutsideName,
): Scope.Reference {
  const isWrite = role === "write";
  const identifier = { type: "Identifier" as const, name, range: parent.range, loc: parent.loc, parent };
  const reference = {
    identifier,
    from,
    resolved,
    writeExpr: null,
    init: false,
    isValueReference: true,
    isTypeReference: false,
    isRead: () => true,
    isWrite: () => isWrite,
    isReadOnly: () => !isWrite,
    isWriteOnly: () => false,
    isReadWrite: () => isWrite,
  };
  return reference;
}
