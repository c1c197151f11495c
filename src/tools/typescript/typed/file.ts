import type { Program } from "@babel/types";
import { contains, type Range } from "../../../compiler/diagnostics/range.ts";
import type { ModuleModel } from "../../../compiler/model/module-model.ts";
import { unfollowedTypes } from "../../../compiler/model/typeclasses/unfollowed.ts";
import type { Site } from "../../../compiler/module/sites.ts";
import type { MendedModule } from "../../../compiler/parse/template.ts";
import { unknownNamesIn } from "../../../compiler/recovery/mends.ts";
import { CHECKS_FILE } from "../checks-folder.ts";
import { declareOverrides } from "./classes/overrides.ts";
import { completeFamilies } from "./classes/sealed-families.ts";
import { anchored, type Code, code, quiet } from "./code.ts";
import type { Context } from "./context.ts";
import { placementOf } from "./placement.ts";
import { References } from "./reference.ts";
import { differsOutside, parseTolerantly } from "./repair.ts";
import { typedSite } from "./site.ts";
import { declareConstructors } from "./typeclasses/constructors.ts";
import { declareInstances } from "./typeclasses/registry.ts";

export interface TypedCode extends Pick<Context, "definitions"> {
  readonly code: Code;
  /** The sites that are beyond repair, or whose repair reached beyond `doubtful`. */
  readonly broken: readonly Range[];
}

/** The file with each site replaced by TypeScript that has its type, and whose mistakes are the template's. */
export function typeModule(
  module: MendedModule,
  model: ModuleModel | undefined,
  settings: Pick<Context, "moduleName" | "forEditor"> & {
    readonly program: Program;
    readonly doubtful: readonly Range[];
  },
): TypedCode {
  const { source, sites } = module;
  const broken: Range[] = [];
  const expressions = new Map<Site, Code>();
  /** Declarations, by the offset that they go at. */
  const hoisted = new Map<number, Code[]>();
  let parsedText = source;
  const unfollowed = model ? unfollowedTypes(model) : [];

  const context: Context = {
    module,
    model,
    moduleName: settings.moduleName,
    forEditor: settings.forEditor,
    instances: [],
    constructors: [],
    overrides: [],
    unfollowed,
    definitions: [],
    sealed: new Map(),
    writtenAt: (offset) => source[offset],
    // An editor completes in the text as it is written. A compiler would stop at its first syntax error.
    copyText: (range) => ({
      text: (settings.forEditor ? source : parsedText).slice(range.start, range.end),
      source: { start: range.start, end: range.end },
      role: "copy",
    }),
    copySource(range) {
      const pieces: Code[] = [];
      let offset = range.start;
      for (const site of sites) {
        if (site.range.start < offset || !contains(range, site.range)) continue;
        if (!expressions.has(site)) expressions.set(site, expressionOf(site));
        if (!expressions.get(site)) continue;
        pieces.push(copyWithDeclarations(offset, site.range.start), expressions.get(site));
        offset = site.range.end;
      }
      return [pieces, copyWithDeclarations(offset, range.end)];
    },
  };

  function copyWithDeclarations(start: number, end: number): Code {
    const pieces: Code[] = [];
    for (const offset of [...hoisted.keys()].sort((left, right) => left - right)) {
      if (offset < start || offset > end) continue;
      pieces.push(context.copyText({ start, end: offset }), hoisted.get(offset));
      hoisted.delete(offset);
      start = offset;
    }
    return [pieces, context.copyText({ start, end })];
  }

  /** Unset for a site beyond repair, which stays as it is, loosely typed. */
  function expressionOf(site: Site): Code {
    const placement = placementOf(settings.program, site);
    const references = new References(context, site);
    const outerText = parsedText;
    const typed = parseTolerantly(module, site, (repaired) => {
      parsedText = repaired.source;
      return typedSite(references, repaired, model, site, placement);
    });
    const isRepaired = differsOutside(settings.doubtful, source, parsedText);
    parsedText = outerText;
    if (!typed || isRepaired) broken.push(site.range);
    if (!typed) return undefined;

    const statements = [...references.declarations, ...typed.statements];
    if (statements.length === 0) return anchored(site.nameRange, typed.expression);
    const end = placement.statement?.end;
    if (typeof end !== "number") {
      return anchored(site.nameRange, code`classy$.run(() => {${statements}\nreturn ${typed.expression}; })`);
    }
    hoisted.set(end, [...(hoisted.get(end) ?? []), anchored(site.nameRange, [";", statements, "\n"])]);
    return anchored(site.nameRange, typed.expression);
  }

  const afterShebang = /^#!.*\r?\n/.exec(source)?.[0].length ?? 0;
  const body = context.copySource({ start: afterShebang, end: source.length });
  completeFamilies(context);
  return {
    code: [
      // In an editor the text does not begin the file, so it cannot have a shebang.
      !settings.forEditor && context.copyText({ start: 0, end: afterShebang }),
      `/// <reference path="${CHECKS_FILE}" />\n`,
      body,
      quiet([
        "\n",
        declareInstances(context),
        declareConstructors(context),
        declareOverrides(context),
        declareUnknown(module),
        "\n",
      ]),
    ],
    definitions: context.definitions,
    broken,
  };
}

/** An undeclared name would not do: unlike `any`, it passes through a conditional type unread. */
function declareUnknown({ mends = [] }: MendedModule): Code {
  const names = mends.flatMap(({ text }) => unknownNamesIn(text));
  return names.map((name) => `\ndeclare const ${name}: any; type ${name} = any;`);
}
