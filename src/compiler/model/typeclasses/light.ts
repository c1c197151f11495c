// Five type classes of the prelude need no resolver for their usual uses. Where a file has no other, it imports a
// light form of the type class, so that a bundle holds only what those uses need.
import type { Module } from "../../module/module.ts";
import type { PreludeImport } from "../../module/prelude-imports.ts";
import { type Declaration, resolve } from "../../module/scope.ts";
import { skipsOf } from "../../parse/typeclasses/skips.ts";
import type { Definitions } from "./definitions.ts";
import type { Deriving, InstanceModel, TypeClassUse } from "./models.ts";

export interface LightImport extends PreludeImport {
  /** What to import in its place, such as `Eq$byValue`. */
  readonly light: string;
}

/** For each, the methods that an instance must give, and those that it may. */
const METHODS = new Map([
  ["Eq", [["equal"], ["notEqual"]]],
  ["Ord", [["compare"], ["min", "max"]]],
  ["Hash", [["hash"], []]],
  ["Show", [["show"], []]],
  ["Json", [["encode", "decode"], []]],
]);

export const LIGHT_TYPE_CLASSES = [...METHODS.keys()];

export type LightImports = ReadonlyMap<Declaration | undefined, LightImport>;

export function modelLightImports(definitions: Definitions): LightImports {
  const lights = new Map<Declaration, LightImport>();
  for (const preludeImport of definitions.module.hasEval ? [] : definitions.module.preludeImports) {
    const declaration = resolve(definitions.module.scope, preludeImport.local);
    const form =
      declaration?.kind === "import" && lightFormOf(definitions, declaration, preludeImport.imported);
    if (form) lights.set(declaration, { ...preludeImport, light: `${preludeImport.imported}$${form}` });
  }
  return lights;
}

/** Nothing, unless every use of the name is one that is counted here. */
function lightFormOf(definitions: Definitions, declaration: Declaration, name: string): string | undefined {
  const { module, classes, derivings, summons, instances } = definitions;
  const [needed, optional] = METHODS.get(name) ?? [];
  if (!needed || !optional) return undefined;
  const isIt = ({ use }: { use: TypeClassUse }): boolean => use.declaration === declaration;
  const marks = [...derivings.values()]
    .filter((items) => onlyMarks(module, items))
    .flat()
    .filter(isIt);
  const skips = [...classes.values()].flatMap((model) => {
    const { template, members } = model!.syntax;
    return members
      .flatMap((member) => skipsOf(template, member))
      .filter(
        ({ operand }) =>
          !operand.isDotted && resolve(template.site.scope, operand.root ?? "") === declaration,
      );
  });
  const asked = [...summons.values()].filter((summon) => isIt(summon) && summon.types.length === 1);
  const written = [...instances.values()].filter(
    (each) => isIt(each) && isForOneClass(module, each, needed, optional),
  );

  const methods = [
    ...needed,
    ...optional,
    ...(name === "Ord" || name === "Hash" ? ["equal", "notEqual"] : []),
  ];
  const { escapes, members } = declaration;
  if (escapes.size !== marks.length + skips.length + asked.length + written.length) return undefined;
  if (![...members].every((member) => methods.includes(member))) return undefined;
  if (written.length > 0) return "withInstances";
  if (asked.length > 0) return "byType";
  if (members.size > 0) return "byValue";
  return escapes.size > 0 ? "mark" : undefined;
}

/** Whether a `deriving` clause names only those five, and so has nothing to do but mark its class. */
export function onlyMarks({ preludeImports, scope }: Module, items: readonly Deriving[]): boolean {
  return items.every(
    ({ use, via }) =>
      !via &&
      preludeImports.some(
        ({ imported, local }) => METHODS.has(imported) && resolve(scope, local) === use.declaration,
      ),
  );
}

/** An instance for a class of this file that has the right methods, and no clause that the resolver would read. */
function isForOneClass(
  module: Module,
  { branches, isLocal }: InstanceModel,
  needed: readonly string[],
  optional: readonly string[],
): boolean {
  const { syntax, head, prerequisites, methods, samples } = branches[0]!;
  const { declaration, args } = head[0]!;
  const names = methods.map(({ name }) => name);
  return (
    !isLocal &&
    branches.length === 1 &&
    head.length === 1 &&
    declaration !== undefined &&
    module.definitions.get(declaration)?.macro === "defclass" &&
    args.length + prerequisites.length === 0 &&
    !samples &&
    !syntax.header.clauses.has("lawless") &&
    needed.every((name) => names.includes(name)) &&
    names.every((name) => needed.includes(name) || optional.includes(name))
  );
}
