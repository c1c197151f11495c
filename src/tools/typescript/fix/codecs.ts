// A `codec` refuses, as it is made, a class with a field that it could not check. This finds those beforehand.
import type { CallExpression, Node } from "@babel/types";
import { diagnose } from "../../../compiler/diagnostics/error.ts";
import type { Range } from "../../../compiler/diagnostics/range.ts";
import type { ClassModel } from "../../../compiler/model/classes/class-model.ts";
import { type Described, reachedParts } from "../../../compiler/model/typeclasses/described.ts";
import { partsOfWhole } from "../../../compiler/model/typeclasses/whole-type.ts";
import { isLibrary } from "../../../compiler/module/imports.ts";
import { type Declaration, resolve } from "../../../compiler/module/scope.ts";
import type { Site } from "../../../compiler/module/sites.ts";
import { forEachChild, rangeOf, unwrap } from "../../../compiler/module/tree.ts";
import { skipsOf } from "../../../compiler/parse/typeclasses/skips.ts";
import type { Report } from "../report.ts";
import { reportOf } from "../translate-reports.ts";
import { type Host, importedName, importNamed, importsOf, type Source, Sources } from "./sources.ts";

/** A definition, with the file that has it. */
interface Found {
  readonly source: Source;
  readonly site: Site;
}

type Unchecked = Record<"class" | "name" | "type", string>;

/** `files` are those with templates. Only a codec that is sure to throw is reported. */
export function checkCodecs(host: Host, files: readonly string[]): Report[] {
  const sources = new Sources(host);
  const all = files.flatMap((file) => sources.get(file) ?? []);
  // An instance that somebody wrote may read the field in any way, or not at all.
  const written = new Set(
    all.flatMap((source) =>
      [...source.model.instances.values()]
        .filter(({ use }) => isJson(source, use.declaration))
        .flatMap(({ branches }) => branches.filter(({ isDerived }) => !isDerived).flatMap(({ head }) => head))
        .map(({ declaration }) => definitionOf(sources, source, declaration)?.site),
    ),
  );
  return all.flatMap((source) =>
    codecCalls(source).flatMap(([range, site]) => {
      const parts = source.model.summons.get(site)!.types.flatMap(partsOfWhole);
      const found = uncheckedIn({ sources, written, seen: new Set() }, source, parts);
      return found ? [reportOf(source.file, diagnose("codec-unfollowed", range, found))] : [];
    }),
  );
}

/** Each call of `codec` on a `summon`, or on a constant that holds one. */
function codecCalls(source: Source): [Range, Site][] {
  const { module, summons } = source.model;
  const names = importsOf(source)
    .filter((each) => isLibrary(each.statement.source.value) && importedName(each) === "codec")
    .map(({ specifier }) => specifier.local.name);
  const calls: CallExpression[] = [];
  const visit = (node: Node): void => {
    if (
      node.type === "CallExpression" &&
      node.callee.type === "Identifier" &&
      names.includes(node.callee.name)
    )
      calls.push(node);
    forEachChild(node, visit);
  };
  if (names.length > 0) visit(source.program);

  return calls.flatMap(({ callee, arguments: [given, options] }): [Range, Site][] => {
    // `classes` may omit the field, or give it a reader of its own.
    const isPlain = (key: Node): boolean =>
      key.type === "ObjectProperty" && key.key.type === "Identifier" && key.key.name !== "classes";
    if (!given || (options && !(options.type === "ObjectExpression" && options.properties.every(isPlain))))
      return [];
    const instance = unwrap(given);
    const held = [...module.definitions].filter(
      ([{ name }]) => instance.type === "Identifier" && name === instance.name,
    );
    const site =
      module.sites.find(({ range }) => range.start === instance.start && range.end === instance.end) ??
      (held.length === 1 ? held[0]![1] : undefined);
    return site && summons.has(site) ? [[rangeOf(callee), site]] : [];
  });
}

interface Search {
  readonly sources: Sources;
  readonly written: ReadonlySet<Site | undefined>;
  readonly seen: Set<Site>;
}

