import type { Program } from "@babel/types";
import { fail } from "../diagnostics/error.ts";
import type { Range } from "../diagnostics/range.ts";
import { type Format, readFormat } from "./format.ts";
import { connectHoles, type ContextUse, readContextUse } from "./holes.ts";
import { isLibrary, type MacroImport, readMacroImport, requiredModule } from "./imports.ts";
import { type PreludeImport, readPreludeImports } from "./prelude-imports.ts";
import { type Declaration, newScope, resolve, type Scope } from "./scope.ts";
import { type Macro, MACROS, readSite, type Site } from "./sites.ts";
import { accessedName, rangeOf } from "./tree.ts";
import { readTypeDeclarations, type TypeDeclaration } from "./type-declarations.ts";
import { outermost, type Path, type Reference, walk } from "./walk.ts";

/** All that the later phases know of a file. */
export interface Module {
  readonly source: string;
  readonly scope: Scope;
  readonly imports: readonly MacroImport[];
  readonly preludeImports: readonly PreludeImport[];
  /** What each name imported from the package was called there. */
  readonly macros: ReadonlyMap<Declaration, string>;
  /** In source order, so a site comes before those in its holes. */
  readonly sites: readonly Site[];
  /** The site that each constant holds. */
  readonly definitions: ReadonlyMap<Declaration, Site>;
  /** Each name that the code outside templates reads. For the warnings, which the Rust twin does not give. */
  readonly references: readonly Reference[];
  readonly types: readonly TypeDeclaration[];
  /** Begins the names of helpers and of holes' placeholders. It occurs nowhere in the source. */
  readonly prefix: string;
  /** Whether it calls `eval`, which may use any name in ways that we cannot see. */
  readonly hasEval: boolean;
  readonly format: Format;
  /** Whether it loads the prelude or `reflect` with `require`. */
  readonly requiresLibrary: boolean;
}

/** What is done with a name where it is used. */
export interface Usage {
  /** Set for `name.member`, with the range of that access, and the `next` of `name.member.next`. */
  readonly member?: { readonly name: string; readonly range: Range; readonly next?: string };
  readonly isConstructed: boolean;
}

export function readModule(source: string, program: Program): Module {
  const scope = newScope(undefined, true);
  const imports: MacroImport[] = [];
  const contextUses: ContextUse[] = [];
  const types: TypeDeclaration[] = [];
  let requiresLibrary = false;
  const references = walk(program, scope, (path) => {
    requiresLibrary ||= isLibrary(requiredModule(path.node));
    const macroImport = readMacroImport(path);
    if (macroImport) imports.push(macroImport);
    for (const type of readTypeDeclarations(path)) types.push(type);
    const contextUse = readContextUse(path);
    if (contextUse) contextUses.push(contextUse);
  });
  references.sort((left, right) => rangeOf(left.path.node).start - rangeOf(right.path.node).start);

  const macros = new Map<Declaration, string>();
  for (const { scope, names } of imports) {
    for (const { imported, local } of names) macros.set(resolve(scope, local)!, imported);
  }

  const sites: Site[] = [];
  for (const reference of references) {
    const declaration = resolve(reference.path.scope, reference.name);
    if (!declaration) continue;
    const range = rangeOf(reference.path.node);
    const macro = macros.get(declaration);
    if (macro === undefined) recordUsage(declaration, readUsage(reference.path), range);
    else if (isMacro(macro)) sites.push(readSite(macro, reference));
    else fail("macro-unknown", range, { name: macro });
  }
  connectHoles(sites, references, contextUses);

  const definitions = new Map<Declaration, Site>();
  for (const site of sites) if (site.variable && site.statement) definitions.set(site.variable, site);
  const hasEval = /\beval\(/.test(source);
  const [prefix, format] = [unusedPrefix(source), readFormat(program)];
  return {
    source,
    scope,
    imports,
    preludeImports: readPreludeImports(program),
    macros,
    sites,
    definitions,
    references,
    types,
    prefix,
    hasEval,
    format,
    requiresLibrary,
  };
}

function isMacro(name: string): name is Macro {
  return (MACROS as readonly string[]).includes(name);
}

export function readUsage(reference: Path): Usage {
  const { parent, key } = outermost(reference);
  const name = memberReadFrom(reference);
  return {
    member:
      parent && name !== undefined
        ? { name, range: rangeOf(parent.node), next: memberReadFrom(parent) }
        : undefined,
    isConstructed: key === "callee" && parent?.node.type === "NewExpression",
  };
}

function memberReadFrom(object: Path): string | undefined {
  const { parent, key } = outermost(object);
  return parent && key === "object" ? accessedName(parent.node) : undefined;
}

export function recordUsage(declaration: Declaration, { member, isConstructed }: Usage, range: Range): void {
  if (!member || member.name === "__classy__") declaration.escapes.add(range.start);
  else if (member.name === "dispatch" && member.next !== undefined)
    declaration.members.add(`dispatch.${member.next}`);
  else declaration.members.add(member.name);
  if (isConstructed) declaration.constructedAt ??= range;
}

function unusedPrefix(source: string): string {
  const used = new Set(source.match(/classy\d*\$/g));
  let prefix = "classy$";
  for (let attempt = 2; used.has(prefix); attempt++) prefix = `classy${attempt}$`;
  return prefix;
}
