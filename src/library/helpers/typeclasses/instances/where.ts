import { substitute } from "../../types/read-type.ts";
import { readShown } from "../../types/shown-forms.ts";
import type { TypeSyntax } from "../../types/syntax.ts";
import { recall } from "../calling/cache.ts";
import { checkTypeCount, typeClassLink } from "../defining/type-class-link.ts";
import type { Instance, Prerequisites, Resolution, Search, TypeClassLink } from "../format/links.ts";
import type { Subject } from "../format/subjects.ts";
import { asCause } from "../resolving/resolve.ts";

/** `where T: Show & Eq` is `where(["T"], [Show, "$T"], [Eq, "$T"])`. */
export function where(variables: string[], ...written: [unknown, ...TypeSyntax[]][]): Prerequisites {
  const constraints = written.map(([typeClass, ...syntax]) => {
    const link = typeClassLink(typeClass, "A prerequisite");
    // `T: Subtype<T, Animal>` says the same as `T: Subtype<Animal>`.
    const types = readShown(syntax.slice(syntax.length > link.parameters.length ? 1 : 0));
    checkTypeCount(link, types);
    return { link, types, subject: syntax[0] };
  });
  return {
    variables,
    links: constraints.map(({ link }) => link),
    solve(bindings, search) {
      const instances: Instance[] = [];
      for (const { link, types } of constraints) {
        const found = resolveBound(
          link,
          types.map((type) => substitute(type, bindings)),
          search,
        );
        if (!found.instance) return asCause(found);
        instances.push(found.instance);
      }
      return instances;
    },
    merge: (instances) =>
      variables.map((variable) => {
        const own = instances.filter((_, index) => constraints[index]!.subject === `$${variable}`);
        return own.length === 1 ? own[0]! : Object.assign({}, ...own.reverse());
      }),
  };
}

/** Resolves types of which some may be the elements of a collection in hand. */
export function resolveBound(link: TypeClassLink, types: Subject[], search: Search): Resolution {
  if (search.stack.length > 64) search.shallow = true;
  const index = types.findIndex((type) => type.kind === "elements");
  if (search.shallow && (index >= 0 || types.some((type) => type.held))) {
    search.volatile = true;
    return { instance: link.byValue() };
  }
  if (index < 0) return link.resolve(types, search);

  search.volatile = true;
  let common: Instance | undefined;
  let isMixed = false;
  for (const element of Array.from((types[index]!.value as () => Iterable<unknown>)())) {
    if (types.length === 1 && common && recall(link.cache, element) === common) continue;
    const found =
      types.length === 1
        ? link.find(element, search)
        : resolveBound(
            link,
            types.map((type, at) => (at === index ? link.typeOf(element) : type)),
            search,
          );
    if (!found.instance) return found;
    isMixed ||= common !== undefined && common !== found.instance;
    common = found.instance;
  }
  return { instance: common && !isMixed ? instanceForElements(link, common) : link.byValue() };
}

/**
 * `equal([1], ["a"])` has only looked at its first argument, so methods still go by value.
 * Those that cannot, such as `empty`, come from the instance that all the elements share.
 */
export function instanceForElements(link: TypeClassLink, common: Instance): Instance {
  const details = common.__classy__;
  if (!details) return common;
  if (!details.forElements) {
    const methods = (details.forElements = { ...common });
    link.methods.forEach(({ picks }, name) => picks && (methods[name] = link.byValue()[name]!));
  }
  return details.forElements;
}
