import type { ClassyClass } from "../values/class-format.ts";
import { ancestorsOf } from "../values/families.ts";
import { ownEntry } from "../values/own-entry.ts";
import { isDeftype } from "./deftype.ts";
import { describedScope } from "./described-forms.ts";
import { argumentsByName, bindingsOf, type FieldReader, fieldsOf } from "./fields.ts";
import { readType, readTypes } from "./read-type.ts";
import { classType } from "./simple-types.ts";
import { isSchema } from "./structures.ts";
import type { Field, Scope, Type } from "./type.ts";

export function describedFields(type: Type): Field[] {
  return fieldsOf(type, describedReader());
}

export function describedReader(): FieldReader {
  return { own: describedType, relative: relativeArguments };
}

/** A link keeps the plain forms in `types`, where released output looks for them, and all else in `description`. */
export function describedType(
  owner: ClassyClass,
  name: string,
  args: Type[],
  outer?: Partial<Scope>,
): Type | undefined {
  const { types, description } = owner.__classy__;
  const { fields, aliases } = description?.() ?? {};
  const rich = ownEntry(fields, name);
  const syntax = rich ?? ownEntry(types?.(), name);
  const bindings = bindingsOf(owner, args);
  if (!syntax) return undefined;
  return readType(
    syntax,
    rich || holdsForms(syntax) ? { ...describedScope(aliases, bindings), ...outer } : { bindings },
  );
}

/** What a hole holds is only known now. */
export function holdsForms(syntax: unknown): boolean {
  return Array.isArray(syntax) ? syntax.some(holdsForms) : isSchema(syntax) || isDeftype(syntax);
}

/** The type arguments that an ancestor or a descendant has when it is seen as this type. */
export function relativeArguments(type: Type, relative: ClassyClass): Type[] {
  const owner = type.value as ClassyClass;
  if (!relative.__classy__.parameters) return [];
  if (![owner, relative].flatMap(ancestorsOf).some((each) => each.__classy__.description?.().parents))
    return argumentsByName(type, relative);
  const inherited = ancestorArguments(type, relative);
  if (inherited) return inherited;
  // Going down, each parameter is sent up as a variable, to see which of the ancestor's arguments it lands in.
  const variables = relative.__classy__.parameters.map((name) => readType(`$${name}`));
  const found = new Map<Type, Type>();
  const bind = (pattern: Type, actual: Type | undefined): void => {
    if (!actual) return;
    if (pattern.kind === "variable") found.set(pattern, actual);
    else if (pattern.kind !== "union" && pattern.name === actual.name)
      pattern.args.forEach((arg, at) => bind(arg, actual.args[at]));
  };
  ancestorArguments(classType(relative, variables), owner)?.forEach((pattern, at) =>
    bind(pattern, type.args[at]),
  );
  return variables.map((variable) => found.get(variable) ?? readType("?"));
}

export function ancestorArguments(type: Type, ancestor: ClassyClass): Type[] | undefined {
  const owner = type.value as ClassyClass;
  const { parents, description } = owner.__classy__;
  const isIt = (each: ClassyClass): boolean => each.__classy__.tag === ancestor.__classy__.tag;
  if (isIt(owner)) return type.args;
  const parent = parents.find((each) => ancestorsOf(each).some(isIt));
  if (!parent) return undefined;
  const { parents: lists = [], aliases } = description?.() ?? {};
  // A plain object among the parents has an empty list, and no place in the link.
  const [given, takers] =
    lists.length === parents.length
      ? [lists, parents]
      : [lists.filter((list) => list[0]), parents.filter((each) => each.__classy__.parameters)];
  const written = (given.length === takers.length && given[takers.indexOf(parent)]) || [];
  const args = written[0]
    ? readTypes(written, describedScope(aliases, bindingsOf(owner, type.args)))
    : argumentsByName(type, parent);
  return ancestorArguments(classType(parent, args), ancestor);
}
