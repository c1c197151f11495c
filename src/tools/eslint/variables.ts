import type { Rule, Scope, SourceCode } from "eslint";
import { nodeOfName, nodeOfUse } from "./name-nodes.ts";
import type { Names, OutsideName, Word } from "./names/outside-name.ts";

/** The first two are set by typescript-eslint's parser alone. */
interface Variable extends Scope.Variable {
  readonly isTypeVariable?: boolean;
  readonly isValueVariable?: boolean;
  eslintUsed?: boolean;
}

/**
 * Tells ESLint's scopes of each name in the template at `offset`. A rule that would rename a variable, or change
 * what it holds, then finds a use that it cannot account for. `isDeferred` says that the text runs later.
 */
export function recordUses(sourceCode: SourceCode, offset: number, names: Names, isDeferred: boolean): void {
  let literal = sourceCode.getNodeByRangeIndex(offset) as Rule.Node | null;
  while (literal && literal.type !== "TemplateLiteral") literal = literal.parent;
  if (!literal) return;
  const scope = scopeOfText(sourceCode.getScope(literal), literal, names.declared, isDeferred);
  for (const use of names.outside) {
    const variable = markUsed(scope.upper!, use);
    // A clause names a type and a value at once, and the members may be in the tree already.
    if (variable?.references.some(({ identifier }) => identifier.range![0] === use.range.start)) continue;
    const resolved = variable?.defs.length ? variable : null;
    const isWrite = use.role === "write" && isReassignable(resolved);
    const access = use.role === "type" ? "type" : isWrite ? "write" : "read";
    const reference = referenceTo(resolved, nodeOfUse(sourceCode, literal, use), scope, access);
    resolved?.references.push(reference);
    if (use.role !== "type") listInScopes(reference);
  }
}

/**
 * Rules search the scopes for what a closure holds, and for a global that a new name would hide. The lists that
 * `no-undef` and `no-use-before-define` judge stay as they are, since a name may be only a guess.
 */
function listInScopes(reference: Scope.Reference): void {
  const { from, resolved } = reference;
  if (resolved?.scope.variableScope.block.type !== "Program") from.references.push(reference);
  for (let scope = from; scope.upper && scope !== resolved?.scope; scope = scope.upper)
    scope.through.push(reference);
}

/** `markVariableAsUsed` does this too, but does not tell a type from a value of the same name. */
export function markUsed(scope: Scope.Scope, use: Pick<OutsideName, "name" | "role">): Variable | undefined {
  const variable = findVariable(scope, use);
  if (variable) variable.eslintUsed = true;
  return variable;
}

/** Keeps rules from renaming the variable that is declared here. It does not count as a use. */
export function keepName(sourceCode: SourceCode, word: Word): void {
  const id = sourceCode.getNodeByRangeIndex(word.range.start) as Rule.Node;
  const scope = sourceCode.getScope(id);
  const variable = findVariable(scope, { name: word.name, role: "read" });
  variable?.references.push(referenceTo(variable, nodeOfName(sourceCode, id.parent!, word), scope, "none"));
}

function findVariable(
  innermost: Scope.Scope,
  { name, role }: Pick<OutsideName, "name" | "role">,
): Variable | undefined {
  const candidates: Variable[] = [];
  for (let scope: Scope.Scope | null = innermost; scope; scope = scope.upper) {
    const variable = scope.set.get(name);
    if (variable) candidates.push(variable);
  }
  if (role !== "type") return candidates.find(({ isValueVariable }) => isValueVariable !== false);
  // With no type declared, the name may be that of a constant that holds a class.
  return candidates.find(({ isTypeVariable, defs }) => isTypeVariable && defs.length > 0) ?? candidates[0];
}

/** An assignment to any other is the compiler's to report, or only a guess. */
function isReassignable(variable: Variable | null): boolean {
  const definition = variable?.defs[0];
  return definition?.type === "Variable" && definition.parent.kind !== "const";
}

/** One scope for all of a template's text. What that declares can be looked up, and is not there to be judged. */
function scopeOfText(
  upper: Scope.Scope,
  block: Rule.Node,
  declared: readonly string[],
  isDeferred: boolean,
): Scope.Scope {
  const scope = {
    type: isDeferred ? "function" : "block",
    isStrict: true,
    functionExpressionScope: false,
    upper,
    variableScope: upper.variableScope,
    block,
    childScopes: [],
    variables: [],
    set: new Map(),
    references: [],
    through: [],
  } as Scope.Scope;
  if (isDeferred) scope.variableScope = scope;
  for (const name of declared)
    scope.set.set(name, { name, scope, identifiers: [], references: [], defs: [] });
  upper.childScopes.push(scope);
  return scope;
}

function referenceTo(
  resolved: Variable | null,
  identifier: Scope.Reference["identifier"],
  from: Scope.Scope,
  access: "read" | "write" | "type" | "none",
): Scope.Reference {
  // A write is taken to read too, as `count++` does.
  const [isRead, isWrite] = [access !== "none", access === "write"];
  const reference = {
    identifier,
    from,
    resolved,
    writeExpr: null,
    init: false,
    isValueReference: access !== "type",
    isTypeReference: access === "type",
    isRead: () => isRead,
    isWrite: () => isWrite,
    isReadOnly: () => isRead && !isWrite,
    isWriteOnly: () => false,
    isReadWrite: () => isWrite,
  };
  return reference;
}
