import type { Module } from "../../module/module.ts";
import { resolve } from "../../module/scope.ts";
import type { Hole, Site } from "../../module/sites.ts";
import { failAt } from "../../parse/template.ts";
import { tokenize } from "../../parse/tokens.ts";
import type { InstanceModel } from "./models.ts";
import { membersOf, partsOf, type TypeModel } from "./types.ts";

/** An instance belongs beside its type class or one of its types, where anyone who has both must have loaded it. */
export function checkOrphan({ site, argument, use, branches }: InstanceModel): void {
  const { module } = branches[0]!.syntax.template;
  if (branches.some(({ syntax }) => syntax.header.clauses.has("orphan"))) return;
  const isNamedHere = module.sites.some(
    ({ macro, argument: other }) => macro === "deftypeclass" && other?.string === argument.string,
  );
  if (argument.string === undefined ? isOwnHole(module, site, argument) : isNamedHere) return;

  const isOwn = ({ operand }: TypeModel): boolean =>
    operand !== undefined &&
    (operand.hole ? isOwnHole(module, site, operand.hole) : isOwnName(module, site, operand.root!));
  for (const { syntax, head, isDerived } of branches) {
    // A derived union is one type, and is made where it is written.
    if (isDerived && (head[0]!.kind === "union" || head[0]!.kind === "literal")) continue;
    if (head.some((type) => membersOf(type).every((member) => partsOf(member).some(isOwn)))) continue;
    failAt(syntax.template, "orphan", syntax.headRange, { typeclass: use.name });
  }
}

function isOwnHole(module: Module, site: Site, { names, range }: Hole): boolean {
  const text = module.source.slice(range.start, range.end);
  return /=>|^(function|class)\b/.test(text) || names.some(({ name }) => isOwnName(module, site, name));
}

function isOwnName({ source }: Module, { scope }: Site, name: string): boolean {
  const declaration = resolve(scope, name);
  if (!declaration || declaration.kind === "import") return false;
  // `const { Show } = require(…)` and `= await import(…)` are imports too.
  const words: string[] = [];
  for (const { text } of tokenize(source, declaration.range.end)) {
    if (words.length === 0 && [";", "(", ")", "{"].includes(text)) return true;
    if (words.length > 0 ? text !== "(" && text !== "await" : text === "=") words.push(text);
    if (words.length === 2) break;
  }
  return words[1] !== "require" && words[1] !== "import";
}
