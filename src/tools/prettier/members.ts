import type { Node } from "@babel/types";
import type { AstPath, Doc, Options, Printer } from "prettier";
import { CompileError } from "../../compiler/diagnostics/error.ts";
import { parseBody } from "../../compiler/parse/body.ts";
import { attempt, type DefinitionSyntax } from "../../compiler/parse/definition.ts";
import { parseHeader } from "../../compiler/parse/header.ts";
import { type Template, textOf } from "../../compiler/parse/template.ts";
import { tokenize } from "../../compiler/parse/tokens.ts";
import { formatClause } from "./line.ts";
import { utils } from "./stock.ts";
import { type Format, substitute, toText } from "./text.ts";

/** Names the class that Prettier is given. */
const WRAPPER = "classy$members";

/**
 * The clauses and members, from the line break after the opening backtick to the one before the closing. Prettier
 * sees a class in which each clause is a field, so that it places the header's comments and blank lines too.
 */
export async function formatMembers(format: Format, syntax: DefinitionSyntax): Promise<Doc | undefined> {
  const { template, header } = syntax;
  const clauses = new Map<string, Doc>();
  let text = "";
  let offset = 0;
  for (const clause of header.clauses.values()) {
    const field = `${template.module.prefix}clause${clauses.size}`;
    const line = await formatClause(format, template, clause);
    clauses.set(field, line ?? utils.replaceEndOfLine(textOf(template, clause.range)));
    const isClosed = tokenize(template.text, clause.range.end).next().value?.text === ";";
    text += template.text.slice(offset, clause.range.start) + field + (isClosed ? "" : ";");
    offset = clause.range.end;
  }
  text = `abstract class ${WRAPPER} extends Object {${text}${template.text.slice(offset)}\n}`;

  // Without semicolons a field such as `readonly;` would join the next line, so that template keeps them.
  for (const options of [{}, { semi: true }] satisfies Options[]) {
    const doc = substitute(withoutBraces(await format(text, options)), clauses);
    if (readsTheSame(syntax, toText(doc))) return doc;
  }
  return undefined;
}

/** Makes a printer give only the body of our class. */
export function printerOfMembers(print: Printer<Node>["print"]): Printer<Node>["print"] {
  return (path, options, printChild, ...rest) => {
    if (isWrapper(path.node)) return printChild("body");
    // The compiler reads the types in a member's heading too, and takes a trailing comma for one more item.
    const isRead = path.node.type === "TSTupleType" && isInHeading(path);
    return print(path, isRead ? { ...options, trailingComma: "none" } : options, printChild, ...rest);
  };
}

function isWrapper(node: Node | undefined): boolean {
  return node?.type === "ClassDeclaration" && node.id?.name === WRAPPER;
}

function isInHeading({ ancestors }: AstPath<Node>): boolean {
  return isWrapper(ancestors.find((node) => node.type === "BlockStatement" || isWrapper(node)));
}

function withoutBraces(body: Doc): Doc {
  const flatten = (doc: Doc): Doc[] => (Array.isArray(doc) ? doc.flatMap(flatten) : [doc]);
  const parts = flatten(body);
  return parts.slice(parts.indexOf("{") + 1, parts.lastIndexOf("}"));
}

function readsTheSame(syntax: DefinitionSyntax, text: string): boolean {
  const segments = [{ start: 0, source: { start: 0, end: text.length } }];
  const template: Template = { ...syntax.template, text, segments };
  const reread = attempt(() => {
    const header = parseHeader(template, syntax.header.grammar);
    return { header, members: parseBody(template, header) };
  });
  return !(reread instanceof CompileError) && outlineOf(reread) === outlineOf(syntax);
}

function outlineOf({ header, members }: Pick<DefinitionSyntax, "header" | "members">): string {
  return JSON.stringify([
    [...header.clauses.keys()],
    members.map(({ kind, name, modifiers }) => [kind, name, modifiers]),
  ]);
}
