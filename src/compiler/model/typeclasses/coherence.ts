import { fail } from "../../diagnostics/error.ts";
import { contains, type Range } from "../../diagnostics/range.ts";
import { variableScope } from "../../module/scope.ts";
import type { Site } from "../../module/sites.ts";
import { sourceRange } from "../../parse/template.ts";
import { lineageOf } from "../classes/class-model.ts";
import { classOf, type Definitions } from "./definitions.ts";
import type { TypeClassModel, TypeClassUse } from "./models.ts";
import { ancestryOf, isCombination } from "./type-class.ts";
import { membersOf, partsOf, type TypeModel } from "./types.ts";

/** A global instance for one list of types. */
interface Registration {
  readonly site: Site;
  readonly use: TypeClassUse;
  readonly head: readonly TypeModel[];
  /** The variables that have prerequisites. */
  readonly constrained: readonly string[];
  readonly isDerived: boolean;
  readonly range: Range;
}

/** Built-in types that no other built-in type extends, and that extend only `Object`. */
const UNRELATED = [
  "number",
  "string",
  "boolean",
  "bigint",
  "symbol",
  "null",
  "undefined",
  "Array",
  "Map",
  "Set",
  "Date",
];

/** Refuses the duplicates and the missing superclass instances that one file shows. */
export function checkCoherence(definitions: Definitions): void {
  const registrations = definitions.module.sites.flatMap((site) => registrationsOf(definitions, site));
  const seen = new Map<string, Registration[]>();
  for (const registration of registrations) {
    const { site, use, range } = registration;
    if (!runsWithItsBlock(site)) continue;
    const key = keyOf(registration);
    const earlier = seen.get(key) ?? [];
    // The branches of one chain may repeat a type, but one `deriving` clause may not.
    const isRival = (other: Registration): boolean =>
      other.site.scope === site.scope && (other.site !== site || site.macro === "defclass");
    if (earlier.some(isRival) && isComparable(registration))
      fail("instance-duplicate", range, { typeclass: use.name });
    seen.set(key, [...earlier, registration]);
    if (registration.isDerived || registration.head.length > 1) continue;
    for (const { use: above, args } of use.model?.superclasses ?? []) {
      if (
        args.length === 0 &&
        above.model &&
        lacksInstance(definitions, above.model, registration, registrations)
      ) {
        const type = definitions.module.source.slice(range.start, range.end);
        fail("superclass-instance-missing", range, { typeclass: use.name, superclass: above.name, type });
      }
    }
  }
}

function runsWithItsBlock({ beginsStatement, statement }: Site): boolean {
  return beginsStatement || statement !== undefined;
}

function registrationsOf({ instances, derivings }: Definitions, site: Site): Registration[] {
  const instance = instances.get(site);
  if (!instance) {
    return (derivings.get(site) ?? []).map(({ use }) => {
      const { range } = use;
      const own: TypeModel = {
        kind: "named",
        name: site.variableName ?? "",
        range,
        args: [],
        declaration: site.variable,
      };
      return { site, use, head: [own], constrained: [], isDerived: true, range };
    });
  }
  if (instance.isLocal) return [];
  return instance.branches.flatMap(({ syntax, head: [first, ...others], dictionaries, isDerived }) =>
    (isDerived ? [first!] : membersOf(first!)).map((type) => ({
      site,
      use: instance.use,
      head: [type, ...others],
      constrained: dictionaries,
      isDerived,
      range: sourceRange(syntax.template, others.length > 0 ? syntax.headRange : type.range),
    })),
  );
}

/** The same text may mean two things where it is an expression. */
function isComparable({ site, use, head }: Registration): boolean {
  const isName = use.declaration !== undefined || site.argument?.string !== undefined;
  return (
    isName && head.flatMap(partsOf).every((part) => part.kind !== "named" || part.declaration !== undefined)
  );
}

function keyOf({ use, head, constrained }: Registration): string {
  const variables = head.flatMap(partsOf).flatMap(({ kind, name }) => (kind === "variable" ? [name] : []));
  const write = ({ kind, name, args }: TypeModel): string =>
    `${kind} ${kind === "variable" ? variables.indexOf(name) : name}(${args.map(write).join()})`;
  const marks = head.map(({ kind, name }) => kind === "variable" && constrained.includes(name));
  return `${use.name} ${head.map(write).join()} ${marks.join()}`;
}

/** True only when nothing can have given the superclass an instance for the type by then. */
function lacksInstance(
  definitions: Definitions,
  superclass: TypeClassModel,
  { site, head }: Registration,
  registrations: readonly Registration[],
): boolean {
  const { template, header, publicName } = superclass.syntax;
  const { variable, scope } = template.site;
  const hasOtherSources =
    publicName !== undefined ||
    header.clauses.has("structural") ||
    superclass.hooks.has("proof") ||
    isCombination(superclass);
  const names = namesOf(definitions, head[0]!);
  if (hasOtherSources || !names || variableScope(scope) !== variableScope(site.scope)) return false;
  const isHandedOn = [...variable!.escapes].some(
    (start) =>
      start !== variable!.range.start &&
      start < site.range.start &&
      !definitions.module.sites.some(({ range }) => contains(range, { start, end: start })),
  );
  const mayProvide = (other: Registration): boolean => {
    const { model } = other.use;
    const isSuperclass = model
      ? model === superclass || (other.isDerived && ancestryOf(model).has(superclass))
      : other.use.declaration?.kind !== "import";
    const mayRunEarlier =
      other.site.range.start < site.range.start ||
      variableScope(other.site.scope) !== variableScope(site.scope);
    if (!isSuperclass || !mayRunEarlier) return false;
    const provided = namesOf(definitions, other.head[0]!);
    return !provided || names.includes(provided[0]!);
  };
  return !isHandedOn && !registrations.some(mayProvide);
}

/** The type and its ancestors, when the file knows them all. */
function namesOf(definitions: Definitions, type: TypeModel): string[] | undefined {
  if (type.kind === "builtin") return UNRELATED.includes(type.name) ? [type.name] : undefined;
  const model = classOf(definitions, type);
  return model?.isComplete ? [...lineageOf(model)].map(({ tag }) => `class ${tag}`) : undefined;
}
