import type { Node, Program } from "@babel/types";
import {
  type ClassModel,
  classNameOf,
  isRequired,
  type MethodModel,
} from "../../model/classes/class-model.ts";
import type { ModuleModel } from "../../model/module-model.ts";
import type { Module } from "../../module/module.ts";
import { rangeOf } from "../../module/tree.ts";
import { declaresAbstract } from "../../parse/classes/class.ts";
import { sourceRange } from "../../parse/template.ts";
import { extended, type Namer, namerOf, spelling } from "./names.ts";
import { readClassUses } from "./read-uses.ts";
import type { Import, Name, Survey, SurveyedClass } from "./survey.ts";

/** `model` is unset for a file with no template. */
export function readSurvey(file: string, program: Program, module: Module, model?: ModuleModel): Survey {
  const classes = model?.classModels ?? [];
  const nameOf = namerOf(program, module, classes);
  const directives = program.directives.map(({ value }) => value.value);
  return {
    classes: classes.map((each) => surveyClass(each, nameOf)),
    uses: readClassUses(module, model, nameOf),
    exports: program.body.flatMap((statement) => exportsOf(statement, module, classes, nameOf)),
    exportsAll: program.body.flatMap((each) =>
      each.type === "ExportAllDeclaration" ? each.source.value : [],
    ),
    imports: program.body.flatMap((statement) => importOf(statement, module, /\.[cm]?jsx?$/.test(file))),
    side: (["client", "server"] as const).find((side) => directives.includes(`use ${side}`)),
  };
}

function surveyClass(model: ClassModel, nameOf: Namer): SurveyedClass {
  const { syntax, tag, isSealed, ownMethods, ownFields } = model;
  const { site, module } = syntax.template;
  const parents = syntax.parents.flatMap(({ range }) => {
    const { start, end } = sourceRange(syntax.template, range);
    const [root, ...path] = module.source
      .slice(start, end)
      .replace(/^\$\{|\}$|\s/g, "")
      .split(".");
    return extended(nameOf(site.scope, root!), path) ?? [];
  });
  return {
    name: classNameOf(model),
    tag,
    parents,
    isTopLevel: site.scope === module.scope,
    isAbstract: declaresAbstract(syntax),
    isSealed,
    methods: [...ownMethods].map(([name, method]) => [name, kindOf(method, model)]),
    fields: ownFields.map((field) => [field.syntax.name, isRequired(field)]),
  };
}

function kindOf(method: MethodModel, { calls }: ClassModel): SurveyedClass["methods"][number][1] {
  if (!method.receiver || method.isPrivate) return "function";
  if (method.isAbstract) return "abstract";
  const dispatches = method.syntax.receiverUses.some(
    (use) => use.call && use.keyword !== "super" && /^(dispatch|linked)$/.test(calls.get(use)?.kind ?? ""),
  );
  return dispatches ? "dispatching" : "plain";
}

function exportsOf(
  statement: Node,
  { scope }: Module,
  classes: readonly ClassModel[],
  nameOf: Namer,
): [string, Name][] {
  const entry = (exported: string, name: Name | undefined): [string, Name][] =>
    name === undefined ? [] : [[exported, name]];
  if (statement.type === "ExportDefaultDeclaration") {
    const { declaration } = statement;
    if (declaration.type === "Identifier") return entry("default", nameOf(scope, declaration.name));
    const index = classes.findIndex(({ syntax }) => syntax.template.site.range.start === declaration.start);
    return entry("default", index === -1 ? undefined : index);
  }
  if (statement.type !== "ExportNamedDeclaration") return [];
  const { declaration, source, specifiers } = statement;
  if (declaration?.type === "VariableDeclaration")
    return declaration.declarations.flatMap(({ id }) =>
      id.type === "Identifier" ? entry(id.name, nameOf(scope, id.name)) : [],
    );
  return specifiers.flatMap((specifier) => {
    const path = specifier.type === "ExportSpecifier" ? [spelling(specifier.local)] : [];
    return entry(
      spelling(specifier.exported),
      source ? { module: source.value, path } : nameOf(scope, path[0]!),
    );
  });
}

/** From a TypeScript file, a build drops each import of which no name is used as a value. */
function importOf(statement: Node, { scope }: Module, isJavaScript: boolean): Import[] {
  if (!("source" in statement) || statement.source?.type !== "StringLiteral") return [];
  const isValue = (node: Node): boolean =>
    !("importKind" in node && node.importKind === "type") &&
    !("exportKind" in node && node.exportKind === "type");
  const isUsed = (specifier: Node): boolean => {
    if (!isValue(specifier)) return false;
    if (statement.type !== "ImportDeclaration" || isJavaScript || !("local" in specifier)) return true;
    const declaration = scope.declarations.get(specifier.local.name);
    return declaration?.kind === "import" && declaration.escapes.size + declaration.members.size > 0;
  };
  const specifiers: readonly Node[] = ("specifiers" in statement && statement.specifiers) || [];
  const isKept = isValue(statement) && (specifiers.length === 0 || specifiers.some(isUsed));
  return [{ module: statement.source.value, range: rangeOf(statement), isKept }];
}
