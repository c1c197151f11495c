/** What nodes, tokens and comments have in common, whichever parser made them. */
export interface Placed {
  type: string;
  range: [number, number];
  [key: string]: unknown;
}

export interface Tree extends Placed {
  tokens: Placed[];
  comments: Placed[];
}

/** What ESLint's JavaScript language makes of a file. */
export interface Parsed {
  readonly ok: true;
  readonly ast: Tree;
  readonly visitorKeys: Readonly<Record<string, readonly string[] | undefined>>;
  readonly parserServices: object;
}

/** Every node once, though a parser may put one in two places. */
export function nodesOf({ ast, visitorKeys }: Parsed): Set<Placed> {
  const nodes = new Set<Placed>([ast]);
  for (const node of nodes) {
    for (const child of (visitorKeys[node.type] ?? []).flatMap((key) => node[key])) {
      if (child) nodes.add(child as Placed);
    }
  }
  return nodes;
}
