import { variablesOf } from "../../../../compiler/model/typeclasses/instance.ts";
import { wordOf } from "../../../../compiler/model/typeclasses/types.ts";
import { sourceRange, textOf } from "../../../../compiler/parse/template.ts";
import type { Constraint } from "../../../../compiler/parse/typeclasses/clauses.ts";
import type { InstanceSyntax } from "../../../../compiler/parse/typeclasses/instance.ts";
import type { TypeExpression } from "../../../../compiler/parse/typeclasses/type.ts";
import { anchored, angled, type Code, code, echo, join, quiet, quote, union } from "../code.ts";
import type { TypedSite } from "../context.ts";
import type { Placement } from "../placement.ts";
import { probe } from "../probe.ts";
import { labelOf, type References } from "../reference.ts";
import { typeParametersOf } from "../type-parameters.ts";
import { checkApplications } from "./applications.ts";
import { checkIso } from "./conversions.ts";
import {
  checkConstructor,
  classNamed,
  makersOf,
  mayBeHigherKinded,
  registerConstructor,
} from "./constructors.ts";
import { checkAllFields } from "./derived-fields.ts";
import { methodsOf, objectLiteral } from "./methods.ts";
import { ASKED, idsIn, isGlobal, register } from "./registry.ts";
import { isValue, membersOf, partsOf, typesOf, type Variables } from "./types.ts";

/** One template of a `definst`. */
interface Branch {
  readonly references: References;
  readonly syntax: InstanceSyntax;
  readonly variables: readonly string[];
  /** Unset for an optional instance, whose type class is only a name. */
  readonly typeClass?: Code;
}

/** Quiet, since it is an optional peer. */
const FAST_CHECK = quiet('classy$.as<typeof import("fast-check")>()');

export function typedInstance(
  references: References,
  chain: readonly InstanceSyntax[],
  placement: Placement,
): TypedSite {
  const { context } = references;
  const { site } = chain[0]!.template;
  const typeClass = site.argument!.string === undefined ? references.argument().entity : undefined;
  const branches = chain.map((syntax): Branch => ({
    references,
    syntax,
    typeClass,
    variables: variablesOf(syntax),
  }));
  const macro = context.copyText(site.nameRange);
  const isLocal = chain.some(({ header }) => header.clauses.has("local"));
  return {
    expression: isLocal
      ? code`classy$.value(${macro}, ${quiet(echo(instanceOf(branches[0]!, "any")))})`
      : code`classy$.as<void>(${macro})`,
    statements: branches.map((branch) => [
      checkBodies(branch),
      checkCompleteness(branch, isLocal),
      !isLocal && [registerBranch(branch, placement), markOwners(branch)],
      checkApplications(branch.syntax.template, branch.syntax.members, branch.syntax.parameters),
      checkDerived(branch),
      listConstructors(branch, placement, isLocal),
      probeMethods(branch),
    ]),
  };
}

function types(
  { references, syntax, variables }: Branch,
  list: readonly TypeExpression[],
  as: Variables["as"],
): Code {
  return typesOf(references, syntax.template, list, { names: variables, as });
}

function instanceOf(branch: Branch, as: Variables["as"]): Code {
  const { typeClass, syntax } = branch;
  const head = types(branch, syntax.head, as);
  const { range } = syntax.template.site.argument!;
  const values = { name: labelOf(branch.references.context, range) };
  const instance = typeClass
    ? code`${typeClass}${anchored(range, ".__classy__.instance", { code: "not-a-typeclass", values })}<${head}>()`
    : code`classy$.optional<[${head}]>()`;
  return anchored(sourceRange(syntax.template, syntax.headRange), instance);
}

/** The subject, then the type arguments. `T: Subtype<T, Animal>` says the same as `T: Subtype<Animal>`. */
function typesIn(
  { syntax: { template } }: Branch,
  { subject, reference: { args } }: Constraint,
): TypeExpression[] {
  const isSpelledOut =
    subject && args.length > 1 && textOf(template, args[0]!.range) === textOf(template, subject.range);
  return subject && !isSpelledOut ? [subject, ...args] : [...args];
}

