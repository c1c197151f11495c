import { wordOf } from "../../../../compiler/model/typeclasses/types.ts";
import type { Method } from "../../../../compiler/parse/members.ts";
import { sourceRange } from "../../../../compiler/parse/template.ts";
import type { Reference } from "../../../../compiler/parse/typeclasses/clauses.ts";
import type { TypeClassSyntax } from "../../../../compiler/parse/typeclasses/type-class.ts";
import { anchored, angled, type Code, code, echo, join, quiet, quote, union } from "../code.ts";
import type { Context, TypedSite } from "../context.ts";
import { firstWins, omit } from "../merge.ts";
import { assertion, nameDefinition, type Names } from "../names.ts";
import type { Placement } from "../placement.ts";
import { type References, typeQuery } from "../reference.ts";
import { spell, type TypeParameter, typeParametersOf } from "../type-parameters.ts";
import { checkApplications, constructorsAmong } from "./applications.ts";
import { declareByValue } from "./by-value.ts";
import { mayBeHigherKinded } from "./constructors.ts";
import { fieldUseOf } from "./derived-fields.ts";
import { typeHigherKinds } from "./higher-kinds.ts";
import { annotate, copyMember, impliedType, methodsOf, objectLiteral } from "./methods.ts";
import { isBuilder } from "./skips.ts";
import { partsOf, typeOf, typesOf } from "./types.ts";

interface Superclass {
  readonly object: Code;
  readonly link: Code;
  readonly instance: Code;
  readonly filling: Code;
  readonly mayBeHigher: boolean;
}

const DEFAULT_PARAMETER: TypeParameter = { name: "T", whole: "T", bounded: "T" };

export function typedTypeClass(
  references: References,
  syntax: TypeClassSyntax,
  placement: Placement,
): TypedSite {
  const { context } = references;
  const { template, header, publicName } = syntax;
  const { site } = template;
  const names = nameDefinition(context, site, placement, syntax.name);
  const { stem, visibility } = names;
  const written = typeParametersOf(context, template, header);
  const parameters = written.length > 0 ? written : [DEFAULT_PARAMETER];
  const { declared, repeated, applied } = spell(parameters);
  const superclasses = syntax.superclasses.map((reference) => typeSuperclass(references, syntax, reference));
  const methods = methodsOf(syntax, undefined);
  const replaced = methods.map(({ name }) => quote(name));
  const instance = [names.type, applied];

  if (publicName !== undefined) {
    const type = placement.isTopLevel ? `${stem}$Class` : undefined;
    context.definitions.push({
      kind: "type class",
      tag: publicName,
      range: site.nameRange,
      isNamed: true,
      type,
    });
  }

  const constructors = constructorsAmong(template, methods, syntax.parameters);
  const higher = typeHigherKinds({
    context,
    syntax,
    stem,
    parameters,
    constructors,
    id: idOf(context, syntax, stem),
    inherited: superclasses.filter(({ mayBeHigher }) => mayBeHigher).map(({ instance }) => instance),
  });
  const own = methods.map((method) => {
    const called = higher.called.get(method);
    const edits = annotate(method, (index) => impliedType(method, syntax.parameters, index));
    return [called, (!called || method.body) && copyMember(context, syntax, method, edits)];
  });
  const inherited = omit(firstWins(superclasses.map(({ instance }) => instance)), [
    '"__classy__"',
    ...replaced,
  ]);
  const statics = methodsOf(syntax, "static");
  const objects = omit(firstWins(superclasses.map(({ object }) => object)), [
    '"__classy__"',
    ...replaced,
    ...statics.map(({ name }) => quote(name)),
  ]);
  const bases = [
    ...(superclasses.length > 0 ? [objects] : []),
    ...(statics.length > 0 ? [`${stem}$Statics`] : []),
  ];
  // The parameters of a proof occur in no method, and are not unused for that.
  const used = `\ndeclare private readonly parameters$: [${syntax.parameters.join(", ")}];`;
  // With several parameters it would keep an instance from passing for one of a superclass.
  const served = parameters.length === 1 && `; for?(type: ${syntax.parameters[0]}): void`;
  const all = code`${stem}$Methods${applied}`;
  return {
    expression: assertion(context, site, `${stem}$Class`),
    statements: [
      code`\nabstract class ${stem}$Methods${declared} {${used}${own}\n}`,
      superclasses.length > 0 && code`\ninterface ${stem}$Methods${repeated} extends ${inherited} {}`,
      // Mapped, because a spread leaves out what a class declares as a method.
      code`\n${names.heading}${repeated} extends ${omit(all, [])} { readonly __classy__?: { operators: ${stem}$Link["operators"]${served}${higher.member} } }`,
      higher.declarations,
      quiet(declareLink(context, syntax, names, parameters, constructors, superclasses, placement)),
      statics.length > 0 &&
        code`\nabstract class ${stem}$Statics {${statics.map((method) => copyMember(context, syntax, method))}\n}`,
      checkStatics(syntax, superclasses),
      code`\n${visibility}interface ${stem}$Class ${bases.length > 0 && quiet(code`extends ${join(bases, ", ")} `)}{`,
      declareByValue({ context, syntax, parameters, constructors, link: `${stem}$Link`, instance }),
      `\nreadonly __classy__: ${stem}$Link;\n}`,
      checkApplications(template, syntax.members, syntax.parameters),
      checkLawsAndHooks(context, syntax, names, parameters, constructors),
    ],
  };
}

