import { CompileError } from "../../../compiler/diagnostics/error.ts";
import { contains, type Range } from "../../../compiler/diagnostics/range.ts";
import type { Module } from "../../../compiler/module/module.ts";
import type { Hole, TemplateParts } from "../../../compiler/module/sites.ts";
import { attempt, type DefinitionSyntax, parseDefinition } from "../../../compiler/parse/definition.ts";
import type { Edit } from "../../../compiler/parse/erase.ts";
import {
  placeholderOf,
  segmentIndexAt,
  sourceRange,
  type Template,
} from "../../../compiler/parse/template.ts";
import { anchored, type Code, type Piece, print, type Printed } from "../../typescript/typed/code.ts";
import { type Dialect, editsFor } from "./edits.ts";

/** A template with clauses and members. */
export interface Definition {
  readonly syntax: DefinitionSyntax;
  readonly parts: TemplateParts;
  /** From backtick to backtick. */
  readonly range: Range;
}

/**
 * The text that ESLint's parser is given. In it a template holds, each in a hole, the holes that are not part of
 * its running code and then a class with its members:
 *
 *     defclass`extends ${A}; m(this) { ${b}() }`  →  defclass`${(A)}${class{ m(this) { (b)() }}}`
 */
export interface View extends Printed {
  readonly definitions: readonly Definition[];
}

/** Those that parse, in source order. */
export function definitionsOf(module: Module): Definition[] {
  const definitions = module.sites.flatMap((site) =>
    site.templates.flatMap((parts) => {
      const syntax = attempt(() => parseDefinition(module, site, parts));
      const range = { start: parts.chunks[0]!.start - 1, end: parts.chunks.at(-1)!.end + 1 };
      return !syntax || syntax instanceof CompileError ? [] : [{ syntax, parts, range }];
    }),
  );
  return definitions.sort((left, right) => left.range.start - right.range.start);
}

/** Each hole, with its `${` and `}`. */
export function holesOf({ segments }: Template): { hole: Hole; range: Range }[] {
  return segments.flatMap(({ hole, source }) => (hole ? [{ hole, range: source }] : []));
}

export function viewOf(source: string, definitions: readonly Definition[], dialect: Dialect): View {
  const copy = (start: number, end: number): Code =>
    end > start && { text: source.slice(start, end), source: { start, end }, role: "copy" };
  const alias = (text: string, start: number, end: number): Piece => ({
    text,
    source: { start, end },
    role: "alias",
  });

  function showSource(range: Range): Code {
    const pieces: Code[] = [];
    let offset = range.start;
    for (const definition of definitions) {
      if (definition.range.start < offset || !contains(range, definition.range)) continue;
      pieces.push(copy(offset, definition.range.start), showDefinition(definition));
      offset = definition.range.end;
    }
    return [pieces, copy(offset, range.end)];
  }

  function showHole({ start, end }: Range): Code {
    return [
      alias("(", start, start + 2),
      showSource({ start: start + 2, end: end - 1 }),
      alias(")", end - 1, end),
    ];
  }

  function showDefinition({ syntax, range: { start, end } }: Definition): Code {
    const { template } = syntax;
    const shown = new Set<Hole>();
    const members = showEdited(template, editsFor(syntax, dialect), shown);
    const others = holesOf(template).filter(({ hole }) => !shown.has(hole));
    return [
      anchored({ start, end: start + 1 }, [
        "`",
        others.map(({ range }) => ["${", showHole(range), "}"]),
        "${class",
      ]),
      alias("{", start, start + 1),
      members,
      anchored({ start: end - 1, end }, ["\n", alias("}", end - 1, end), "}`"]),
    ];
  }

  function showEdited(template: Template, edits: readonly Edit[], shown: Set<Hole>): Code {
    const pieces: Code[] = [];
    let offset = 0;
    for (const edit of edits) {
      if (edit.start < offset) continue;
      pieces.push(
        showText(template, offset, edit.start, shown),
        anchored(placeOf(template, edit), edit.text),
      );
      offset = edit.end;
    }
    return [pieces, showText(template, offset, template.text.length, shown)];
  }

  function showText(template: Template, start: number, end: number, shown: Set<Hole>): Code {
    const { segments, module } = template;
    const pieces: Code[] = [];
    for (let index = segmentIndexAt(template, start); start < end; index++) {
      const { hole, source: whole } = segments[index]!;
      const stop = Math.min(end, segments[index + 1]?.start ?? end);
      if (hole?.textScope) {
        shown.add(hole);
        pieces.push(showHole(whole));
      } else if (hole) pieces.push(anchored(whole, placeholderOf(module.prefix, hole)));
      else if (stop > start) {
        const { start: from, end: to } = sourceRange(template, { start, end: stop });
        // A backslash that the text leaves out belongs to the character that it escapes.
        const isEscaped = from === whole.start && source[from - 1] === "\\";
        pieces.push(
          isEscaped && alias(source[from]!, from - 1, from + 1),
          copy(from + Number(isEscaped), to),
        );
      }
      start = stop;
    }
    return pieces;
  }

  return { ...print(showSource({ start: 0, end: source.length })), definitions };
}

/** An added `;` stands right after the character before it, and so before any carriage return. */
function placeOf(template: Template, edit: Edit): Range {
  if (edit.text !== ";" || edit.end > edit.start) return sourceRange(template, edit);
  const { end } = sourceRange(template, { start: edit.end - 1, end: edit.end });
  return { start: end, end };
}
