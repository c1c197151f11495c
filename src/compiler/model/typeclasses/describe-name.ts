import { type Declaration, resolve } from "../../module/scope.ts";
import type { TypeDeclaration } from "../../module/type-declarations.ts";
import type { Operand } from "../../parse/operand.ts";
import { isLiteral, isWellFormedString, listItems, tokensIn } from "../../parse/typeclasses/type.ts";
import { fileAsTemplate, parseTypeDeclaration } from "../../parse/typeclasses/type-declaration.ts";
import { type Described, described, type Place, textOfTokens } from "./described.ts";
import { findName } from "./find-name.ts";
import { builtInName, isClass, operandName } from "./types.ts";

/** Each with the number of its type arguments. */
const OPERATORS = new Map([
  ...["Partial", "Required", "Readonly", "NonNullable"].map((name) => [name, 1] as const),
  ...["Pick", "Omit"].map((name) => [name, 2] as const),
]);

/** TypeScript's other global types that no value stands for. */
const ERASED_GLOBALS = new Set(
  `Exclude Extract Awaited Parameters ConstructorParameters ReturnType InstanceType NoInfer PropertyKey Uppercase
  Lowercase Capitalize Uncapitalize Iterable ArrayLike PromiseLike`.split(/\s+/),
);

/** Nothing, if the name cannot be followed. */
export function describeName(place: Place, operand: Operand, args: () => Described[]): Described | undefined {
  const { template, variables } = place;
  const { module, site } = template;
  const name = operandName(template, operand);
  const { hole, root, isDotted } = operand;
  const asValue = (): Described => {
    const declaration = root === undefined || isDotted ? undefined : resolve(site.scope, root);
    return { ...described("named", args(), name), operand, declaration };
  };
  if (hole || root === undefined) return asValue();
  const path = wordsOf(place, operand);
  if (variables.has(root)) return isDotted ? undefined : described(`$${variables.get(root)}`);

  const { types, member, declaration } = findName(place, path, false);
  const [first] = types;
  // The output stands at the site, where the name may mean something else.
  const value = declaration === resolve(site.scope, root) ? declaration : undefined;
  if (place.namesValues && value && standsForType(value, first)) return asValue();
  if (declaration && isClass(module, declaration) && !(first && isDotted))
    return value && !isDotted ? { ...described("named", args(), name), declaration } : undefined;
  if (value && !isDotted && isDescribedByDeftype(place, value, first))
    return { ...described("import", args(), name), declaration };
  if (first?.kind === "enum") return describeEnum(place, types, member, first.namespace ? undefined : value);
  if (first) return member ? undefined : describeAliasUse(place, types, args());
  if (declaration) {
    if (place.namesValues) return asValue();
    const isFollowed = value && path.length <= 2 && isValueImport(value, path[1]);
    return isFollowed ? { ...described("import", args(), name), declaration } : undefined;
  }
  const global = isDotted ? undefined : describeGlobal(place, root, args);
  const mayBeValue = place.namesValues && !OPERATORS.has(root) && !ERASED_GLOBALS.has(root);
  return global ?? (mayBeValue ? asValue() : undefined);
}

/** `typeof SIZES`, `typeof LIMITS.free` or `typeof Color`. */
export function describeTypeof(place: Place, operand: Operand): Described | undefined {
  const path = wordsOf(place, operand);
  for (let length = operand.hole ? 0 : path.length; length > 0; length--) {
    const { types, member } = findName(place, path.slice(0, length), true);
    if (!types[0] || member) continue;
    const whole =
      types[0].kind === "enum" ? describeEnumObject(place, types) : describeAliasUse(place, types, []);
    const index = (type: Described, key: string): Described =>
      described("index", [type, described("literal", [], `"${key}"`)]);
    return whole && path.slice(length).reduce(index, whole);
  }
  return undefined;
}

