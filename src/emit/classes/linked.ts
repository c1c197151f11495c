import type { ClassModel, MethodModel, Parent } from "../../model/classes/class-model.ts";
import { textOf } from "../../parse/template.ts";
import { blockObject, type Code, code, inlineObject, join, lines, PURE } from "../code.ts";
import type { Emitted } from "../context.ts";
import { anchored, copy } from "../copy.ts";
import { helper } from "../helpers.ts";
import { propertyAccess, propertyKey, quote } from "../literals.ts";
import { fieldVariable, linkDefaults, readFields } from "./fields.ts";
import { type ClassContext, methodName, namesOf } from "./names.ts";

/** A class that is merged with its parents as the module loads: its own members, handed to `link`. */
export function emitLinkedClass(
  context: ClassContext,
  model: ClassModel,
  linkExtras: readonly Code[],
): Emitted {
  const { template } = model.syntax;
  const { calls } = namesOf(context, model);
  const visible = [...model.ownMethods.values()].filter(({ isPrivate }) => !isPrivate);
  const table = (methods: MethodModel[]): Code =>
    inlineObject(
      methods.map((method) => `${propertyKey(method.syntax.name)}: ${methodName(context, method)}`),
    );
  const methods = visible.filter(({ receiver }) => receiver);
  const statics = visible.filter(({ receiver }) => !receiver);
  const abstract = visible.filter(({ isAbstract }) => isAbstract).map(({ syntax }) => quote(syntax.name));
  const callTables = emitCallTables(model);

  const parents = model.parents.map((parent) => emitParent(model, parent));
  const definition: Code[] = [`tag: ${quote(model.tag)}`, code`parents: [${join(parents, ", ")}]`];
  if (model.ownFields.length > 0) definition.push(code`defaults: ${linkDefaults(context, model.ownFields)}`);
  if (methods.length > 0) definition.push(code`methods: ${table(methods)}`);
  if (statics.length > 0) definition.push(code`statics: ${table(statics)}`);
  if (model.isAbstract) definition.push(`abstract: [${abstract.join(", ")}]`);
  if (model.parents.length === 1 && model.ownFields.length > 0) definition.push(emitExtend(context, model));
  if (callTables)
    definition.push(`bind: (...linked) => ${helper(context, "bindCalls")}(${calls}, ...linked)`);
  if (context.options.freeze) definition.push(`finish: ${helper(context, "freeze")}`);
  if (linkExtras.length > 0) definition.push(code`extras: ${inlineObject(linkExtras)}`);

  // Joining a parent's family is a side effect; a plain object has no family to join.
  const isPure = model.parents.every(({ declaration }) => declaration?.kind === "object");
  const link = anchored(template, helper(context, "link"), model.parents[0]?.syntax.range.start ?? 0);
  return {
    statements: callTables ? [code`const ${calls} = ${callTables};`] : [],
    expression: code`${isPure ? PURE : ""}${link}(${blockObject(definition, 0)})`,
  };
}

/** A description for errors, and a function, so that `link` can explain a parent that is not initialised yet. */
function emitParent({ syntax: { template } }: ClassModel, { syntax, declaration }: Parent): Code {
  const name = syntax.hole ? (declaration?.name ?? "a parent") : textOf(template, syntax.range);
  const label = declaration?.kind === "import" ? `${name} from '${declaration.detail}'` : name;
  return code`[${quote(label)}, () => ${copy(template, syntax.range)}]`;
}

/** The parent's factory followed by assignments is the fastest way to build a value whose fields we do not all know. */
function emitExtend(context: ClassContext, { ownFields }: ClassModel): Code {
  const body = [
    "const value = build(fields, tag);",
    ...readFields(context, ownFields, "tag"),
    ...ownFields.map(
      (field, index) => `value${propertyAccess(field.syntax.name)} = ${fieldVariable(field, index)};`,
    ),
    "return value;",
  ];
  return code`extend: (build) => (fields, tag) => {${lines(body, 2)}${lines(["}"], 1)}`;
}

/** `{ this: { sound: null } }`: a slot for each `this.sound(…)`, which `bindCalls` fills. */
function emitCallTables({ calls }: ClassModel): Code | undefined {
  const tables = new Map<string, Set<string>>();
  for (const [use, call] of calls) {
    if (call.kind === "linked")
      tables.set(call.table, (tables.get(call.table) ?? new Set<string>()).add(use.call!.name));
  }
  if (tables.size === 0) return undefined;
  const slots = (names: Set<string>): Code =>
    inlineObject([...names].map((name) => `${propertyKey(name)}: null`));
  return inlineObject([...tables].map(([table, names]) => code`${table}: ${slots(names)}`));
}
