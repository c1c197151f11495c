import type { Program } from "@babel/types";
import { CompileError, type Diagnostic } from "../diagnostics/error.ts";
import { contains, overlaps, type Range } from "../diagnostics/range.ts";
import type { Site, TemplateParts } from "../module/sites.ts";
import { rangeOf } from "../module/tree.ts";
import { attempt, parseDefinition } from "../parse/definition.ts";
import { type Mend, type MendedModule, readTemplate } from "../parse/template.ts";
import { type Loss, missesLostText } from "./absences.ts";
import {
  asWritten,
  type Place,
  remediesFor,
  type Remedy,
  standInBefore,
  SYNTAX,
  textRangeOf,
  unknownNamesIn,
} from "./mends.ts";
import { outlineOf, type Part } from "./outline.ts";

export interface Step {
  /** Empty if the step changed the text outside templates. */
  readonly mends: Remedy;
  /**
   * What cannot go on without it. A `syntax` step takes out code that does not parse, a `types` step gives a
   * definition a shape that its uses fit, and after a `model` error the text can still be typed as it is written.
   */
  readonly need: "syntax" | "types" | "model";
  /** What it is about: a clause, a member, or a place outside them. */
  readonly range: Range;
  readonly isBalanced: boolean;
  /** Whether the error is in a method's body or a field's default. */
  readonly isInCode: boolean;
  /** What would keep the member's name known without taking out its text. */
  readonly standIn: Remedy;
}

/** Errors outside a member's code that leave every type as the user meant it. */
const LEAVE_TYPES =
  /^(abstract-method-missing|instance-(method-missing|minimal|duplicate)|superclass-instance-missing|orphan|hook-missing|via-fields|tag-repeated|earlier-tag-taken|new-operator|minimal-unknown|structural-impossible)$/;

/** The mends of the steps, in source order, without those that a later one covers. */
export function mendsOf(steps: readonly Pick<Step, "mends">[]): Mend[] {
  const all = steps.flatMap(({ mends }) => mends);
  return all
    .filter((mend, index) => !all.slice(index + 1).some((later) => covers(later, mend)))
    .sort((left, right) => left.start - right.start || left.end - right.end);
}

function covers(later: Mend, mend: Mend): boolean {
  return later.start < later.end && (overlaps(later, mend) || contains(later, mend));
}

/** A file on its way to compiling, and the errors met on that way. Offsets stay those of the file. */
export class Draft {
  readonly errors: Diagnostic[] = [];
  readonly doubtful: Range[] = [];
  readonly steps: Step[] = [];
  /** The source, with a name in place of each mistake outside the text of templates. */
  text: string;
  mends: readonly Mend[] = [];
  readonly #source: string;
  readonly #masked: Range[] = [];
  readonly #losses: Loss[] = [];
  readonly #outlines = new Map<number, Part[]>();

  constructor(source: string) {
    this.text = this.#source = source;
  }

  /** For an error in how the macros are imported or used. Tells whether there is a way on. */
  mendModule({ diagnostic }: CompileError, program: Program): boolean {
    const { range } = diagnostic;
    if (!this.#isMended(range)) {
      this.errors.push(diagnostic);
      this.doubtful.push(
        this.#withAccesses({ start: this.#source.lastIndexOf("\n", range.start) + 1, end: range.end }),
      );
      return this.#mask(range);
    }
    const statement = program.body.map(rangeOf).find((each) => contains(each, range));
    if (statement) this.doubtful.push(statement);
    return statement !== undefined && this.#mask(statement, " ");
  }