function checkBodies(branch: Branch): Code {
  const { references, syntax, variables } = branch;
  const { context } = references;
  const prerequisites = syntax.constraints.map((constraint) => {
    const { entity, range } = references.inTemplate(syntax.template, constraint.reference.operand.range);
    const list = typesIn(branch, constraint);
    const instance = anchored(
      range,
      code`${entity}.__classy__.instance<${types(branch, list, "written")}>()`,
    );
    return { subject: list[0] && wordOf(list[0]), instance };
  });
  const dictionaries = variables.map((name) => {
    const instances = prerequisites.filter(({ subject }) => subject === name).map(({ instance }) => instance);
    return instances.length > 0 && code` const ${name} = classy$.merge(${join(instances, ", ")});`;
  });
  const others = prerequisites.filter(({ subject }) => !variables.includes(subject ?? ""));
  const samples = methodsOf(syntax, "samples");
  return code`
void function ${angled(declareVariables(branch))}() {${keysOf(branch).map((name) => ` type ${name} = string;`)}${dictionaries}${others.map(({ instance }) => code` void ${instance};`)}
classy$.implement(${instanceOf(branch, "written")})(${objectLiteral(context, syntax, methodsOf(syntax, undefined))});${
    samples.length > 0 &&
    code`\nclassy$.samples(${echo(instanceOf(branch, "written"))}, ${FAST_CHECK}, ${objectLiteral(context, syntax, samples)});`
  }\n};`;
}

function probeMethods({ references, syntax, typeClass }: Branch): Code {
  if (!typeClass) return undefined;
  const of = echo(code`typeof ${typeClass}.__classy__`);
  const instance = code`globalThis.ReturnType<${of}.instance>`;
  return probe(references.context, syntax.template, "overridable", instance, code`(${of})["own"]`);
}

/** The variables that stand for the keys of a record, which are always strings. */
function keysOf({ syntax, variables }: Branch): string[] {
  const records = syntax.head.flatMap(partsOf).filter((part) => wordOf(part) === "Record");
  return variables.filter((name) => records.some(({ args: [key] }) => key && wordOf(key) === name));
}

/** A variable has the bound that its clause or a `Subtype` prerequisite gives it. */
function declareVariables(branch: Branch): Code[] {
  const { references, syntax, variables } = branch;
  const declared = typeParametersOf(references.context, syntax.template, syntax.header);
  const open = variables.filter((name) => !keysOf(branch).includes(name));
  return open.map((name) => {
    const written = declared.find((parameter) => parameter.name === name);
    if (written) return written.whole;
    const [, bound] =
      syntax.constraints
        .filter(({ reference }) => /^(Strict)?Subtype$/.test(reference.operand.root ?? ""))
        .map((constraint) => typesIn(branch, constraint))
        .find(([subject]) => subject && wordOf(subject) === name) ?? [];
    return bound ? code`${name} extends ${echo(types(branch, [bound], "written"))}` : name;
  });
}

/** No method is missing or belongs to a superclass, those of a classy class fit, and the superclasses have instances. */
function checkCompleteness(branch: Branch, isLocal: boolean): Code {
  const { references, syntax, typeClass } = branch;
  const { template, header, head } = syntax;
  if (!typeClass) return undefined;
  if (header.clauses.has("derived")) return checkIso(references, syntax, typeClass, branch.variables);
  const of = code`typeof ${typeClass}.__classy__`;
  const given = union(methodsOf(syntax, undefined).map(({ name }) => quote(name)));
  const methods = membersOf(head[0]!).map((member) => {
    const owner = isValue(template, member) && references.inTemplate(template, member.operand!.range);
    const type = owner ? code`typeof ${owner.entity}` : "never";
    const instance = code`${typeClass}.__classy__.instance<${types(branch, [member, ...head.slice(1)], "any")}>()`;
    const supplied =
      owner &&
      code`\nclassy$.supply(${quiet(instance)}, classy$.as<${given}>()).methods = classy$.as<classy$.Supplied<${type}, ${of}>>();`;
    const range = sourceRange(template, member.range);
    return [
      anchored(
        range,
        code`\n0 satisfies classy$.Unless<classy$.MethodProblems<${of}, ${given}, ${type}, ${String(isLocal)}>>;`,
      ),
      owner &&
        anchored(range, supplied, { code: "supplied-method-incompatible", values: { class: owner.label } }),
    ];
  });
  const superclasses = code`\n0 satisfies classy$.Unless<classy$.SuperclassProblems<${of}, [${types(branch, head, "any")}]>>;`;
  return echo([methods, !isLocal && anchored(sourceRange(template, syntax.headRange), superclasses)]);
}

function checkDerived(branch: Branch): Code {
  const { references, syntax, typeClass } = branch;
  const { context } = references;
  const { template, header, head } = syntax;
  const type = head[0]!;
  if (!typeClass || !header.clauses.has("derived") || !isValue(template, type)) return undefined;
  const { entity, label, range } = references.inTemplate(template, type.operand!.range);
  const value = quiet(echo(code`classy$.FieldsOf<typeof ${entity}>`));
  const skipped = quiet(echo(code`classy$.SkippedIn<typeof ${entity}>`));
  const of = echo(code`typeof ${typeClass}.__classy__`);
  const check = checkAllFields(
    context,
    template.site,
    of,
    { value, skipped },
    classNamed(context, template.site, type),
  );
  return anchored(range, check, { values: { class: label } });
}

