import type { Type } from "../../types/type.ts";
import { refuse } from "../../values/refuse.ts";
import { emptyCache } from "../calling/cache.ts";
import { findForValue } from "../calling/find.ts";
import { subjectOf } from "../calling/subjects.ts";
import type {
  Instance,
  Provider,
  Superclass,
  TypeClass,
  TypeClassDefinition,
  TypeClassLink,
} from "../format/links.ts";
import { inheritInstances, resolveInstance } from "../resolving/resolve.ts";
import { assembleInstance, dispatchersOf, methodsOf } from "./methods.ts";
import { typeClassLink } from "./type-class-link.ts";

/** What `deftypeclass` evaluates to. The link carries the resolver, so other modules need no copy of it. */
export function typeClass(definition: TypeClassDefinition): TypeClass {
  const lineages = new WeakMap<object, unknown[]>();
  const parameters = definition.parameters ?? ["T"];
  const superclasses = (definition.extends ?? []).map((entry) =>
    superclassOf(entry, definition.name, parameters),
  );
  const plainly: Provider = (types, search) => resolveInstance(link, types, search);
  let byValue: Instance | undefined;
  const link: TypeClassLink = {
    ...definition,
    version: 1,
    kind: "typeclass",
    stepwise: true,
    parameters,
    superclasses,
    methods: new Map(),
    statics: superclasses.reduce((first, above) => ({ ...above.link.statics, ...first }), {}),
    candidates: [],
    locals: new Map(),
    cache: emptyCache(),
    typeOf: (value) => subjectOf(value, lineages),
    resolve: (types, search) => (search.step ?? resolveInstance)(link, types, search, plainly),
    find: (value, search) => findForValue(link, value, search),
    inherit: (types, search) => inheritInstances(link, types, search),
    assemble: (self, given, inherited, types) => assembleInstance(link, self, given, inherited, types),
    dispatchers: (context) => dispatchersOf(link, context),
    byValue() {
      if (!byValue) {
        byValue = link.dispatchers("");
        Object.assign(byValue, link.derive?.(byValue).dynamic?.());
      }
      return byValue;
    },
    invalidate() {
      const { watchers } = link.cache;
      link.cache = emptyCache();
      watchers.forEach((watcher) => watcher());
    },
  };
  link.methods = methodsOf(link, definition.methods);
  for (const addFeature of definition.features ?? []) addFeature(link);
  const made = Object.assign({}, link.statics, link.dispatchers(""));
  return Object.defineProperty(made, "__classy__", { value: link }) as unknown as TypeClass;
}

/** `extends A` passes on the leading type parameters; `extends B<X>` arrives from `appliedSuperclass`. */
export function superclassOf(entry: unknown, name: string, parameters: string[]): Superclass {
  if (Array.isArray(entry)) return entry[0](name, parameters);
  const link = typeClassLink(entry, `A superclass of ${name}`);
  const count = link.parameters.length;
  if (count > parameters.length) {
    refuse(`${name} must give ${link.name} ${count} type arguments, as in ${link.name}<${link.parameters}>`);
  }
  return {
    link,
    indexes: link.parameters.map((_, index) => index),
    types: (types: Type[]) => types.slice(0, count),
  };
}
