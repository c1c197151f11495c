import type { Mapping, Printed } from "../emit/code.ts";

/** Puts `text` before the copy of the character at `offset` in the source, or else at the end. */
export function insert(printed: Printed, offset: number, text: string): Printed & { readonly start: number } {
  const copy = printed.mappings.find(
    ({ isCopy, source, length }) => isCopy && source <= offset && offset < source + length,
  );
  if (!copy) return { ...printed, text: printed.text + text, start: printed.text.length };
  const before = offset - copy.source;
  const start = copy.generated + before;
  const moved = (mapping: Mapping): Mapping => ({ ...mapping, generated: mapping.generated + text.length });
  const mappings = printed.mappings.flatMap((mapping) => {
    if (mapping !== copy) return mapping.generated < start ? mapping : moved(mapping);
    const after = { ...copy, generated: start, length: copy.length - before, source: offset };
    return [{ ...copy, length: before }, moved(after)].filter(({ length }) => length > 0);
  });
  return { text: printed.text.slice(0, start) + text + printed.text.slice(start), mappings, start };
}
