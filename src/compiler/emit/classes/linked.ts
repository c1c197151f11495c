import type { ClassModel, Parent } from "../../model/classes/class-model.ts";
import type { FieldTypes } from "../../model/typeclasses/field-types.ts";
import { textOf } from "../../parse/template.ts";
import { blockObject, type Code, code, inlineObject, join, lines, PURE } from "../code.ts";
import type { Emitted } from "../context.ts";
import { anchored, copy } from "../copy.ts";
import { helper } from "../helpers.ts";
import { propertyAccess, propertyKey, quote } from "../literals.ts";
import { origin } from "../origin.ts";
import { describeMembers, READ_TAG } from "./definition.ts";
import { readFields } from "./fields.ts";
import { type ClassContext, namesOf } from "./names.ts";

/** A class that is merged with its parents as the module loads: its own members, handed to `linkClass`. */
export function emitLinkedClass(
  context: ClassContext,
  model: ClassModel,
  tag: Code,
  fieldTypes: FieldTypes,
): Emitted {
  const { template } = model.syntax;
  const { calls } = namesOf(context, model);
  const callTables = emitCallTables(model);

  const parents = model.parents.map((parent) => emitParent(model, parent));
  const definition: Code[] = [code`tag: ${tag}`, code`parents: [${join(parents, ", ")}]`];
  if (model.parents.length === 1 && model.ownFields.length > 0) definition.push(emitExtend(context, model));
  definition.push(...describeMembers(context, model, fieldTypes));
  if (callTables) definition.push(`calls: ${calls}`, `bind: ${helper(context, "bindCalls")}`);
  if (model.isAbstract || isPure(model)) definition.push(READ_TAG);

  const link = anchored(template, helper(context, "linkClass"), model.parents[0]?.syntax.range.start ?? 0);
  return {
    statements: callTables ? [code`const ${calls} = ${callTables};`] : [],
    expression: code`${isPure(model) ? PURE : ""}${link}(${origin(context)}, ${blockObject(definition, 0)})`,
  };
}

/** Joining a parent's family is a side effect; a plain object has no family to join. */
export function isPure({ parents }: ClassModel): boolean {
  return parents.every(({ declaration }) => declaration?.kind === "object");
}

function emitParent({ syntax: { template } }: ClassModel, { syntax, declaration }: Parent): Code {
  const name = syntax.hole ? (declaration?.name ?? "a parent") : textOf(template, syntax.range);
  const label = declaration?.kind === "import" ? `${name} from '${declaration.detail}'` : name;
  return code`[${quote(label)}, () => ${copy(template, syntax.range)}]`;
}

/** The parent's factory followed by assignments is the fastest way to build a value whose fields we do not all know. */
function emitExtend(context: ClassContext, { ownFields }: ClassModel): Code {
  const pattern = readFields(
    context,
    ownFields,
    "tag",
    ({ syntax: { name } }) => `${propertyKey(name)}: value${propertyAccess(name)}`,
  );
  const body = ["const value = build(fields, tag);", code`(${pattern});`, "return value;"];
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