function wordsOf({ template }: Place, { range }: Operand): string[] {
  return tokensIn(template, range).flatMap(({ kind, text }) => (kind === "word" ? [text] : []));
}

/** A value is taken for the type of the same name, as an enum is. An interface's companion is none, nor a namespace. */
function standsForType({ kind }: Declaration, type: TypeDeclaration | undefined): boolean {
  return !type || (kind !== "erased" && !type.namespace && !(kind === "object" && type.kind === "interface"));
}

/** A `deftype` stands alone, or writes out the type beside it. Otherwise it only repeats what that type says. */
function isDescribedByDeftype(
  { template: { module } }: Place,
  value: Declaration,
  type: TypeDeclaration | undefined,
): boolean {
  const site = module.definitions.get(value);
  if (site?.macro !== "deftype") return false;
  const { start, end } = site.templates[0]!.chunks[0]!;
  return !type || (site.typeArgument !== undefined && module.source.slice(start, end).trim() !== value.name);
}

function describeAliasUse(
  { aliases }: Place,
  types: readonly TypeDeclaration[],
  args: Described[],
): Described {
  const known = aliases.findIndex(([first]) => first === types[0]);
  return described("alias", args, String(known < 0 ? aliases.push(types) - 1 : known));
}

/** Any other import may be of a type alone, and naming it in the output would break the module. */
function isValueImport({ kind, escapes, members }: Declaration, member: string | undefined): boolean {
  return kind === "import" && (member ? members.has(member) : escapes.size + members.size > 0);
}

function describeGlobal({ isAsked }: Place, name: string, args: () => Described[]): Described | undefined {
  if (name === "never") return described("union");
  if (name === "object" && !isAsked) return described(name);
  if (OPERATORS.has(name)) {
    const operands = args();
    return operands.length === OPERATORS.get(name) ? described(name, operands) : undefined;
  }
  const builtIn = builtInName(name);
  if (builtIn === undefined) return undefined;
  return builtIn === "unknown" && !isAsked ? described("?") : described(builtIn, args());
}

function describeEnumObject(place: Place, types: readonly TypeDeclaration[]): Described | undefined {
  const whole = describeEnum(place, types, undefined, undefined);
  if (whole?.head !== "enum") return undefined;
  return described(
    "object",
    whole.args.map((member) => ({ ...member, head: "property" })),
    "{}",
  );
}

/** Written out where it can be, since a `const enum` has no value. */
function describeEnum(
  place: Place,
  types: readonly TypeDeclaration[],
  member: string | undefined,
  declaration: Declaration | undefined,
): Described | undefined {
  const { name } = types[0]!;
  const file = { ...place, template: fileAsTemplate(place.template) };
  const members: Described[] = [];
  let [isComputed, hasStrings] = [false, false];
  for (const type of types) {
    let [base, step] = ["", 0];
    for (const item of listItems(parseTypeDeclaration(file.template, type).body.slice(1, -1))) {
      const [key, value] = [item[0], item.slice(2)];
      if (value.length > 0) [base, step] = [textOfTokens(file, value), 0];
      hasStrings ||= value.some(({ kind }) => kind === "string" || kind === "literal");
      isComputed ||=
        (base !== "" && !isLiteral(base)) || !key || (key.kind !== "word" && !isWellFormedString(key.text));
      const text = base === "" ? String(step) : step === 0 ? base : `${base} + ${step}`;
      members.push(described("member", [described("literal", [], text)], key?.text));
      step++;
    }
  }
  if (!isComputed && member) return members.find(({ text }) => text === member)?.args[0];
  if (!isComputed) return members.length > 0 ? described("enum", members, name) : undefined;
  const path = member ? `${name}.${member}` : name;
  const value = declaration?.kind === "variable" ? [{ ...described("import", [], path), declaration }] : [];
  // Computed numbers are mostly flags, which are combined.
  return hasStrings || member ? value[0] : described("union", [...value, described("number")]);
}
