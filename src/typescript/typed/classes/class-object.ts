import type { Range } from "../../../diagnostics/range.ts";
import type { Field } from "../../../parse/members.ts";
import { anchored, type Code, code, quote, union } from "../code.ts";
import { spell } from "../type-parameters.ts";
import { fieldsOf } from "./fields.ts";
import { isDispatched, methodsOf } from "./functions.ts";
import type { TypedClass } from "./typed-class.ts";

/**
 * The type of the class itself: its functions, `struct`, `new`, `is`, `dispatch`, and what subclasses read.
 * The name `lineage` is anchored to `identity`, by which the check of a whole project finds it.
 */
export function declareClassObject(typed: TypedClass, identity: Range): Code {
  const { stem, visibility, type, parameters, parents, value } = typed;
  const { bounded, repeated, applied } = spell(parameters);
  const methods = methodsOf(typed);
  const widest = parameters.length > 0 ? code`globalThis.ReturnType<${stem}$Class["struct"]>` : type;
  const dispatched = union([
    ...methods.filter(isDispatched).map(({ name }) => quote(name)),
    ...parents.map(({ link }) => `${link}["methods"]`),
  ]);
  const struct = (mark: string): Code =>
    code`${repeated}(fields${mark}: ${stem}$Input${applied}) => ${value}`;
  const structType = fieldsOf(typed).some(isRequired)
    ? struct("")
    : parents.length === 0
      ? struct("?")
      : code`[${stem}$Link["required"]] extends [never] ? ${struct("?")} : ${struct("")}`;
  // Among all values, those of the class or a parent lend their type arguments to the result.
  const tested =
    parameters.length > 0
      ? union([value, ...parents.map(({ value }) => value), "{} | null | undefined"])
      : "unknown";

  return code`
${visibility}type ${stem}$Input${bounded} = classy$Optional<${value}, ${stem}$Link["required"]> & classy$Only<${value}, ${stem}$Link["required"]>;
interface ${stem}$Link {
  fields: ${widest};
  functions: ${stem}$Functions;
  methods: ${dispatched};
  required: ${requiredFields(typed)};
  open: ${openMethods(typed)};
  ${anchored(identity, "lineage")}: ${lineage(typed)};
}
${visibility}interface ${stem}$Dispatch extends classy$Only<${stem}$Functions, ${stem}$Link["methods"]> {}
${visibility}interface ${stem}$Class extends ${stem}$Functions {
  /** Makes a value from the defaults and the given fields. */
  readonly struct: ${structType};${
    !methods.some(({ name }) => name === "new") &&
    `\n  /** Makes a value from the defaults and the given fields. */\n  readonly new: ${stem}$Class["struct"];`
  }
  /** Whether a value carries the tag of this class or of a descendant. */
  readonly is: ${bounded}(value: ${tested}) => value is ${value};
  /** The methods, chosen by the tag of the value. */
  readonly dispatch: ${stem}$Dispatch;
  readonly __classy__: ${stem}$Link;
}`;
}

function isRequired({ value, isOptional, annotation }: Field): boolean {
  return !value && !isOptional && annotation !== undefined;
}

function requiredFields(typed: TypedClass): Code {
  const fields = fieldsOf(typed);
  const inherited = typed.parents.map(({ link }, index) => {
    const earlier = typed.parents.slice(0, index).map((other) => `keyof ${other.link}["fields"]`);
    return except(`${link}["required"]`, [...fields.map(({ name }) => quote(name)), ...earlier]);
  });
  return union([...fields.filter(isRequired).map(({ name }) => quote(name)), ...inherited]);
}

/** A union of `[method, the class that declared it]`. An implementation in any parent closes a method. */
function openMethods(typed: TypedClass): Code {
  const { parents, syntax } = typed;
  const methods = methodsOf(typed).filter(({ modifiers }) => !modifiers.includes("private"));
  const closed = [
    ...methods.map(({ name }) => quote(name)),
    ...(parents.length > 1 ? parents : []).map(({ link }) =>
      except(`${link}["methods"]`, [`${link}["open"][0]`]),
    ),
  ];
  return union([
    ...methods
      .filter(({ modifiers }) => modifiers.includes("abstract"))
      .map(({ name }) => `[${quote(name)}, ${quote(syntax.tag)}]`),
    ...parents.map(({ link }) =>
      except(`${link}["open"]`, closed.length > 0 ? [code`[${union(closed)}, string]`] : []),
    ),
  ]);
}

/** The class and its ancestors. Two classes are in one family if these overlap. */
function lineage({ context, stem, parents, syntax }: TypedClass): Code {
  const { site } = syntax.template;
  const own = quote(`${context.moduleName}#${stem}${site.scope.parent ? `@${site.range.start}` : ""}`);
  return union([own, ...parents.map(({ link }) => `${link}["lineage"]`)]);
}

function except(type: Code, removed: readonly Code[]): Code {
  return removed.length > 0 ? code`globalThis.Exclude<${type}, ${union(removed)}>` : type;
}
