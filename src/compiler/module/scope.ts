import type { Range } from "../diagnostics/range.ts";

export type DeclarationKind =
  | "import"
  | "native-class"
  /** A constant that holds an object literal. */
  | "object"
  /** TypeScript removes it before a plugin runs, so template text cannot name it. */
  | "erased"
  | "variable";

export interface Declaration {
  readonly name: string;
  readonly kind: DeclarationKind;
  /** Whether assigning to it would throw: a `const`, a `using` or an import. */
  readonly isConstant: boolean;
  readonly range: Range;
  readonly scope: Scope;
  /** The module of an import, or a description of something erased. */
  readonly detail?: string;
  /** The offsets at which its value is exported or handed on, rather than used as `name.member`. */
  readonly escapes: Set<number>;
  /** What is read from it as `name.member`. For `name.dispatch.member` that is "dispatch.member". */
  readonly members: Set<string>;
  /** The first `new name(…)`. */
  constructedAt?: Range;
}

export interface Scope {
  readonly parent: Scope | undefined;
  /** Whether `var` declarations stop here. */
  readonly holdsVariables: boolean;
  readonly declarations: Map<string, Declaration>;
}

export function newScope(parent: Scope | undefined, holdsVariables: boolean): Scope {
  return { parent, holdsVariables, declarations: new Map() };
}

export function resolve(scope: Scope | undefined, name: string): Declaration | undefined {
  for (; scope; scope = scope.parent) {
    const declaration = scope.declarations.get(name);
    if (declaration) return declaration;
  }
  return undefined;
}

export function variableScope(scope: Scope): Scope {
  while (!scope.holdsVariables && scope.parent) scope = scope.parent;
  return scope;
}
