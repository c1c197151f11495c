import type { TypeClassLink } from "../format/links.ts";
import { type Memo, memoFor } from "../instances/memo.ts";

/** Whatever has the superclasses' instances has this one. */
export function combination(link: TypeClassLink): void {
  const memos: Memo = {};
  link.combine = (types, search) => {
    const inherited = link.inherit(types, search);
    if (!Array.isArray(inherited)) return inherited;
    // Without `held`, which would keep the value alive.
    const declared = types.map((type) => ({ ...type, held: undefined }));
    return { instance: (memoFor(memos, inherited).instance ??= link.assemble({}, {}, inherited, declared)) };
  };
}
