import { methodsFromHook } from "../deriving/hook.ts";
import type { Instance, TypeClassLink } from "../format/links.ts";

/** `@derive proof(...types)` decides for itself which types have an instance. */
export function provable(link: TypeClassLink): void {
  link.prove = (types, search) => {
    search.volatile = true;
    const self: Instance = {};
    const proof = link.derive!(self).proof!(...types);
    if (!proof || typeof proof === "string") return { reason: () => proof || "it does not hold" };
    const inherited = link.inherit(types, search);
    if (!Array.isArray(inherited)) return inherited;
    return { instance: link.assemble(self, methodsFromHook(link, "proof", self, proof), inherited, types) };
  };
}
