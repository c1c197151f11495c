import type { Site } from "../../module/sites.ts";
import { failAt, sourceRange } from "../../parse/template.ts";
import { type InstanceSyntax, parseInstance } from "../../parse/typeclasses/instance.ts";
import type { TypeExpression } from "../../parse/typeclasses/type.ts";
import {
  argumentOf,
  checkDefinedBefore,
  checkTypeCount,
  type Definitions,
  useArgument,
  useReference,
} from "./definitions.ts";
import { checkDerived } from "./deriving.ts";
import { checkInstanceMethods } from "./instance-methods.ts";
import { decoratorOf, readMethods } from "./members.ts";
import type { InstanceBranch, InstanceModel } from "./models.ts";
import { checkOrphan } from "./orphan.ts";
import { isUndeclared, looksLikeVariable, modelType, partsOf, wordOf } from "./types.ts";

export function modelInstance(definitions: Definitions, site: Site): InstanceModel {
  const argument = argumentOf(site);
  const use = useArgument(definitions, site);
  const branches = site.templates.map((parts) =>
    modelBranch(definitions, parseInstance(definitions.module, site, parts)),
  );
  const isLocal = branches.some(({ syntax }) => syntax.header.clauses.has("local"));
  const model = { site, argument, use, branches, isLocal };
  for (const branch of branches) {
    const { template, header, headRange } = branch.syntax;
    const local = header.clauses.get("local");
    if (local && (branches.length > 1 || argument.string !== undefined))
      failAt(template, "local-impossible", local.range);
    checkTypeCount(use, branch.head.length, sourceRange(template, headRange));
    if (branch.isDerived) checkDerived(definitions, use, branch);
    else if (use.model) checkInstanceMethods(definitions, use.model, branch, isLocal);
  }
  if (!isLocal) checkOrphan(model);
  return model;
}

function modelBranch(definitions: Definitions, syntax: InstanceSyntax): InstanceBranch {
  const { template, header, constraints, members } = syntax;
  const variables = variablesOf(syntax);
  const head = syntax.head.map((type) => modelType(template, type, variables));
  for (const { declaration, range, name } of head.flatMap(partsOf)) {
    const definition = declaration && definitions.module.definitions.get(declaration);
    if (definition)
      checkDefinedBefore(template.site, definition, "type-defined-later", sourceRange(template, range), name);
  }
  const bound = head.flatMap(partsOf).flatMap(({ kind, name }) => (kind === "variable" ? [name] : []));

  const prerequisites = constraints.map(({ subject, reference }) => {
    const use = useReference(definitions, template, reference);
    const types = [...(subject ? [subject] : []), ...reference.args].map((type) =>
      modelType(template, type, variables),
    );
    for (const { kind, name, range } of types.flatMap(partsOf)) {
      if (kind === "variable" && !bound.includes(name)) failAt(template, "where-unbound", range, { name });
    }
    // `T: Subtype<T, Animal>` says the same as `T: Subtype<Animal>`.
    const isSpelledOut = subject && reference.args.length === use.model?.syntax.parameters.length;
    checkTypeCount(use, types.length - (isSpelledOut ? 1 : 0), sourceRange(template, reference.range));
    return { syntax: reference, use, types };
  });
  const subjects = prerequisites.flatMap(({ types }) =>
    types[0]!.kind === "variable" ? [types[0]!.name] : [],
  );
  const dictionaries = [...new Set(subjects)];

  const all = readMethods(template, members, ["samples"], dictionaries);
  const abstract = all.find(({ body }) => !body);
  if (abstract) failAt(template, "instance-abstract", abstract.nameRange, { name: abstract.name });
  const [samples, repeated] = all.filter((method) => decoratorOf(method) === "samples");
  if (repeated) failAt(template, "samples-repeated", repeated.nameRange);
  const methods = all.filter((method) => method !== samples);
  return {
    syntax,
    head,
    variables,
    prerequisites,
    dictionaries,
    methods,
    samples,
    isDerived: header.clauses.has("derived"),
  };
}

/** The declared parameters, and the names that mean nothing else and either look like one or have prerequisites. */
export function variablesOf({ template, parameters, head, constraints }: InstanceSyntax): string[] {
  const wordsIn = (type: TypeExpression): string[] => [wordOf(type) ?? [], ...type.args.map(wordsIn)].flat();
  const subjects = constraints.flatMap(({ subject }) => (subject ? (wordOf(subject) ?? []) : []));
  const found = [...head.flatMap(wordsIn).filter(looksLikeVariable), ...subjects];
  // `where B: Show` is about a variable even in a file that has a class called B.
  const isVariable = (name: string): boolean =>
    isUndeclared(template, name) || (looksLikeVariable(name) && subjects.includes(name));
  return [...new Set([...parameters, ...found.filter(isVariable)])];
}
