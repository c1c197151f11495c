import { ancestorsOf } from "./ancestors.ts";
import { isSchema } from "./described-kinds.ts";
import { fieldsOf, fieldType, inheritedArguments } from "./fields.ts";
import type { ClassyClass } from "./format/classes.ts";
import type { FieldSyntax } from "./format/syntax.ts";
import type { Field, Type } from "./format/types.ts";
import { type Bindings, descriptionReader } from "./read-description.ts";
import { readType, substitute } from "./read-type.ts";

/** As `fieldsOf`, with all that the classes describe. */
export function describedFields(type: Type): Field[] {
  const owner = type.value as ClassyClass;
  return fieldsOf(type, describedType).map((field) =>
    // After `as`, a type that cannot be followed leaves the default to tell what it can.
    field.type.unfollowed && !field.required && !fieldType(owner, field.name, [])
      ? { ...field, annotated: false }
      : field,
  );
}

export function describedType(owner: ClassyClass, name: string, args: Type[]): Type | undefined {
  const { types, parents, description } = owner.__classy__;
  const more = description?.() ?? {};
  const bindings = bindingsOf(owner, args);
  const [rich, plain] = [more.fields, types?.()].map((own) =>
    own && Object.hasOwn(own, name) ? own[name] : undefined,
  );
  if (plain && !rich && !hasSchema(plain))
    return substitute(readType(plain), new Map(Object.entries(bindings) as [string, Type][]));
  const syntax = rich ?? plain;
  const own = syntax === undefined ? undefined : descriptionReader(more)(syntax, bindings);
  if (own && (plain ?? !own.unfollowed)) return own;
  const parent = parents.find((each) => Object.hasOwn(each.__classy__.defaults, name));
  return (parent && describedType(parent, name, parentArguments(owner, parent, args))) ?? own;
}

export function bindingsOf({ __classy__: { parameters = [] } }: ClassyClass, args: Type[]): Bindings {
  return Object.fromEntries(parameters.map((parameter, index) => [parameter, args[index]]));
}

/** What a hole holds is only known now. */
export function hasSchema(syntax: unknown): boolean {
  return isSchema(syntax) || (Array.isArray(syntax) && syntax.some(hasSchema));
}

/** As written after `extends`. Where nothing is, they pass by name. */
export function parentArguments(owner: ClassyClass, parent: ClassyClass, args: Type[]): Type[] {
  const { parents, description } = owner.__classy__;
  const more = description?.() ?? {};
  const written: FieldSyntax[] | undefined = more.parents?.[parents.indexOf(parent)];
  if (!written?.length || more.parents!.length !== parents.length)
    return inheritedArguments(owner, parent, args);
  const read = descriptionReader(more);
  return written.map((syntax) => read(syntax, bindingsOf(owner, args)));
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
