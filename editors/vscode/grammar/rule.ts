/** The part of the TextMate format that our grammars use. */
export interface Rule {
  readonly include?: string;
  readonly name?: string;
  readonly contentName?: string;
  readonly match?: string;
  readonly begin?: string;
  readonly end?: string;
  readonly while?: string;
  readonly captures?: Record<number, Rule>;
  readonly beginCaptures?: Record<number, Rule>;
  readonly endCaptures?: Record<number, Rule>;
  readonly patterns?: readonly Rule[];
}

export interface Grammar {
  readonly scopeName: string;
  readonly injectionSelector: string;
  readonly patterns: readonly Rule[];
  readonly repository?: Record<string, Rule>;
}

/** The scope of all template text. */
export const TEXT_SCOPE = "meta.embedded.block.classy";

/** Rules of the editor's own TypeScript grammar, which reads templates in JavaScript files too. */
export function typescript(...names: string[]): Rule[] {
  return names.map((name) => ({ include: `source.ts#${name}` }));
}
