import type { ClassModel } from "../../../../compiler/model/classes/class-model.ts";
import type { TypeClassModel } from "../../../../compiler/model/typeclasses/models.ts";
import { builtInName, wordOf } from "../../../../compiler/model/typeclasses/types.ts";
import { isLibrary } from "../../../../compiler/module/imports.ts";
import { resolve } from "../../../../compiler/module/scope.ts";
import type { Site } from "../../../../compiler/module/sites.ts";
import type { Template } from "../../../../compiler/parse/template.ts";
import type { TypeExpression } from "../../../../compiler/parse/typeclasses/type.ts";
import { type Code, code, echo, quiet, quote } from "../code.ts";
import type { Context } from "../context.ts";
import type { References } from "../reference.ts";
import { constructorsAmong } from "./applications.ts";
import { methodsOf } from "./methods.ts";
import { isValue, LEFT_OUT } from "./types.ts";

/** A method of `ClassyConstructors`, without its name and the type classes that it serves. */
export interface Makers {
  readonly parameter?: Code;
  readonly makers: Code;
}

const ARGUMENTS = "classy$Args";

/** Only the compiler knows whether a type class of another file is one of constructors. The prelude has none. */
export function mayBeHigherKinded({ module, model }: Context, site: Site, name: string | undefined): boolean {
  const declaration = name === undefined ? undefined : resolve(site.scope, name);
  if (declaration?.kind === "import") return !isLibrary(declaration.detail);
  const definition = declaration && module.definitions.get(declaration);
  const known = definition && model?.typeClasses.get(definition);
  return !known || hasConstructors(known);
}

function hasConstructors({ syntax, superclasses }: TypeClassModel): boolean {
  return (
    constructorsAmong(syntax.template, methodsOf(syntax, undefined), syntax.parameters).length > 0 ||
    superclasses.some(({ use: { model, declaration } }) =>
      model ? hasConstructors(model) : !isLibrary(declaration?.detail),
    )
  );
}

/** The class of this file that the type names. */
export function classNamed(
  { module, model }: Context,
  site: Site,
  { operand }: TypeExpression,
): ClassModel | undefined {
  const declaration =
    operand?.root === undefined || operand.isDotted ? undefined : resolve(site.scope, operand.root);
  const definition = declaration && module.definitions.get(declaration);
  return definition && model?.classes.get(definition);
}

function argumentList(count: number): string {
  return Array.from({ length: count }, (_, index) => `${ARGUMENTS}[${count - index - 1}]`).join(", ");
}

/** For a type whose number of type arguments is known. A constructor takes at most three. */
export function makersOfGeneric(name: string, count: number): Makers {
  return { makers: `new () => ${name}<${argumentList(count)}>` };
}

/** Unset for a type that is sure to have no type parameter. */
export function makersOf(
  references: References,
  template: Template,
  type: TypeExpression,
): Makers | undefined {
  const { kind, operand, args, range } = type;
  if (kind === "array") {
    const before = template.text.slice(0, range.start);
    return makersOfGeneric(/\breadonly\s+$/.test(before) ? "ReadonlyArray" : "Array", 1);
  }
  if (kind === "tuple")
    return args.length > 0 ? { makers: `new () => [${argumentList(args.length)}]` } : undefined;
  if (!operand) return undefined;
  const word = wordOf(type);
  if (word !== undefined && !isValue(template, type) && builtInName(word) !== undefined) {
    if (word === "Record") return { makers: `new () => Record<string, ${argumentList(1)}>` };
    const count = LEFT_OUT.get(word)?.split(",").length;
    return count === undefined ? undefined : makersOfGeneric(word, count);
  }
  const known = classNamed(references.context, template.site, type);
  if (known && !known.syntax.header.clauses.has("<")) return undefined;
  return {
    parameter: code`maker: classy$Maker<typeof ${references.inTemplate(template, operand.range).entity}>`,
    makers: [3, 2, 1].map((count) => `typeof maker<${argumentList(count)}>`).join(", "),
  };
}

/** Makes a constructor known to the whole program, and returns its key. */
export function registerConstructor(context: Context, serves: Code, { parameter, makers }: Makers): string {
  const key = quote(`${context.moduleName}#${context.constructors.length + 1}`);
  context.constructors.push(echo(code`\n${key}(${parameter}): { serves: ${serves}; makers: [${makers}] };`));
  return key;
}

/** Refuses a type with no type parameter, where the type class wants a constructor. */
export function checkConstructor(typeClass: Code, position: number, key = "never"): Code {
  return code`\n0 satisfies classy$.Unless<classy$.ConstructorProblems<typeof ${typeClass}.__classy__, "${String(position)}", ${key}>>;`;
}

export function declareConstructors({ constructors }: Context): Code {
  return (
    constructors.length > 0 &&
    quiet(
      code`\ndeclare global { interface ClassyConstructors<${ARGUMENTS} extends any[]> {${constructors}\n} }`,
    )
  );
}
