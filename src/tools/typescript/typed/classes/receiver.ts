import type { Range } from "../../../../compiler/diagnostics/range.ts";
import type { Method } from "../../../../compiler/parse/members.ts";
import { sourceRange, type Template, textOf } from "../../../../compiler/parse/template.ts";
import type { Token } from "../../../../compiler/parse/tokens.ts";
import type { ReceiverUse } from "../../../../compiler/parse/uses.ts";
import { receiverOf } from "../../../../compiler/model/classes/own-members.ts";
import { tokensIn } from "../../../../compiler/parse/typeclasses/type.ts";
import { anchored, type Code, code, type Piece, quiet, withRole } from "../code.ts";
import { copy, type Edit, insertion } from "../copy.ts";
import { spell } from "../type-parameters.ts";
import { resultsOf } from "./results.ts";
import type { TypedClass } from "./typed-class.ts";
import { keepResults } from "./update-results.ts";
import { checkUpdates } from "./updates.ts";

/** The edits that make `this` an ordinary first parameter. */
export interface Receiver {
  readonly edits: Edit[];
  /** Whether the method gives back the type that it was given, and so needs the type parameter `This`. */
  readonly isPolymorphic: boolean;
}

export const THIS_TYPE = "This$";

/** A type parameter of each method that returns an update. `classy$Caller` says what it means. */
export const VIA_TYPE = "Via$";

export function typeReceiver(typed: TypedClass, method: Method): Receiver {
  const { template } = typed.syntax;
  const keyword = receiverOf(method);
  const name = keyword === "this" && /\bself\b/.test(textOf(template, method.range)) ? "self$" : "self";
  const edits = method.receiverUses.flatMap((use) => editUse(typed, use, keyword && name));
  const first = method.parameters[0];
  if (!keyword || !first) return { edits, isPolymorphic: false };

  const tokens = tokensIn(template, method.range);
  const thisTypes = editThisTypes(template, method, tokens, name);
  const isReturned = !first.annotation && !method.annotation && returnsItself(method, tokens);
  const isGenericInside = isReturned || (!first.annotation && thisTypes.some(isThisType));
  const isPolymorphic = isGenericInside || returnsUpdate(method);
  const ownType = !isPolymorphic
    ? typed.value
    : typed.parameters.length > 0
      ? code`${THIS_TYPE} & ${typed.value}`
      : THIS_TYPE;
  const word = { start: first.range.start, end: first.range.start + keyword.length };
  const declared = keyword === "self" ? copy(typed.context, template, word) : alias(template, word, name);
  // A method need not use its receiver, so the compiler must not call it unused.
  const parameter = [quiet(declared), !first.annotation && code`: ${ownType}`];
  const caller = method.modifiers.includes("abstract")
    ? "this: classy$Dispatched, "
    : returnsUpdate(method) && `this: classy$Caller<${VIA_TYPE}>, `;
  edits.push({ ...word, code: [caller, parameter] });
  edits.push(
    ...thisTypes.map((edit) =>
      first.annotation && isThisType(edit) ? { ...edit, code: typed.value } : edit,
    ),
  );
  const narrowed = `typeof ${name}`;
  const types = {
    name,
    listed: isGenericInside ? typed.value : narrowed,
    result: isPolymorphic ? THIS_TYPE : narrowed,
    via: returnsUpdate(method) ? VIA_TYPE : "true",
    isReturned,
  };
  edits.push(...checkUpdates(typed, method, types, edits));
  edits.push(...keepResults(typed, method, types));
  if (isPolymorphic && !isGenericInside) edits.push(...widenInBody(typed, method.body!, word, name));
  if (typed.context.forEditor && method.body) {
    edits.push(insertion(method.body.start + 1, otherCompletions(typed, method, tokens, name)));
  }
  return { edits, isPolymorphic };
}

/** Whether it gives back an update, and neither its receiver nor its result has a stated type. */
export function returnsUpdate(method: Method): boolean {
  return !method.annotation && !method.parameters[0]?.annotation && resultsOf(method).kept.length > 0;
}

function isThisType({ code }: Edit): boolean {
  return (code as Piece).text === THIS_TYPE;
}

function alias(template: Template, range: Range, text: string): Piece {
  return { text, source: sourceRange(template, range), role: "alias" };
}