function typeSuperclass(
  references: References,
  syntax: TypeClassSyntax,
  { operand, args }: Reference,
): Superclass {
  const { template, parameters } = syntax;
  const { entity, range } = references.inTemplate(template, operand.range);
  const variables = { names: parameters, as: "written" } as const;
  const link = typeQuery([echo(entity), ".__classy__"]);
  const applied =
    args.length > 0
      ? code`instance<${typesOf(references, template, args, variables)}>`
      : `leading<${parameters.join(", ")}>`;
  const filling = args.map((argument) => {
    const position = parameters.indexOf(wordOf(argument) ?? "");
    if (position !== -1) return quote(String(position));
    const isFixed = !partsOf(argument).some((part) => parameters.includes(wordOf(part) ?? ""));
    return code`[${isFixed ? echo(typeOf(references, template, argument)) : "unknown"}]`;
  });
  return {
    object: typeQuery(echo(entity)),
    link,
    mayBeHigher: mayBeHigherKinded(references.context, template.site, operand.root),
    instance: anchored(range, code`globalThis.ReturnType<${typeQuery([entity, ".__classy__.", applied])}>`),
    filling: args.length > 0 ? code`[${join(filling, ", ")}]` : code`${link}["positions"]`,
  };
}

/** The build has compared them with the methods of the superclasses in this file. */
function checkStatics(syntax: TypeClassSyntax, superclasses: readonly Superclass[]): Code {
  const links = union(superclasses.map(({ link }) => link));
  return (superclasses.length > 0 ? methodsOf(syntax, "static") : []).map(({ name, nameRange }) =>
    anchored(
      sourceRange(syntax.template, nameRange),
      code`\n0 satisfies classy$.Unless<classy$.HiddenMethodProblems<${quiet(links)}, ${quote(name)}>>;`,
      { values: { name, typeclass: syntax.name } },
    ),
  );
}

function idOf({ moduleName }: Context, { publicName }: TypeClassSyntax, stem: string): string {
  return quote(publicName ?? `${moduleName}#${stem}`);
}

