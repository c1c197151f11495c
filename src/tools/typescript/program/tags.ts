import type { Range } from "../../../compiler/diagnostics/range.ts";

interface Node<Self> {
  readonly pos: number;
  readonly end: number;
  forEachChild<Result>(visit: (child: Self) => Result | undefined): Result | undefined;
}

/** The innermost node that holds the range. */
export function nodeAt<Self extends Node<Self>>(node: Self, range: Range): Self {
  const holds = ({ pos, end }: Self): boolean => pos <= range.start && range.end <= end;
  return node.forEachChild((child) => (holds(child) ? nodeAt(child, range) : undefined)) ?? node;
}

/** The little that is asked of a checker, in any version of TypeScript. */
export interface TypeReader<Type> {
  membersOf(type: Type): readonly Type[];
  /** The type of its `__struct__`. */
  tagOf(type: Type): Type | undefined;
  itemOf(type: Type): Type | undefined;
  literalOf(type: Type): string | undefined;
  keysOf(type: Type): string[];
}

/** For each member of a type or of a list's items, the tags that it is known to have: a sealed class's own, or an open one's and its ancestors'. */
export function tagsIn<Type>(type: Type, reader: TypeReader<Type>): string[][] | undefined {
  const tag = reader.tagOf(reader.itemOf(type) ?? type);
  return (
    tag &&
    reader.membersOf(tag).map((member) => {
      const literal = reader.literalOf(member);
      return literal === undefined
        ? reader.keysOf(member).flatMap((key) => /^is (.*)/s.exec(key)?.[1] ?? [])
        : [literal];
    })
  );
}
