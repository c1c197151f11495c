import { onLinked } from "./families.ts";
import type { Class, Fields, Link } from "./link-format.ts";
import { newTable } from "./tables.ts";

/** `@was`. A flat class's factory reads the names itself, and a linked one is taught them here, whoever compiled it. */
export function earlierNames(made: Class, names: Record<string, string[]>): void {
  const own = made.__classy__;
  addEarlierNames(own, names);
  own.admit = (descendant) => checkEarlierNames(descendant, names);
  onLinked(own, (member) => {
    const link = member.__classy__;
    const isTaught = member !== made && link.renamed;
    addEarlierNames(link, names);
    if (isTaught) return;
    const { struct } = member;
    member.struct = (fields) => struct(fields && withPresentNames(fields, link.renamed!));
    if (member.new === struct) member.new = member.struct as Class["new"];
  });
}

export function addEarlierNames(link: Link, names: Record<string, string[]>): void {
  // A subclass from an older compiler has not asked to be admitted.
  checkEarlierNames(link, names);
  const renamed = (link.renamed ??= newTable());
  for (const field in names)
    renamed[field] = Array.from(new Set((renamed[field] ?? []).concat(names[field]!)));
}

export function checkEarlierNames({ tag, defaults }: Link, names: Record<string, string[]>): void {
  for (const field in names) {
    const name = names[field]!.find((each) => Object.hasOwn(defaults, each));
    if (name) {
      throw new TypeError(
        `${name} is both a field of ${tag} and an earlier name of ${field}. Give the field another name`,
      );
    }
  }
}

export function withPresentNames(fields: NonNullable<Fields>, renamed: Record<string, string[]>): Fields {
  const isGiven = (name: string): boolean =>
    fields[name] !== undefined && (!(name in Object.prototype) || Object.hasOwn(fields, name));
  for (const field in renamed) {
    const name = isGiven(field) ? undefined : renamed[field]!.find(isGiven);
    if (name) fields = { ...fields, [field]: fields[name] };
  }
  return fields;
}