/** What other files learn of the type class. `classy$.Link` in checks/ describes it. */
function declareLink(
  context: Context,
  syntax: TypeClassSyntax,
  { stem, type, visibility }: Names,
  parameters: readonly TypeParameter[],
  constructors: readonly string[],
  superclasses: readonly Superclass[],
  { isTopLevel }: Placement,
): Code {
  const { bounded, applied } = spell(parameters);
  const methods = methodsOf(syntax, undefined);
  const namesOf = (list: readonly Method[]): Code => union([...new Set(list.map(({ name }) => quote(name)))]);
  const abstract = methods.filter(({ modifiers }) => modifiers.includes("abstract"));
  const isProof = methodsOf(syntax, "derive").some(({ name }) => name === "proof");
  const isCombination = superclasses.length > 0 && abstract.length + syntax.minimal.length === 0 && !isProof;
  const id = idOf(context, syntax, stem);
  const above = (member: string): Code[] => superclasses.map(({ link }) => code`${link}[${quote(member)}]`);
  const operators = methods.flatMap(({ name, parameters, decorators: [operator] }) => {
    if (operator?.argument === undefined) return [];
    return [`${quote((parameters.length === 1 ? "prefix " : "") + operator.argument)}: ${quote(name)};`];
  });
  // A subclass that names no type arguments passes all its own, however few this type class takes.
  const padded = angled([
    ...parameters.map(({ bounded }) => bounded),
    "_1 = unknown, _2 = unknown, _3 = unknown",
  ]);
  return code`
${visibility}interface ${stem}$Link {
  instance${bounded}(): ${type}${applied};
  leading${padded}(): ${type}${applied};
  id: ${id};
  lineage: ${union([id, ...above("lineage")])};
  name: ${quote(syntax.name)};
  isLocal: ${String(!isTopLevel)};
  isCombination: ${String(isCombination)};
  isProof: ${String(isProof)};
  isStructural: ${String(syntax.header.clauses.has("structural"))};
  isBuilder: ${String(isBuilder(context, syntax))};
  splitsTuples: ${String(methodsOf(syntax, "derive").some(({ name }) => name === "tuple"))};
  positions: [${parameters.map((_, index) => quote(String(index))).join(", ")}];
  constructors: ${union(constructors.map((name) => quote(String(syntax.parameters.indexOf(name)))))};
  fieldUse: ${quote(fieldUseOf(context, syntax))};
  superclasses: ${union(superclasses.map(({ link, filling }) => code`[${link}, ${filling}]`))};
  own: ${namesOf(methods)};
  inherited: ${union([...above("own"), ...above("inherited")])};
  statics: ${union([namesOf(methodsOf(syntax, "static")), ...superclasses.map(({ link }) => code`classy$Member<${link}, "statics", never>`)])};
  abstract: ${namesOf(abstract)};
  minimal: ${union(syntax.minimal.map((tokens) => `[${tokens.map(({ text }) => quote(text)).join(", ")}]`))};
  operators: ${join([`{ ${operators.join(" ")} }`, ...above("operators")], " & ")};
}`;
}

function checkLawsAndHooks(
  context: Context,
  syntax: TypeClassSyntax,
  { type }: Names,
  parameters: readonly TypeParameter[],
  constructors: readonly string[],
): Code {
  const { bounded, applied } = spell(parameters);
  const [laws, hooks] = [methodsOf(syntax, "law"), methodsOf(syntax, "derive")];
  if (laws.length + hooks.length === 0) return undefined;
  const lawTypes = (law: Method): ReturnType<typeof annotate> =>
    annotate(law, (index) => syntax.parameters[index] ?? syntax.parameters[0]);
  // A hook works on values of types that it learns when it runs.
  const typesFor = (value: string): string[] =>
    syntax.parameters.map((name) => (constructors.includes(name) ? `classy$.Always<${value}>` : "any"));
  const types = typesFor("{ readonly [field: string]: unknown }");
  const aliases = syntax.parameters.map((name, index) => `type ${name} = ${types[index]};`).join(" ");
  const layer = constructors.length > 0 && quiet(`, ${type}<${typesFor("unknown").join(", ")}>`);
  return code`
void function ${bounded}() { classy$.laws<${type}${applied}>(${objectLiteral(context, syntax, laws, lawTypes)}); };
void function () { ${aliases} classy$.hooks<${type}${applied}${layer}>(${objectLiteral(context, syntax, hooks)}); };`;
}