/** Names the link of each class that an instance is for, where the check of a whole project can ask for its lineage. */
function markOwners({ references, syntax: { template, head } }: Branch): Code {
  return head.flatMap(membersOf).map((member) => {
    if (!isValue(template, member)) return undefined;
    const { entity, label, range: written } = references.inTemplate(template, member.operand!.range);
    const range = { ...written };
    references.context.definitions.push({ kind: "instance", tag: label, range, isNamed: false });
    return echo(
      quiet(
        code`\nvoid (null! as typeof ${entity} & { __classy__: unknown }).${anchored(range, "__classy__")};`,
      ),
    );
  });
}

function idsOf({ syntax, typeClass }: Branch, member: "id" | "lineage"): Code {
  return typeClass ? idsIn(typeClass, member) : quote(syntax.template.site.argument!.string!);
}

function servedBy(branch: Branch): Code {
  return idsOf(branch, branch.syntax.header.clauses.has("derived") ? "lineage" : "id");
}

/** Lists each type of the head that may be a constructor, and checks that it is one if it has to be. */
function listConstructors(branch: Branch, { isTopLevel }: Placement, isLocal: boolean): Code {
  const { references, syntax, typeClass } = branch;
  const { context } = references;
  const { template, head } = syntax;
  const { site } = template;
  const { name } = site.argument!;
  if (!mayBeHigherKinded(context, site, name)) return undefined;
  const isListed = !isLocal && (isTopLevel || !typeClass || isGlobal(context, site, name));
  return head.map((type, position) =>
    membersOf(type).map((member) => {
      if (branch.variables.includes(wordOf(member) ?? "")) return undefined;
      if (!isTopLevel && member.operand && !isGlobal(context, site, member.operand.root)) return undefined;
      const makers = makersOf(references, template, member);
      const key = makers && registerConstructor(context, isListed ? servedBy(branch) : "never", makers);
      const check = typeClass && checkConstructor(echo(typeClass), position, key);
      const range = sourceRange(template, member.range);
      return anchored(range, check, { values: { type: labelOf(context, range) } });
    }),
  );
}

function registerBranch(branch: Branch, { isTopLevel }: Placement): Code {
  const { references, syntax, typeClass } = branch;
  const { context } = references;
  const { template, head, constraints } = syntax;
  const { site } = template;
  const argument = site.argument!;
  const named = [...head, ...constraints.flatMap((each) => typesIn(branch, each))].flatMap(partsOf);
  const operands = [
    ...named.flatMap(({ operand }) => operand ?? []),
    ...constraints.map(({ reference }) => reference.operand),
  ];
  if (typeClass && !isTopLevel && !isGlobal(context, site, argument.name)) return undefined;

  const serves = servedBy(branch);
  // A type that is local to a function cannot be named here, so any type may be the one.
  if (!isTopLevel && !operands.every(({ root }) => isGlobal(context, site, root))) {
    return register(context, site, site.nameRange, { serves, head: "[]", needs: "[]" });
  }

  const needs = constraints.map((constraint) => {
    const { entity } = references.inTemplate(template, constraint.reference.operand.range);
    return code`[typeof ${entity}.__classy__, [${types(branch, typesIn(branch, constraint), "written")}]]`;
  });
  const heads = head.length === 1 ? membersOf(head[0]!).map((each) => [each]) : [head];
  return heads.map((list) => {
    const type = list.map(({ range }) => labelOf(context, sourceRange(template, range))).join(", ");
    const missing = branch.variables.filter(
      (name) => !list.flatMap(partsOf).some((part) => wordOf(part) === name),
    );
    const asked = code`[${ASKED}${missing.map(() => ", any")}] extends [[${types(branch, list, "infer")}]${missing.map((name) => `, infer ${name}`)}]`;
    return register(context, site, sourceRange(template, list[0]!.range), {
      serves,
      head: code`[${types(branch, list, "any")}]`,
      needs: code`${asked} ? [${join(needs, ", ")}] : never`,
      isRecord: list.length === 1 && wordOf(list[0]!) === "Record",
      claim: isTopLevel
        ? {
            id: idsOf(branch, "id"),
            typeclass: labelOf(context, argument.range),
            type: claimOf(branch, type),
          }
        : undefined,
    });
  });
}

/** One spelling for the ways to write a type: `Array<U>` and `T[]` are both `T[]`. */
function claimOf({ variables }: Branch, type: string): string {
  return type
    .replace(/[\w$]+/g, (word) => (variables.includes(word) ? "T" : word))
    .replace(/^Array<([\w$]+)>$/, "$1[]")
    .replaceAll("'", '"');
}
