import type { Range } from "../../diagnostics/range.ts";
import type { Module } from "../../module/module.ts";
import { type Declaration, resolve } from "../../module/scope.ts";
import type { Operand } from "../../parse/operand.ts";
import { failAt, type Template, textOf } from "../../parse/template.ts";
import type { TypeExpression } from "../../parse/typeclasses/type.ts";
import { useOperand } from "../names.ts";

/** A type whose names have been looked up. The output writes it as the `TypeSyntax` of the helpers. */
export interface TypeModel {
  readonly kind: "builtin" | "variable" | "literal" | "named" | "tuple" | "union" | "dynamic" | "opaque";
  /** Of a built-in type or a variable; else the text of a literal or a name. */
  readonly name: string;
  readonly range: Range;
  readonly args: readonly TypeModel[];
  readonly operand?: Operand;
  /** Set when a `named` type is just a name that this file declares. */
  readonly declaration?: Declaration;
}

/** Each built-in type with the number of its type arguments. Any other global is just a name. */
const BUILT_IN = new Map([
  ...["number", "string", "boolean", "bigint", "symbol", "undefined", "unknown"].map(
    (name) => [name, 0] as const,
  ),
  ...["Object", "Function", "Date", "RegExp", "Error", "ArrayBuffer"].map((name) => [name, 0] as const),
  ...["Array", "Set", "Promise", "Uint8Array"].map((name) => [name, 1] as const),
  ...["Map", "Record"].map((name) => [name, 2] as const),
]);
const ALIASES = new Map([
  ["any", "unknown"],
  ["object", "Object"],
  ["ReadonlyArray", "Array"],
  ["ReadonlySet", "Set"],
  ["ReadonlyMap", "Map"],
]);

/** Whether a name that nothing declares is meant as a type variable: `T`, `K`, `A1`. */
export function looksLikeVariable(name: string): boolean {
  return /^[A-Z]\d?$/.test(name);
}

/** The name of a type that is one word of the text. */
export function wordOf({ operand }: TypeExpression): string | undefined {
  return operand && !operand.hole && !operand.isDotted ? operand.root : undefined;
}

export function isUndeclared(template: Template, name: string): boolean {
  return !resolve(template.site.scope, name) && builtInName(name) === undefined;
}

export function builtInName(word: string): string | undefined {
  return ALIASES.get(word) ?? (BUILT_IN.has(word) ? word : undefined);
}

/** How many type arguments a built-in type takes. Unset for any other name. */
export function builtInArity(name: string): number | undefined {
  return BUILT_IN.get(name);
}

export function isClass(module: Module, declaration: Declaration): boolean {
  return declaration.kind === "native-class" || module.definitions.get(declaration)?.macro === "defclass";
}

/** What messages call it. */
export function operandName(template: Template, { hole, range, rootRange }: Operand): string {
  const written = textOf(template, { start: hole ? rootRange.end : range.start, end: range.end });
  const name = (hole ? template.module.source.slice(hole.range.start, hole.range.end) : "") + written;
  return name.replace(/[ \t\r\n]+/g, " ");
}

/** All that needs no more than the scope. Other names come out as `named`, and are not yet counted as used. */
export function readType(
  template: Template,
  expression: TypeExpression,
  variables: readonly string[],
  readArgument: (argument: TypeExpression) => TypeModel,
): TypeModel {
  const { kind, range, operand } = expression;
  const args = expression.args.map(readArgument);
  const type = (kind: TypeModel["kind"], name = ""): TypeModel => ({ kind, name, range, args });
  if (kind === "other") return type("dynamic");
  if (kind === "null") return type("builtin", "null");
  if (kind === "array") return type("builtin", "Array");
  if (kind === "literal") return type(kind, textOf(template, range));
  if (kind === "tuple") return type(kind);
  if (kind === "union") return { ...type(kind), args: args.flatMap(membersOf) };

  const { root, isDotted } = operand!;
  const word = wordOf(expression);
  if (word !== undefined && variables.includes(word)) return type("variable", word);
  const declaration = root === undefined || isDotted ? undefined : resolve(template.site.scope, root);
  const builtIn = word === undefined || declaration ? undefined : builtInName(word);
  if (builtIn) return type("builtin", builtIn);
  return { ...type("named", operandName(template, operand!)), operand, declaration };
}

export function membersOf(type: TypeModel): readonly TypeModel[] {
  return type.kind === "union" ? type.args : [type];
}

/** A type in a clause, where every part must exist while the program runs. */
export function modelType(
  template: Template,
  expression: TypeExpression,
  variables: readonly string[],
): TypeModel {
  const type = readType(template, expression, variables, (argument) =>
    modelType(template, argument, variables),
  );
  const { kind, name, range, args, operand } = type;
  if (kind === "dynamic" || name === "never") failAt(template, "type-invalid", range);
  const allowed = kind === "builtin" ? (BUILT_IN.get(name) ?? 0) : kind === "variable" ? 0 : args.length;
  if (args.length > 0 && args.length !== allowed)
    failAt(template, "type-arguments", range, { name, count: String(allowed) });
  const word = wordOf(expression);
  if (kind === "named" && word !== undefined && !type.declaration) {
    if (looksLikeVariable(word)) failAt(template, "type-variable-unbound", range, { name });
    if (declaresType(template.module.source, word)) failAt(template, "type-erased", range, { name });
  }
  if (operand) useOperand(template, operand);
  return type;
}

/** Scopes hold values only, so an alias or an interface has to be found in the text. */
function declaresType(source: string, name: string): boolean {
  const signs = [`type ${name} =`, `type ${name}<`, `interface ${name} `, `interface ${name}<`];
  return signs.some((sign) => source.includes(sign));
}

/** The type and all the types in it, in source order. */
export function partsOf(type: TypeModel): TypeModel[] {
  return [type, ...type.args.flatMap(partsOf)];
}
