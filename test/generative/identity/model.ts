// Which class a tag stands for, as docs/classes-in-depth.md states it. This file must import nothing from the compiler.

/** Two families: Left and Right extend Base, and Other stands alone. */
export const ANCESTORS = {
  Base: ["Base"],
  Left: ["Left", "Base"],
  Right: ["Right", "Base"],
  Other: ["Other"],
};
export type Parent = keyof typeof ANCESTORS;

/** One run of one definition. */
export interface Evaluation {
  tag: string;
  parent: Parent;
  derives: boolean;
  file: number;
  /** Which load of the file this belongs to. */
  load: number;
  site: number;
  /** What its method returns. */
  stamp: number;
}

function replaces(later: Evaluation, earlier: Evaluation): boolean {
  if (later.file !== earlier.file) return false;
  return later.load !== earlier.load || (later.site === earlier.site && later.parent === earlier.parent);
}

export class World {
  /** By ancestor and tag. */
  private readonly classes = new Map<string, Evaluation>();
  private readonly instances = new Map<string, Evaluation>();

  /** Returns the earlier evaluation that stands in the way, if one does. */
  define(later: Evaluation): Evaluation | undefined {
    const isRival = (earlier?: Evaluation) => earlier && !replaces(later, earlier);
    const keys = ANCESTORS[later.parent].map((ancestor) => `${ancestor} ${later.tag}`);
    const rival = keys.map((key) => this.classes.get(key)).find(isRival);
    if (rival) return rival;
    for (const key of keys) this.classes.set(key, later);
    if (!later.derives) return undefined;
    if (isRival(this.instances.get(later.tag))) return this.instances.get(later.tag);
    this.instances.set(later.tag, later);
    return undefined;
  }

  classOf(ancestor: Parent, tag: string): Evaluation | undefined {
    return this.classes.get(`${ancestor} ${tag}`);
  }

  instanceFor(tag: string): Evaluation | undefined {
    return this.instances.get(tag);
  }
}
