import { newTable } from "../../classes/tables.ts";
import type { Type } from "../../types/type.ts";
import type { Method, Methods } from "../../values/class-format.ts";
import { refuse } from "../../values/refuse.ts";
import { emptyCache, recall } from "../calling/cache.ts";
import { findForArguments } from "../calling/multiple-dispatch.ts";
import type { Instance, MethodLink, Signature, TypeClassLink } from "../format/links.ts";
import { instanceOrThrow } from "../resolving/resolve.ts";

export function methodsOf(link: TypeClassLink, own: Record<string, Signature>): Map<string, MethodLink> {
  const methods = new Map<string, MethodLink>();
  link.superclasses.forEach(({ link: superclass, indexes }, through) => {
    for (const [name, method] of Array.from(superclass.methods)) {
      const rival = methods.get(name)?.owner;
      if (rival && extendsTypeClass(rival, method.owner)) continue;
      if (rival && !extendsTypeClass(method.owner, rival)) {
        refuse(`${link.name} inherits ${name} from both ${rival.name} and ${method.owner.name}`);
      }
      const picks = link.parameters.map((_, index) => method.picks?.[indexes.indexOf(index)] ?? -1);
      methods.set(name, { ...method, through, picks: picks.includes(-1) ? undefined : picks });
    }
  });
  for (const [name, signature] of Object.entries(own)) methods.set(name, { ...signature, owner: link });
  return methods;
}

export function extendsTypeClass(link: TypeClassLink, ancestor: TypeClassLink): boolean {
  return (
    link === ancestor || link.superclasses.some((superclass) => extendsTypeClass(superclass.link, ancestor))
  );
}

export function assembleInstance(
  link: TypeClassLink,
  self: Instance,
  given: Methods,
  inherited: Methods[],
  types: Type[],
): Instance {
  const defaults = link.defaults?.(self);
  link.methods.forEach(({ through }, name) => {
    const source = Object.hasOwn(given, name)
      ? given
      : through === undefined
        ? defaults!
        : inherited[through]!;
    self[name] = source[name]!;
  });
  return Object.defineProperty(self, "__classy__", { value: { kind: "instance", link, types } });
}

export function dispatchersOf(link: TypeClassLink, context: string): Instance {
  const dispatchers: Instance = {};
  link.methods.forEach((method, name) => (dispatchers[name] = methodDispatcher(link, name, method, context)));
  return dispatchers;
}

export function methodDispatcher(
  link: TypeClassLink,
  name: string,
  method: MethodLink,
  context: string,
): Method {
  const { picks, through } = method;
  const opening = context || `${link.name}.${name}: `;
  const gathered = method.gathers?.dispatch(link, name, opening);
  if (gathered) return gathered;
  if (!picks) {
    // A superclass with fewer type parameters may still be able to tell.
    const superclass = through === undefined ? undefined : link.superclasses[through]!.link;
    if (superclass?.methods.get(name)!.picks) return superclass.byValue()[name]!;
    return () => {
      refuse(
        `${context}${link.name}.${name} has no argument that tells the type. Reach it through summon(${link.name})\`…\`.${name}`,
      );
    };
  }
  if (picks.length > 1 || !method.dispatch) {
    return (...args) => instanceOrThrow(findForArguments(link, picks, args), opening)[name]!(...args);
  }

  // The method's own view of the cache, which saves a step on each call. It is emptied, so that it stays constant.
  const byTag = newTable<Method | undefined>();
  const tags: string[] = [];
  let cache = emptyCache();
  const forget = (): void => {
    cache = emptyCache();
    for (const tag of tags.splice(0)) byTag[tag] = undefined;
  };
  const search = (value: unknown): Instance => {
    if (cache !== link.cache) (cache = link.cache).watchers.add(forget);
    return instanceOrThrow(link.find(value, { stack: [] }), opening);
  };
  return method.dispatch(byTag, (value, tag) => {
    if (tag === undefined) return recall(cache, value) ?? search(value);
    const instance = cache.tags[tag] ?? search(value);
    if (cache.tags[tag] === instance) {
      byTag[tag] = instance[name];
      tags.push(tag);
    }
    return instance;
  });
}
