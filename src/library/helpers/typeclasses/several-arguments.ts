import { recall } from "./cache.ts";
import { instanceForAll } from "./common-instance.ts";
import type { Method } from "./format/classes.ts";
import type { Gathering, TypeClassLink } from "./format/links.ts";
import type { SumShape } from "./format/shapes.ts";
import { instanceOrThrow } from "./resolve.ts";

/** For a method such as `equal(a: T, b: T)`, which has a `T` in each of these places. */
export function severalArguments(...places: number[]): Gathering {
  const valuesIn = (args: unknown[]): unknown[] => places.map((place) => args[place]);
  return {
    places,
    dispatch: (link, name, context) =>
      link.methods.get(name)!.picks &&
      ((...args) => {
        let instance = recall(link.cache, args[places[0]!]);
        for (let index = 1; index < places.length; index++)
          if (recall(link.cache, args[places[index]!]) !== instance) instance = undefined;
        return (instance ??
          instanceOrThrow(instanceForAll(link, valuesIn(args), link.methods.get(name)!.owner), context))[
          name
        ]!(...args);
      }),
    forUnion: (link, name, shape, self) => acrossCases(link, name, shape, self[name]!, valuesIn),
  };
}

/** Values of different members of a union go to an instance that fits them all, and only else to `split`. */
export function acrossCases(
  link: TypeClassLink,
  name: string,
  shape: SumShape,
  split: Method,
  valuesIn: (args: unknown[]) => unknown[],
): Method {
  // The union of a call's arguments is only made when no instance fits them all.
  if (shape.type.args[0]?.held) return split;
  return (...args) => {
    const values = valuesIn(args);
    const cases = values.map(shape.find);
    if (cases.includes(undefined) || cases.every((each) => each === cases[0])) return split(...args);
    const { instance } = cases[0]!;
    if (cases.every((each) => each!.instance === instance)) return instance[name]!(...args);
    const common = instanceForAll(link, values).instance;
    // `number[] | string[]` stays split: it is not `(number | string)[]`.
    const served = common?.__classy__?.types[0];
    return (served && (served.kind === "class" || !served.args[0]) ? common[name]! : split)(...args);
  };
}
