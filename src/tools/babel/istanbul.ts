// babel-plugin-istanbul adds its counters as the traversal enters the program. Where babel-plugin-macros comes
// from a preset, that is before we run, and the code in templates would never count as uncovered.
import type { BabelFile, NodePath } from "@babel/core";
import type { Node, Program } from "@babel/types";

type Handler = (path: NodePath<Program>) => void;

/** A visitor's handlers have no names, so each is known by a property that its code reads. */
const ISTANBUL = "__dv__";
const MACROS = "isMacrosName";

function programHandlers(visitor: unknown): Handler[] {
  return (visitor as { Program?: { enter?: Handler[] } } | undefined)?.Program?.enter ?? [];
}

function indexOfHandler(handlers: readonly Handler[], property: string): number {
  return handlers.findIndex((handler) => String(handler).includes(property));
}

export function usesIstanbul({ opts }: BabelFile): boolean {
  const visitors = (opts.plugins ?? []).map((plugin) => (plugin as { visitor?: unknown }).visitor);
  return indexOfHandler(visitors.flatMap(programHandlers), ISTANBUL) !== -1;
}

/** If Istanbul has been here, takes out its counters before `expand`, and then has it count the file again. */
export function withoutCounters({ path: program }: BabelFile, expand: () => void): void {
  const handlers = programHandlers(program.opts);
  const istanbul = indexOfHandler(handlers, ISTANBUL);
  if (istanbul === -1 || istanbul > indexOfHandler(handlers, MACROS)) return expand();
  program.traverse({
    ExpressionStatement(path) {
      if (isCounter(path.node.expression)) path.remove();
    },
    SequenceExpression(path) {
      const [first, counted] = path.node.expressions;
      if (isCounter(first!)) path.replaceWith(counted!);
    },
  });
  expand();
  handlers[istanbul]!(program);
}

/** `cov_hash().s[0]++`, or `cov_hash().b[0][1]++`. */
function isCounter(node: Node): boolean {
  if (node.type !== "UpdateExpression" || node.loc) return false;
  let root: Node = node.argument;
  while (root.type === "MemberExpression") root = root.object;
  return (
    root.type === "CallExpression" && root.callee.type === "Identifier" && root.callee.name.startsWith("cov_")
  );
}
