// Where a subclass, or a type that was not written, would hide the item from `layers`.
import { describedFields, relativeArguments } from "../../types/described-fields.ts";
import { isWildcard } from "../../types/kinds.ts";
import { classType } from "../../types/simple-types.ts";
import type { Type } from "../../types/type.ts";
import type { ClassyClass } from "../../values/class-format.ts";
import { ancestorsOf } from "../../values/families.ts";
import { ownEntry } from "../../values/own-entry.ts";
import type { TypeClassLink } from "../format/links.ts";
import { declaredForm, type Holder, holdsItem } from "./layers.ts";

/**
 * The type by which to map a field of `type`, a class of the family of `root`. A value passes for one of each
 * ancestor, so it must hold the item just where they say that it does.
 */
export function typeToMap(holder: Holder, root: Type, type: Type, name: string, own: Type): Type {
  const owner = type.value as ClassyClass;
  const item = holder.parameters.at(-1);
  const refuse = (reason: string): never => {
    throw new TypeError(`${holder.subject}: ${reason}`);
  };
  const holds = holdsItem(holder, own);
  // From the root down, since a class between them may have fixed the item already.
  for (const ancestor of ancestorsOf(owner).reverse()) {
    const { tag, defaults, family, parameters = [], inferred } = ancestor.__classy__;
    if (!item || !Object.hasOwn(defaults, name)) continue;
    const isRelative = tag in (root.value as ClassyClass).__classy__.family || root.name in family;
    const view = classType(ancestor, relativeArguments(isRelative ? root : type, ancestor));
    const theirs = describedFields(view).find((field) => field.name === name)!.type;
    const items = parameters.filter((_, at) => view.args[at] && holdsItem(holder, view.args[at]));
    if (!holds && theirs.kind === "dynamic" && ownEntry(inferred, name)?.some((each) => items.includes(each)))
      refuse(`only its default tells where it holds ${item.name}. Write the field's type`);
    if (holdsItem({ ...holder, itemNames: [...holder.itemNames, ...items] }, theirs) === holds) continue;

    const given = relativeArguments(type, ancestor).filter((_, at) => items.includes(parameters[at]!));
    const isIn = (parameter: Type): boolean =>
      holdsItem({ ...holder, parameters: [parameter], itemNames: [] }, theirs);
    // A subclass may narrow `unknown` to the item, and one that gives `never` for the item holds none.
    if (holds ? !holder.parameters.some(isIn) : given.length > 0 && given.every(isNever)) continue;
    if (onlyReads(holder.link) || (!holds && given.every(isWildcard) && isLeftOpen(own, theirs)))
      return theirs;
    const [here, there] = [own, theirs].map((each) => declaredForm(each).text);
    const reason =
      here === there
        ? `it fixes the ${item.name} of ${here}`
        : `its type is ${here} there, but ${there} in ${tag}`;
    refuse(`${reason}. Write an instance for ${type.name} with definst`);
  }
  return own;
}

export function isNever({ kind, args }: Type): boolean {
  return kind === "union" && args.length === 0;
}

/** Whether `own` is `theirs`, but for parts that it leaves open. */
export function isLeftOpen(own: Type, theirs: Type): boolean {
  if (isWildcard(own)) return !own.unfollowed;
  return (
    own.kind === theirs.kind &&
    own.name === theirs.name &&
    own.args.every((arg, at) => theirs.args[at] && isLeftOpen(arg, theirs.args[at]))
  );
}

/** As a fold does. It need not make a value of the subclass that holds other items. */
export function onlyReads(link: TypeClassLink): boolean {
  return Array.from(link.methods.values()).every(({ gives, abstract }) =>
    gives === undefined ? !abstract : !/"(\$|opaque")/.test(JSON.stringify(gives)),
  );
}