/** The first such field of the classes that the types name. */
function uncheckedIn(search: Search, from: Source, parts: readonly Described[]): Unchecked | undefined {
  const { sources, seen } = search;
  // An operator such as `Omit` may leave the field out.
  if (parts.some(({ head }) => /^(Pick|Omit|keyof|index)$/.test(head))) return undefined;
  for (const { declaration } of parts) {
    const found = definitionOf(sources, from, declaration);
    if (!found || seen.has(found.site)) continue;
    seen.add(found.site);
    const { deftypes, classes } = found.source.model;
    const deftype = deftypes.get(found.site);
    if (deftype) {
      const unchecked = uncheckedIn(search, found.source, partsOfWhole(deftype.type));
      if (unchecked) return unchecked;
    }
    // Data may hold any of its descendants, and those of its own file are loaded with it.
    for (const model of classes.values()) {
      const lineage = lineageOf(sources, found.source, model!);
      const unchecked =
        lineage.some(({ site }) => site === found.site) && uncheckedField(search, model!, lineage);
      if (unchecked) return unchecked;
    }
  }
  return undefined;
}

function uncheckedField(search: Search, model: ClassModel, lineage: readonly Found[]): Unchecked | undefined {
  const derivings = lineage.flatMap(({ source, site }) =>
    source.model.derivings.get(site)!.filter(({ use, via }) => via ?? isJson(source, use.declaration)),
  );
  const isByFields = derivings.length > 0 && derivings.every(({ via }) => !via);
  if (model.isAbstract || !isByFields || lineage.some(({ site }) => search.written.has(site)))
    return undefined;

  const settled = new Set<string>();
  for (const { source, site } of lineage) {
    const owner = source.model.classes.get(site)!;
    const { types, description } = source.model.fieldTypes.get(owner) ?? {};
    for (const { syntax } of owner.ownFields) {
      const { name, annotation } = syntax;
      const isSkipped = skipsOf(owner.syntax.template, syntax).some(({ operand }) =>
        isJson(source, resolve(site.scope, operand.root ?? "")),
      );
      const type = annotation && (description?.fields.get(syntax) ?? types?.get(name));
      // A parent's annotation stands in for one that cannot be followed at all.
      const mayBeInherited =
        type?.head === "unfollowed" &&
        owner.parents.length > 0 &&
        lineage.some(
          (each) => each.site !== site && each.source.model.classes.get(each.site)!.fields.has(name),
        );
      const isChecked = type && !settled.has(name) && !isSkipped && !mayBeInherited;
      if (annotation ?? isSkipped) settled.add(name);
      const parts = isChecked ? reachedParts(description!.aliases, [type]) : [];
      const lost = parts.find(({ head }) => head === "unfollowed");
      const unchecked = lost
        ? { class: model.tag, name, type: lost.text }
        : uncheckedIn(search, source, parts);
      if (unchecked) return unchecked;
    }
  }
  return undefined;
}

/** The class and its ancestors, as far as the project has their sources. */
function lineageOf(sources: Sources, source: Source, model: ClassModel): Found[] {
  const lineage: Found[] = [{ source, site: model.syntax.template.site }];
  for (const each of lineage) {
    for (const { declaration } of each.source.model.classes.get(each.site)!.parents) {
      const parent = definitionOf(sources, each.source, declaration);
      if (parent?.site.macro === "defclass" && !lineage.some(({ site }) => site === parent.site))
        lineage.push(parent);
    }
  }
  return lineage;
}

function definitionOf(
  sources: Sources,
  from: Source,
  declaration: Declaration | undefined,
): Found | undefined {
  const origin = declaration?.kind === "import" ? sources.meaningAt(from, declaration.range) : undefined;
  const source = origin ? (origin.file.endsWith(".d.ts") ? undefined : sources.get(origin.file)) : from;
  const own = origin ? source?.model.module.scope.declarations.get(origin.name) : declaration;
  const site = own && source?.model.module.definitions.get(own);
  return site && (site.macro === "defclass" || site.macro === "deftype")
    ? { source: source!, site }
    : undefined;
}

function isJson(source: Source, declaration: Declaration | undefined): boolean {
  const imported = isLibrary(declaration?.detail) && importNamed(source, declaration!.name);
  return Boolean(imported && importedName(imported) === "Json");
}
