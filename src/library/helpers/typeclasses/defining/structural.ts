import type { Methods } from "../../values/class-format.ts";
import type { Instance, TypeClassLink } from "../format/links.ts";
import type { Subject } from "../format/subjects.ts";
import { missingMethods } from "../instances/check-methods.ts";
import { standInSuperclasses } from "../instances/local.ts";
import { type Memo, memoFor } from "../instances/memo.ts";
import { levels } from "../resolving/levels.ts";

/** An object that has the methods itself is an instance: `Show.show(x)` calls `x.show()`. */
export function structural(link: TypeClassLink): void {
  const types: Subject[] = [{ kind: "predicate", name: "structural", args: [], lineage: [] }];
  const memos = new Map<string, Memo>();
  const methodsOn = ({ held, kind, lineage }: Subject): string[] => {
    const object = (held ? held[0] : kind === "native" && lineage[0]) as Methods;
    if (Object(object) !== object) return [];
    const has = (name: string): boolean =>
      typeof object[name] === "function" && object[name] !== (Object.prototype as Methods)[name];
    return Array.from(link.methods)
      .filter(([name, { picks }]) => picks && has(name))
      .map(([name]) => name);
  };
  link.candidates.push({
    types,
    earlier: [],
    match([type], search) {
      if (type!.held ? Object(type!.held[0]) !== type!.held[0] : type!.kind !== "native") return undefined;
      const test = (): boolean => {
        search.volatile = true;
        const names = methodsOn(type!);
        return names.length > 0 && !missingMethods(link, names);
      };
      return { rank: [0, [levels().structural]], bindings: new Map(), tests: [test] };
    },
    apply(asked, _, search) {
      // A default is only replaced where `minimal` asks for it: an array's `map` is not ours to borrow.
      const names = methodsOn(asked[0]!).filter((name) => {
        const { abstract, owner } = link.methods.get(name)!;
        return abstract ?? owner.minimal?.flat().includes(name);
      });
      const given: Methods = {};
      for (const name of names) {
        const pick = link.methods.get(name)!.picks![0]!;
        given[name] = (...args) => (args.splice(pick, 1)[0] as Methods)[name]!(...args);
      }
      const self: Instance = {};
      const inherited = standInSuperclasses(link, self, given, asked, search);
      if (!Array.isArray(inherited)) return inherited;
      if (!memos.has(`${names}`)) memos.set(`${names}`, {});
      const memo = memoFor(memos.get(`${names}`)!, inherited);
      return { instance: (memo.instance ??= link.assemble(self, given, inherited, types)) };
    },
  });
}
