import { type Diagnostic, diagnose } from "../../diagnostics/error.ts";
import type { ClassUse } from "./survey.ts";
import type { ProgramClass, WholeProgram } from "./whole-program.ts";

/** How many subclasses a message names. */
const LISTED = 3;

/** The calls on a class, in one file, that the rest of the program shows to be mistakes. */
export function warnOfCalls(program: WholeProgram, file: string): Diagnostic[] {
  return (program.surveyOf(file)?.uses ?? []).flatMap((use) => {
    const makes = isMaker(use.member);
    // Following a name may cost a question to the compiler, and most calls need none.
    const isInDoubt = makes ? program.hasAbstract || use.unset : program.subclassMethods.has(use.member);
    const owner = isInDoubt && program.find(file, use.owner);
    if (!owner) return [];
    return makes ? warnOfMaking(program, owner, use) : warnOfSkipping(program, file, owner, use);
  });
}

export function isMaker(member: string): boolean {
  return member === "new" || member === "struct";
}

/** `Product, Service and 2 more`. */
export function listed(classes: readonly ProgramClass[]): string {
  const names = classes.slice(0, LISTED).map(({ name }) => name!);
  if (classes.length > LISTED) names.push(`${classes.length - LISTED} more`);
  return names.join(", ").replace(/, (?!.*, )/, " and ");
}

function isFactory(owner: ProgramClass, member: string): boolean {
  return owner.methods !== undefined && !owner.methods.some(([name]) => name === member);
}

function warnOfMaking(program: WholeProgram, owner: ProgramClass, use: ClassUse): Diagnostic[] {
  if (!isFactory(owner, use.member)) return [];
  const values = { class: use.label, member: use.member };
  // The types refuse a sealed one.
  if (owner.isAbstract) return owner.isSealed ? [] : [diagnose("abstract-constructed", use.range, values)];
  const fields = [...program.lineageOf(owner)].flatMap((each) => each.fields ?? []);
  return (use.unset ?? [])
    .filter(({ name }) => fields.find(([each]) => each === name)?.[1])
    .map(({ name, range }) => diagnose("required-undefined", range, { ...values, name }));
}

function warnOfSkipping(
  program: WholeProgram,
  file: string,
  owner: ProgramClass,
  use: ClassUse,
): Diagnostic[] {
  const { member, label, range, within } = use;
  const isSuperCall = within !== undefined && program.find(file, within) !== owner;
  if (isSuperCall || /^(function|abstract)$/.test(program.methodOf(owner, member) ?? "")) return [];
  const overriding = program.overridesOf(owner, member);
  const skipped = overriding.length > 0 ? overriding.filter(mayReach(program, file, owner, use)) : [];
  if (skipped.length === 0) return [];
  return [diagnose("override-skipped", range, { class: label, name: member, subclasses: listed(skipped) })];
}

/** Makes a test of whether the value that is passed may be of a subclass. */
function mayReach(
  program: WholeProgram,
  file: string,
  owner: ProgramClass,
  { value }: ClassUse,
): (subclass: ProgramClass) => boolean {
  if (!value) return () => true;
  const descends = (each: ProgramClass, from: ProgramClass): boolean => program.lineageOf(each).has(from);
  const stated = value.stated === undefined ? undefined : program.find(file, value.stated);
  if (stated && value.maker && isFactory(stated, value.maker))
    return (subclass) => descends(stated, subclass);

  const found = program.host.classesAt(file, value.range);
  const typed = found?.map((names) =>
    program.subclassesOf(
      owner,
      program.classes.filter(({ name, tag }) => names.includes(name) || names.includes(tag)),
    ),
  );
  // A value of which nothing is known is what the method takes: any value of the class.
  const members = !typed?.length && stated?.tag !== undefined ? [[stated]] : (typed ?? [[]]);
  return (subclass) =>
    members.some(
      (known) =>
        known.some((each) => descends(each, subclass)) || known.every((each) => descends(subclass, each)),
    );
}
