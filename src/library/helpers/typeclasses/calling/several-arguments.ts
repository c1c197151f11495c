import type { Method } from "../../values/class-format.ts";
import type { Gathering, Instance, TypeClassLink } from "../format/links.ts";
import type { SumShape } from "../format/shapes.ts";
import type { Subject } from "../format/subjects.ts";
import { instanceOrThrow } from "../resolving/resolve.ts";
import { recall } from "./cache.ts";
import { instanceForAll } from "./common-instance.ts";

/** For a method such as `equal(a: T, b: T)`, which has a `T` in each of these places. */
export function severalArguments(...places: number[]): Gathering {
  // One that is left out may have a default.
  const valuesIn = (args: unknown[]): unknown[] =>
    places.filter((place, index) => index === 0 || place < args.length).map((place) => args[place]);
  return {
    places,
    dispatch(link, name, context) {
      const { picks, owner } = link.methods.get(name)!;
      const search = (values: unknown[]): Instance => {
        const found = instanceForAll(link, values);
        // An inherited method needs no more than its own type class, as in `Ord.equal(1, /a/)`.
        const isInherited =
          !found.instance &&
          owner !== link &&
          values.some((value) => link.find(value, { stack: [] }).instance);
        return isInherited ? owner.byValue() : instanceOrThrow(found, context);
      };
      return (
        picks &&
        ((...args) => {
          let instance = recall(link.cache, args[places[0]!]);
          for (let index = 1; index < places.length; index++)
            if (recall(link.cache, args[places[index]!]) !== instance) instance = undefined;
          return (instance ?? search(valuesIn(args)))[name]!(...args);
        })
      );
    },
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
  if ((shape.type as Subject).args[0]?.held) return split;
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
