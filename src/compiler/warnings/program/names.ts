import type { Identifier, Program, StringLiteral } from "@babel/types";
import type { ClassModel } from "../../model/classes/class-model.ts";
import { PACKAGE_NAME } from "../../module/imports.ts";
import type { Module } from "../../module/module.ts";
import { type Declaration, resolve, type Scope } from "../../module/scope.ts";
import type { Name } from "./survey.ts";

/** Unset for what is neither a class of the file nor an import that may be one. */
export type Namer = (scope: Scope, word: string) => Name | undefined;

export function namerOf(program: Program, module: Module, classes: readonly ClassModel[]): Namer {
  const names = new Map<Declaration | undefined, Name>();
  for (const statement of program.body) {
    if (statement.type !== "ImportDeclaration" || statement.source.value.startsWith(PACKAGE_NAME)) continue;
    for (const specifier of statement.specifiers) {
      const path =
        specifier.type === "ImportNamespaceSpecifier"
          ? []
          : [specifier.type === "ImportSpecifier" ? spelling(specifier.imported) : "default"];
      const declaration = module.scope.declarations.get(specifier.local.name);
      if (declaration?.range.start === specifier.local.start)
        names.set(declaration, { module: statement.source.value, path });
    }
  }
  classes.forEach(({ syntax }, index) => {
    const { variable } = syntax.template.site;
    if (variable?.isConstant) names.set(variable, index);
  });
  return (scope, word) => names.get(resolve(scope, word));
}

/** The name of `name.a.b`. No member of a class is followed. */
export function extended(name: Name | undefined, path: readonly string[]): Name | undefined {
  if (path.length === 0) return name;
  return typeof name === "object" ? { module: name.module, path: [...name.path, ...path] } : undefined;
}

export function spelling(node: Identifier | StringLiteral): string {
  return node.type === "Identifier" ? node.name : node.value;
}
