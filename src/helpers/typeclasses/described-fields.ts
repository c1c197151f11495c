import { ancestorsOf } from "./ancestors.ts";
import { isSchema } from "./described-kinds.ts";
import { fieldsOf, inheritedArguments } from "./fields.ts";
import type { ClassyClass, Field, FieldSyntax, Type } from "./format.ts";
import { type Bindings, descriptionReader } from "./read-description.ts";
import { readType, substitute } from "./read-type.ts";

/** As `fieldsOf`, with all that the classes describe. */
export function describedFields(type: Type): Field[] {
  return fieldsOf(type, describedType);
}

export function describedType(owner: ClassyClass, name: string, args: Type[]): Type | undefined {
  const { types, parameters = [], parents, description } = owner.__classy__;
  const more = description?.() ?? {};
  const bindings: Bindings = Object.fromEntries(
    parameters.map((parameter, index) => [parameter, args[index]]),
  );
  const [rich, plain] = [more.fields, types?.()].map((own) =>
    own && Object.hasOwn(own, name) ? own[name] : undefined,
  );
  if (rich ?? (plain && hasSchema(plain))) return descriptionReader(more)((rich ?? plain)!, bindings);
  if (plain) return substitute(readType(plain), new Map(Object.entries(bindings) as [string, Type][]));
  const parent = parents.find((each) => Object.hasOwn(each.__classy__.defaults, name));
  return parent && describedType(parent, name, parentArguments(owner, parent, args));
}

/** What a hole holds is only known now. */
export function hasSchema(syntax: unknown): boolean {
  return isSchema(syntax) || (Array.isArray(syntax) && syntax.some(hasSchema));
}

/** As written after `extends`. Where nothing is, they pass by name. */
export function parentArguments(owner: ClassyClass, parent: ClassyClass, args: Type[]): Type[] {
  const { parameters = [], parents, description } = owner.__classy__;
  const more = description?.() ?? {};
  const written: FieldSyntax[] | undefined = more.parents?.[parents.indexOf(parent)];
  if (!written?.length || more.parents!.length !== parents.length)
    return inheritedArguments(owner, parent, args);
  const read = descriptionReader(more);
  return written.map((syntax) =>
    read(syntax, Object.fromEntries(parameters.map((name, index) => [name, args[index]]))),
  );
}

/** The type arguments that an ancestor or a descendant has when it is seen as this type. */
export function relativeArguments(type: Type, relative: ClassyClass): Type[] {
  const owner = type.value as ClassyClass;
  const byName = inheritedArguments(owner, relative, type.args);
  if (![owner, relative].flatMap(ancestorsOf).some((each) => each.__classy__.description?.().parents))
    return byName;
  const inherited = ancestorArguments(owner, relative, type.args);
  if (inherited) return inherited;
  // Going down, each parameter is sent up as a variable, to see which of the ancestor's arguments it lands in.
  const variables = (relative.__classy__.parameters ?? []).map((name) => readType(`$${name}`));
  const found = new Map<Type, Type>();
  const bind = (pattern: Type, actual: Type | undefined): void => {
    if (!actual) return;
    if (pattern.kind === "variable") found.set(pattern, actual);
    else if (pattern.kind !== "union" && pattern.name === actual.name)
      pattern.args.forEach((arg, at) => bind(arg, actual.args[at]));
  };
  ancestorArguments(relative, owner, variables)?.forEach((pattern, at) => bind(pattern, type.args[at]));
  return variables.map((variable) => found.get(variable) ?? readType("?"));
}

export function ancestorArguments(
  owner: ClassyClass,
  ancestor: ClassyClass,
  args: Type[],
): Type[] | undefined {
  const isIt = (each: ClassyClass): boolean => each.__classy__.tag === ancestor.__classy__.tag;
  if (isIt(owner)) return args;
  const parent = owner.__classy__.parents.find((each) => ancestorsOf(each).some(isIt));
  return parent && ancestorArguments(parent, ancestor, parentArguments(owner, parent, args));
}
