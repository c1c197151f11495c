import type { Node } from "@babel/types";
import type { Range } from "../../diagnostics/range.ts";
import type { ModuleModel } from "../../model/module-model.ts";
import type { Module } from "../../module/module.ts";
import { resolve } from "../../module/scope.ts";
import { accessedName, rangeOf, stringValue, unwrap } from "../../module/tree.ts";
import { outermost, type Path } from "../../module/walk.ts";
import type { Member } from "../../parse/members.ts";
import { sourceRange } from "../../parse/template.ts";
import { extended, type Namer } from "./names.ts";
import type { ClassUse, Name, Value } from "./survey.ts";

const ITERATES = /^(map|flatMap|filter|find\w*|some|every|forEach)$/;

/** The file itself, or a member of a template, which has a tree and offsets of its own. */
interface Place {
  nameAt(path: Path, word: string): Name | undefined;
  rangeOf(node: Node): Range;
  /** For a member of a class: the class's number. */
  readonly owner?: number;
  readonly member?: Member;
}

export function readClassUses(module: Module, model: ModuleModel | undefined, nameOf: Namer): ClassUse[] {
  const outside: Place = { nameAt: ({ scope }, word) => nameOf(scope, word), rangeOf };
  const uses = module.references.flatMap(({ name, path }) => useAt(path, name, outside));
  if (!model) return uses;
  const branches = [...model.instances.values()].flatMap(({ branches }) => branches);
  [...model.classModels, ...model.typeClasses.values(), ...branches].forEach((definition, index) => {
    const { template, members } = definition!.syntax;
    for (const member of members) {
      const place: Place = {
        nameAt: ({ scope }, word) => (resolve(scope, word) ? undefined : nameOf(template.site.scope, word)),
        rangeOf: (node) => sourceRange(template, rangeOf(node)),
        owner: index < model.classModels.length ? index : undefined,
        member,
      };
      for (const { name, path } of member.nameUses) if (name) uses.push(...useAt(path, name, place));
    }
  });
  return uses;
}

function useAt(reference: Path, word: string, place: Place): ClassUse[] {
  const path: string[] = [];
  let access = reference;
  for (
    let next = outermost(access);
    next.key === "object" && path.at(-1) !== "dispatch";
    next = outermost(access)
  ) {
    const name = accessedName(next.parent!.node);
    if (name === undefined) break;
    path.push(name);
    access = next.parent!;
  }
  const member = path.pop();
  const owner = member === undefined ? undefined : extended(place.nameAt(reference, word), path);
  const { key, parent } = outermost(access);
  if (owner === undefined || (member !== "dispatch" && key !== "callee" && key !== "arguments")) return [];

  const use = { owner, label: [word, ...path].join("."), member: member!, range: place.rangeOf(access.node) };
  const [first] = key === "callee" && "arguments" in parent!.node ? parent!.node.arguments : [];
  if (member === "dispatch" || member === "is") return [use];
  if (member === "new" || member === "struct") return [{ ...use, unset: first && unsetKeys(first, place) }];
  const isWithin = place.member?.name === member || (first !== undefined && holdsReceiver(first, place));
  const given = key === "arguments" ? listBefore(parent!.node) : first;
  const value = given && given.type !== "SpreadElement" ? valueOf(given, access, place) : undefined;
  return [{ ...use, value, within: isWithin ? place.owner : undefined }];
}

/** The `lines` of `lines.map(…)`, whose items the callback is given. */
function listBefore(call: Node): Node | undefined {
  if (!("callee" in call) || !("object" in call.callee)) return undefined;
  return ITERATES.test(accessedName(call.callee) ?? "") ? call.callee.object : undefined;
}

/** `this`, `{ ...this, size: 2 }` or `Parent.grow(this)`. */
function holdsReceiver(argument: Node, place: Place): boolean {
  const node = unwrap(argument);
  if (node.type === "CallExpression")
    return node.arguments.length > 0 && holdsReceiver(node.arguments[0]!, place);
  if (node.type === "ObjectExpression")
    return node.properties.some(
      (each) => each.type === "SpreadElement" && holdsReceiver(each.argument, place),
    );
  return place.member?.receiverUses.some(({ path }) => path.node === node) ?? false;
}

/** A later spread may give any key a value. */
function unsetKeys(argument: Node, place: Place): ClassUse["unset"] {
  if (argument.type !== "ObjectExpression") return undefined;
  const { properties } = argument;
  const unset = properties
    .slice(properties.findLastIndex(({ type }) => type === "SpreadElement") + 1)
    .flatMap((each) => {
      if (
        each.type !== "ObjectProperty" ||
        each.value.type !== "Identifier" ||
        each.value.name !== "undefined"
      )
        return [];
      const name = each.key.type === "Identifier" && !each.computed ? each.key.name : stringValue(each.key);
      return name === undefined ? [] : [{ name, range: place.rangeOf(each.key) }];
    });
  return unset.length > 0 ? unset : undefined;
}

function valueOf(argument: Node, at: Path, place: Place): Value {
  const range = place.rangeOf(argument);
  const node = unwrap(argument);
  const { id, init } = node.type === "Identifier" ? bindingOf(node.name, at) : { id: undefined, init: node };
  const made = init && unwrap(init);
  if (
    made?.type === "CallExpression" &&
    "object" in made.callee &&
    made.callee.object.type === "Identifier"
  ) {
    const maker = accessedName(made.callee);
    if (maker === "new" || maker === "struct")
      return { range, stated: place.nameAt(at, made.callee.object.name), maker };
  }
  const annotation =
    id?.type === "Identifier" && id.typeAnnotation?.type === "TSTypeAnnotation" && id.typeAnnotation;
  const written = annotation ? annotation.typeAnnotation : undefined;
  const type = written?.type === "TSArrayType" ? written.elementType : written;
  const isNamed = type?.type === "TSTypeReference" && type.typeName.type === "Identifier";
  return {
    range,
    stated: isNamed && "name" in type.typeName ? place.nameAt(at, type.typeName.name) : undefined,
  };
}

/** The parameter or variable of that name, with its first value if it is a constant. */
function bindingOf(word: string, at: Path): { id?: Node; init?: Node | null } {
  const declaration = resolve(at.scope, word);
  const isDeclared = (id: Node): boolean => id.type === "Identifier" && id.start === declaration?.range.start;
  for (let path = at.parent; path && declaration; path = path.parent) {
    const { node } = path;
    const id = "params" in node ? (node.params as Node[]).find(isDeclared) : undefined;
    if (id) return { id };
    for (const statement of node.type === "Program" || node.type === "BlockStatement" ? node.body : []) {
      const inner = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
      const found =
        inner?.type === "VariableDeclaration" && inner.declarations.find(({ id }) => isDeclared(id));
      if (found) return { id: found.id, init: declaration.isConstant ? found.init : undefined };
    }
  }
  return {};
}
