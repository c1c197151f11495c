import { parse, parseExpression } from "@babel/parser";
import type { Expression, Node, SourceLocation, Statement } from "@babel/types";
import { positionAt } from "../../compiler/diagnostics/lines.ts";
import { lastStartingBy } from "../../compiler/diagnostics/range.ts";
import type { Printed } from "../../compiler/emit/code.ts";
import { forEachChild, isNode } from "../../compiler/module/tree.ts";

/** What it takes to make generated nodes look like the host's own. */
export interface Host {
  readonly source: string;
  readonly lineStarts: readonly number[];
  readonly filename: string | undefined;
  readonly isBabel8: boolean;
  /**
   * Generated code points to the end of this offset's line, where V8's coverage counts nothing. Left unmapped, it
   * would seem to belong to the code printed before it.
   */
  readonly origin: number;
  /** Whether Istanbul will see the tree. It counts each statement, function and branch that has a place. */
  readonly isInstrumented: boolean;
  /** The host's expression for a placeholder, or nothing for any other name. */
  readonly fillHole: (name: string) => Node | undefined;
}

const SHOWN_IN_TRACES = new Set(["Identifier", "NewExpression"]);

function parserOptions({ isBabel8 }: Host): Parameters<typeof parse>[1] {
  return { sourceType: "module", createImportExpressions: isBabel8, allowUndeclaredExports: true };
}

export function parseStatements(printed: Printed, host: Host): Statement[] {
  const { program } = parse(printed.text, parserOptions(host));
  adopt(program, printed, host);
  return program.body;
}

export function parseGeneratedExpression(printed: Printed, host: Host): Expression {
  return adopt(parseExpression(printed.text, parserOptions(host)), printed, host) as Expression;
}

/** Points each node at its place in the user's file, and puts the holes in. */
function adopt(node: Node, printed: Printed, host: Host, generated = endOfLine(host)): Node {
  const hole = node.type === "Identifier" ? host.fillHole(node.name) : undefined;
  if (hole) return hole;
  forEachChild(node, (child, key) => {
    const adopted = adopt(child, printed, host, generated);
    if (adopted === child) return;
    const slots = node as unknown as Record<string, Node | Node[]>;
    const slot = slots[key]!;
    if (isNode(slot)) slots[key] = adopted;
    else slot[slot.indexOf(child)] = adopted;
  });
  if (host.isBabel8 && node.type === "BigIntLiteral") Object.assign(node, { value: BigInt(node.value) });

  const start = sourceOffset(printed, node.start!);
  const last = sourceOffset(printed, node.end! - 1);
  if (start !== undefined && last !== undefined)
    node.loc = locationOf(host, start, Math.max(start, last) + 1);
  else node.loc = host.isInstrumented && !SHOWN_IN_TRACES.has(node.type) ? undefined : generated;
  node.start = node.end = undefined;
  for (const comment of [node.leadingComments, node.innerComments, node.trailingComments].flat()) {
    // Babel prints only one of the comments that share a start, and ours restart at 0 in each piece.
    if (comment) comment.start = comment.end = comment.loc = undefined;
  }
  return node;
}

function sourceOffset({ mappings }: Printed, offset: number): number | undefined {
  const mapping = mappings[lastStartingBy(mappings, offset, ({ generated }) => generated)];
  if (!mapping || offset >= mapping.generated + mapping.length) return undefined;
  return mapping.source + (mapping.isCopy ? offset - mapping.generated : 0);
}

function endOfLine(host: Host): SourceLocation {
  const rest = /.*/y;
  rest.lastIndex = host.origin;
  rest.test(host.source);
  const location = locationOf(host, rest.lastIndex, rest.lastIndex);
  // Babel maps a closing brace to the column before the end.
  location.end.column++;
  return location;
}

function locationOf({ lineStarts, filename }: Host, start: number, end: number): SourceLocation {
  const point = (index: number): SourceLocation["start"] => {
    const { line, column } = positionAt(lineStarts, index);
    return { line: line + 1, column, index };
  };
  return { start: point(start), end: point(end), filename: filename!, identifierName: undefined };
}