/** `this.m(a)` becomes `Dog$Functions.prototype.m(self, a)`, and any other `this` becomes `self`. */
function editUse(typed: TypedClass, use: ReceiverUse, receiver: string | undefined): Edit[] {
  const { keyword, range, call } = use;
  const callee = keyword === "super" ? `${typed.stem}$super` : receiver && calleeOf(typed, use);
  if (!callee) {
    return keyword === "this" && receiver
      ? [{ ...range, code: alias(typed.syntax.template, range, receiver) }]
      : [];
  }
  const replaced = { ...range, code: anchored(sourceRange(typed.syntax.template, range), callee) };
  if (!call || !receiver || (keyword !== "super" && callsPrivateFunction(typed, use))) return [replaced];
  const { template } = typed.syntax;
  const passed = keyword === "self" ? copy(typed.context, template, range) : alias(template, range, receiver);
  return [replaced, insertion(call.head.end, [passed, call.hasArguments && ", "])];
}

function calleeOf(typed: TypedClass, use: ReceiverUse): Code {
  if (callsUnknown(typed, use)) return callable(typed);
  return callsOwnMethod(typed, use) && `${typed.stem}$Functions.prototype`;
}

function callsOwnMethod(typed: TypedClass, use: ReceiverUse): boolean {
  const method = ownMethodOf(typed, use);
  return method !== undefined && (receiverOf(method) !== undefined || method.modifiers.includes("private"));
}

/** A private function may be called through the receiver even if it takes none. */
function callsPrivateFunction(typed: TypedClass, use: ReceiverUse): boolean {
  return callsOwnMethod(typed, use) && !receiverOf(ownMethodOf(typed, use)!);
}

function ownMethodOf({ syntax }: TypedClass, { call }: ReceiverUse): Method | undefined {
  return syntax.members.findLast(
    (member): member is Method => member.kind === "method" && member.name === call?.name,
  );
}

/** Whether only the types can tell what it calls: an inherited method, a function in a field, or nothing. */
export function callsUnknown(typed: TypedClass, use: ReceiverUse): boolean {
  const { call, keyword } = use;
  if (!call || keyword === "super" || callsOwnMethod(typed, use)) return false;
  return (
    typed.parents.length > 0 ||
    !typed.syntax.members.some(({ name, kind }) => name === call.name && kind === "field")
  );
}

function callable({ stem, parameters }: TypedClass): Code {
  return code`classy$.as<${stem}$Methods${spell(parameters).applied}>()`;
}

/** `this` in a type is the receiver's type, except in `this is T`, `typeof this` and a function type's parameter. */
function editThisTypes(template: Template, method: Method, tokens: readonly Token[], name: string): Edit[] {
  return tokens.flatMap((token, index) => {
    if (
      token.text !== "this" ||
      token.start === method.parameters[0]?.range.start ||
      !method.edits.some(({ start, end }) => start <= token.start && token.end <= end)
    ) {
      return [];
    }
    const [before, after] = [tokens[index - 1]?.text, tokens[index + 1]?.text];
    if (before === "(" && after === ":") return [];
    const isValue = after === "is" || before === "typeof" || before === "asserts";
    return [{ start: token.start, end: token.end, code: alias(template, token, isValue ? name : THIS_TYPE) }];
  });
}

function returnsItself({ receiverUses }: Method, tokens: readonly Token[]): boolean {
  return receiverUses.some(({ range }) => {
    const index = tokens.findIndex(({ start }) => start === range.start);
    const next = tokens[index + 1];
    return tokens[index - 1]?.text === "return" && (next?.text === ";" || next?.text === "}");
  });
}

/**
 * Only a caller needs to know that an update keeps its type. A second `self` lets the body go on seeing a value of
 * the class, since far less can be done with a type parameter: a copy of one is readonly, and takes no other value.
 */
function widenInBody({ context, syntax, value }: TypedClass, body: Range, word: Range, name: string): Edit[] {
  const { template } = syntax;
  const declared =
    textOf(template, word) === "self"
      ? withRole("twin", copy(context, template, word))
      : anchored(sourceRange(template, word), name);
  return [
    insertion(body.start + 1, quiet(code` const given$ = ${name}; { let ${declared}: ${value} = given$;`)),
    insertion(body.end - 1, "}"),
  ];
}

/** After `this.` both fields and methods may follow, but each access is typed as only one of them. */
function otherCompletions(typed: TypedClass, method: Method, tokens: readonly Token[], name: string): Code {
  const { context, syntax } = typed;
  return method.receiverUses.map((use) => {
    const index = tokens.findIndex(({ start }) => start === use.range.start);
    const { end } = sourceRange(syntax.template, use.range);
    if (use.keyword === "super" || index === -1 || context.writtenAt(end) !== ".") return undefined;
    const word = tokens[index + 2];
    const length = word?.kind === "word" && word.start === use.range.end + 1 ? word.text.length : 0;
    const access = withRole("completion", context.copyText({ start: end, end: end + 1 + length }));
    return quiet([calleeOf(typed, use) ? name : callable(typed), access, ";"]);
  });
}
