// Nodes for the names in a template's text, which is one token to ESLint. No rule is called for them, but a rule
// reaches them through a variable's references.
import type { Rule, Scope, SourceCode } from "eslint";
import type { Range } from "../../compiler/diagnostics/range.ts";
import type { OutsideName, Word } from "./names/outside-name.ts";

type Name = Scope.Reference["identifier"];

interface Node {
  readonly type: string;
  parent?: object;
}

/**
 * The node is of the kind that `<Name />` has. Rules know that such a name is not ordinary code: they leave its
 * variable's name as it is, or replace exactly its range, where for an `Identifier` they may replace its token.
 */
export function nodeOfName(sourceCode: SourceCode, parent: object, { name, range }: Word): Name & Node {
  return { type: "JSXIdentifier", name, ...placeOf(sourceCode, range), parent } as Name & Node;
}

/** The name, within as much of its surroundings as a rule needs to rename it or to list it as a dependency. */
export function nodeOfUse(sourceCode: SourceCode, literal: Rule.Node, use: OutsideName): Name {
  const name = nodeOfName(sourceCode, literal, use);
  let outermost: Node = name;
  const wrap = (type: string, { end }: Range, children: object): void => {
    const place = placeOf(sourceCode, { start: use.range.start, end });
    outermost = outermost.parent = { type, ...place, ...children, parent: literal };
  };
  for (const word of use.properties ?? []) {
    const property = { type: "Identifier", name: word.name, ...placeOf(sourceCode, word.range) };
    wrap("MemberExpression", word.range, { object: outermost, property, computed: false, optional: false });
    Object.assign(property, { parent: outermost });
  }
  if (use.isShorthand) wrap("Property", use.range, { key: name, value: name, shorthand: true, kind: "init" });
  // `exhaustive-deps` looks for a reference's node under every key of a callback's tree.
  ((literal as { classyNames?: Node[] }).classyNames ??= []).push(outermost);
  return name;
}

function placeOf(sourceCode: SourceCode, { start, end }: Range): object {
  const loc = { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) };
  return { range: [start, end], loc };
}
