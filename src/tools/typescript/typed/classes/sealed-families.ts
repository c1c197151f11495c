// `type Shape = Circle | Square`, in which each concrete class is a mapped type over its fields. Unlike an interface,
// that fits `Record<string, unknown>`.
import type { Site } from "../../../../compiler/module/sites.ts";
import { declaresAbstract } from "../../../../compiler/parse/classes/class.ts";
import { type Code, code, echo, join, quote, union } from "../code.ts";
import type { Context } from "../context.ts";
import { copyType } from "../copy.ts";
import { omit } from "../merge.ts";
import { anyArguments, applySubclass, parameterNames } from "./sealed-arguments.ts";
import type { SealedClass } from "./sealed-class.ts";

/** Fills in the tags and the cases of every sealed class in the file. */
export function completeFamilies(context: Context): void {
  const children = new Map<Site | undefined, SealedClass[]>();
  for (const child of context.sealed.values())
    for (const site of child.parents) children.set(site, [...(children.get(site) ?? []), child]);
  const childrenOf = ({ syntax }: SealedClass): SealedClass[] => children.get(syntax.template.site) ?? [];
  const tagsUnder = (tops: readonly SealedClass[]): string[] => {
    const family = new Set(tops);
    for (const member of family) for (const child of childrenOf(member)) family.add(child);
    return [...family].flatMap(ownTag);
  };

  for (const owner of context.sealed.values()) {
    const inhabited = childrenOf(owner).filter((child) => tagsUnder([child]).length > 0);
    const beside = inhabited.filter(({ placement }) => placement.siblings === owner.placement.siblings);
    // A subclass in an inner scope has no name out here, so it counts as this class under another tag.
    const ownTags = [...ownTag(owner), ...tagsUnder(inhabited.filter((child) => !beside.includes(child)))];
    const cases = beside.map((child) => applySubclass(context, owner, child));
    const tag = beside.length > 0 ? code`Key$ extends "__struct__" ? ${union(ownTags)} : ` : undefined;
    owner.tags.push(union(tagsUnder([owner])));
    if (ownTags.length > 0) cases.unshift(mapFields(owner, tag));
    owner.cases.push(cases.length > 0 ? union(cases) : withoutValues(context, owner));
  }
}

function ownTag({ syntax }: SealedClass): string[] {
  return declaresAbstract(syntax) ? [] : [quote(syntax.tag)];
}

function fieldsType({ stem, syntax }: SealedClass): string {
  const names = parameterNames(syntax);
  return `${stem}$Fields${names.length > 0 ? `<${names.join(", ")}>` : ""}`;
}

function mapFields(owner: SealedClass, exception?: Code): Code {
  const fields = fieldsType(owner);
  return code`{ [Key$ in keyof ${fields}]: ${exception}${fields}[Key$] }`;
}

/** An abstract class with no concrete descendant yet. With `never`, its methods could not read a field. */
function withoutValues(context: Context, owner: SealedClass): Code {
  const { template, parents } = owner.syntax;
  const above = owner.parents.flatMap((site, index): Code[] => {
    const parent = site && context.sealed.get(site);
    if (!parent) return [];
    const { typeArguments } = parents[index]!;
    const written = typeArguments && echo(copyType(context, template, typeArguments));
    return [code`${parent.type}${written ?? anyArguments(parent.syntax)}`];
  });
  return above.length > 0
    ? join([omit(fieldsType(owner), ['"__struct__"']), ...above], " & ")
    : mapFields(owner);
}
