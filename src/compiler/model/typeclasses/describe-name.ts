import { type Declaration, resolve, type Scope } from "../../module/scope.ts";
import type { TypeDeclaration } from "../../module/type-declarations.ts";
import type { Operand } from "../../parse/operand.ts";
import { isLiteral, isWellFormedString, listItems, tokensIn } from "../../parse/typeclasses/type.ts";
import { fileAsTemplate, parseTypeDeclaration } from "../../parse/typeclasses/type-declaration.ts";
import { type Described, described, type Place, textOfTokens } from "./described.ts";
import { builtInName, isClass, operandName } from "./types.ts";

/** Nothing, if the name cannot be followed. */
export function describeName(place: Place, operand: Operand, args: () => Described[]): Described | undefined {
  const { template, variables, aliases } = place;
  const { module, site } = template;
  const name = operandName(template, operand);
  if (operand.hole) {
    const declaration =
      operand.root === undefined || operand.isDotted ? undefined : resolve(site.scope, operand.root);
    return { ...described("named", args(), name), operand, declaration };
  }
  const root = operand.root!;
  const path = tokensIn(template, operand.range);
  const member = path[2]?.text;
  if (path.length > 3) return undefined;
  if (variables.has(root)) return member ? undefined : described(`$${variables.get(root)}`);

  for (let scope: Scope | undefined = place.scope; scope; scope = scope.parent) {
    const declaration = scope.declarations.get(root);
    // The output stands at the class, where the name may mean something else.
    const value = declaration === resolve(site.scope, root) ? declaration : undefined;
    if (declaration && isClass(module, declaration))
      return value && !member ? { ...described("named", args(), name), declaration } : undefined;
    const types = module.types.filter((type) => type.name === root && type.scope === scope);
    if (types[0]?.kind === "enum") return describeEnum(place, types, member, value?.kind === "variable");
    if (types[0]) {
      if (member) return undefined;
      const known = aliases.findIndex(([first]) => first === types[0]);
      const index = known < 0 ? aliases.push(types) - 1 : known;
      return described("alias", args(), String(index));
    }
    if (declaration?.kind === "import" || declaration?.kind === "erased")
      return value && isValueImport(value, member) ? described("import", args(), name) : undefined;
  }
  return member ? undefined : describeGlobal(root, args);
}

/** Any other import may be of a type alone, and naming it in the output would break the module. */
function isValueImport({ kind, escapes, members }: Declaration, member: string | undefined): boolean {
  return kind === "import" && (member ? members.has(member) : escapes.size + members.size > 0);
}

function describeGlobal(name: string, args: () => Described[]): Described | undefined {
  if (name === "never") return described("union");
  if (name === "object") return described(name);
  if (name === "Readonly") return args()[0];
  if (name === "Partial") return args().map((type) => described(name, [type]))[0];
  const builtIn = builtInName(name);
  return builtIn === undefined
    ? undefined
    : builtIn === "unknown"
      ? described("?")
      : described(builtIn, args());
}

/** Written out where it can be, since a `const enum` has no value. */
function describeEnum(
  place: Place,
  types: readonly TypeDeclaration[],
  member: string | undefined,
  hasValue: boolean,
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
  const value = hasValue ? [described("import", [], member ? `${name}.${member}` : name)] : [];
  // Computed numbers are mostly flags, which are combined.
  return hasStrings || member ? value[0] : described("union", [...value, described("number")]);
}