  /** For an error of a later phase. Tells whether there is a way on. */
  mendSite(error: CompileError, module: MendedModule): boolean {
    const { diagnostic } = error;
    const site = module.sites.findLast((each) => contains(each.range, diagnostic.range));
    const place = site && this.#placeOf(diagnostic, module, site);
    const isKnockOn =
      this.#followsFromMend(diagnostic, place) ||
      (site !== undefined && missesLostText(module, site, error, this.#losses));
    if (!isKnockOn) this.errors.push(asWritten(diagnostic));

    const remedy = place && remediesFor(place, error).find((each) => this.#isNew(each));
    if (!remedy) return this.#mendOutside(diagnostic, site, isKnockOn);
    this.#mendTemplate(diagnostic, module, place, remedy, isKnockOn);
    return true;
  }

  #followsFromMend({ code, message, range }: Diagnostic, place: Place | undefined): boolean {
    // Wrong code may hold a mend, as `this.#size = 1` does. Elsewhere, touching one is enough.
    const isMended = place?.isInCode
      ? this.mends.some((mend) => contains(mend, range)) || this.#masked.some((mask) => overlaps(mask, range))
      : this.#isMended(range);
    const isRepeat = this.errors.some((each) => each.range.start === range.start && each.message === message);
    if (isMended || isRepeat || unknownNamesIn(message).length > 0) return true;
    if (!place || !(SYNTAX.includes(code) || code === "method-without-body")) return false;
    // A mend may itself break its member. And after one bracket is wrong, which others are is a guess.
    const { part, template } = place;
    return this.steps.some(
      (step) =>
        overlaps(step.range, part) ||
        (!part.isBalanced && !step.isBalanced && contains(textRangeOf(template), step.range)),
    );
  }

  #mendTemplate(
    { code, range }: Diagnostic,
    module: MendedModule,
    place: Place,
    mends: Remedy,
    isKnockOn: boolean,
  ): void {
    const { site, template, part, isInCode } = place;
    const isSyntax = SYNTAX.includes(code);
    const leavesTypes = LEAVE_TYPES.test(code) || (isInCode && mends.every((mend) => contains(range, mend)));
    const parses = (): boolean =>
      !(attempt(() => parseDefinition(module, site, template)) instanceof CompileError);
    // A step that clears up after another is needed where that one is.
    const cause = isKnockOn ? this.steps.findLast((step) => overlaps(step.range, part)) : undefined;
    const need =
      cause?.need ?? (isSyntax ? "syntax" : (leavesTypes || isKnockOn) && parses() ? "model" : "types");
    this.steps.push({
      mends,
      need,
      range: part,
      isBalanced: part.isBalanced,
      isInCode,
      standIn: standInBefore(place),
    });
    this.mends = mendsOf(this.steps);

    const removed = mends.filter(({ start, end }) => start < end);
    const heading = { start: part.start, end: part.member?.name.end ?? part.end };
    if (!isInCode)
      this.#losses.push(
        ...(isSyntax ? [heading] : removed).map((range) => ({ site, range, isUnread: isSyntax })),
      );
    if (need !== "model") this.doubtful.push(...(need === "syntax" ? [part] : removed));
    if (leavesTypes) this.doubtful.push(this.#withAccesses(range));
  }

  /** Masks the place, or else the macro's name, which makes the site a value like any other. */
  #mendOutside({ code, range }: Diagnostic, site: Site | undefined, isKnockOn: boolean): boolean {
    const hole = site?.holes.find((each) => contains(each.range, range));
    const leavesTypes = !site || LEAVE_TYPES.test(code) || (hole !== undefined && hole !== site.argument);
    if (!isKnockOn) this.doubtful.push(leavesTypes ? range : site.range);
    this.steps.push({ mends: [], need: "model", range, isBalanced: true, isInCode: false, standIn: [] });
    const canMask = (!site || hole !== undefined) && !this.#isMended(range);
    if (site) this.#losses.push({ site, range: canMask ? range : site.range });
    return canMask ? this.#mask(range) : site !== undefined && this.#mask(site.nameRange);
  }

  /** Unset outside the text of a template that has clauses and members, and in the holes of a member. */
  #placeOf({ code, range }: Diagnostic, module: MendedModule, site: Site): Place | undefined {
    const template = site.templates.find((each) => contains(textRangeOf(each), range));
    if (!template || ["deftype", "summon", "infix"].includes(site.macro)) return undefined;
    const outline = this.#outlineOf(module, site, template);
    const before = outline.filter(({ start }) => start <= range.start);
    // A parser stops far beyond a bracket that is missing.
    const unbalanced = before.find((part) => !part.isBalanced && !this.#isMended(part));
    const part = (SYNTAX.includes(code) && unbalanced) || (before.at(-1) ?? outline[0]);
    if (!part || (part.member && template.holes.some((hole) => contains(hole.range, range))))
      return undefined;
    const isInCode = part.isBalanced && part.member?.body !== undefined && contains(part.member.body, range);
    return { source: this.#source, site, template, outline, part, isInCode };
  }

  #outlineOf(module: MendedModule, site: Site, template: TemplateParts): Part[] {
    const { start } = textRangeOf(template);
    if (!this.#outlines.has(start))
      this.#outlines.set(start, outlineOf(readTemplate({ ...module, mends: [] }, site, template)));
    return this.#outlines.get(start)!;
  }

  #isMended(range: Range): boolean {
    return [...this.#masked, ...this.mends].some((mend) => overlaps(mend, range) || contains(mend, range));
  }

  /** Whether it has not been tried, and undoes no wider mend. */
  #isNew(remedy: Remedy): boolean {
    const isSame = (left: Mend, right: Mend): boolean => contains(left, right) && contains(right, left);
    const tried = this.steps.flatMap(({ mends }) => mends);
    return remedy.some(
      (mend) =>
        !tried.some((each) =>
          isSame(each, mend) ? each.text === mend.text : covers(each, mend) && contains(each, mend),
        ),
    );
  }

  #mask({ start, end }: Range, fill = "_"): boolean {
    const before = this.text;
    this.text = before.slice(0, start) + fill.repeat(end - start) + before.slice(end);
    this.#masked.push({ start, end });
    return this.text !== before;
  }

  /** What is read from a wrong name is in doubt too. */
  #withAccesses({ start, end }: Range): Range {
    const accesses = /(\s*\??\.\s*[\w$]+)*/y;
    accesses.lastIndex = end;
    return { start, end: end + accesses.exec(this.#source)![0].length };
  }
}
