import { ancestorsOf } from "../../helpers/typeclasses/ancestors.ts";
import { commonInstance } from "../../helpers/typeclasses/common-instance.ts";
import type { ClassyClass } from "../../helpers/typeclasses/format/classes.ts";
import type { TypeClass } from "../../helpers/typeclasses/format/links.ts";
import type {
  Case,
  EnumerationShape,
  ObjectShape,
  ProductShape,
  SumShape,
  TupleShape,
} from "../../helpers/typeclasses/format/shapes.ts";
import { type Collection, methodFinder } from "../values/by-value.ts";
import { type Fields, isNothing, isRecord, tagOf } from "../values/kinds.ts";
import { enter, leave } from "../values/nesting.ts";
import {
  fieldMethods,
  inTurn,
  isNothingCase,
  methodByValue,
  propertyMethods,
  soleCase,
} from "../values/shapes.ts";
import { compareArrays, compareKeyed, compareMaps, compareRecords, compareSets } from "./collections.ts";
import { type Compare, comparePrimitives, compareUnlike, type Ordering } from "./primitives.ts";

/** Field by field, in key order. Different classes of a family go in the order in which they were defined. */
export function compareFields(shape: ProductShape): Compare {
  const names = shape.fields.map(({ name }) => name);
  let methods: Compare[] | undefined;
  let compareRelatives: Compare | undefined;
  shape.handlesSubclasses = true;
  return (a, b) => {
    if (tagOf(a) !== shape.name || tagOf(b) !== shape.name) {
      return (compareRelatives ??= compareCases(shape.family))(a, b);
    }
    const compares = (methods ??= fieldMethods<Compare>(shape, "compare"));
    enter("Ord.compare", a, b);
    try {
      for (let index = 0; index < names.length; index++) {
        const order = compares[index]!((a as Fields)[names[index]!], (b as Fields)[names[index]!]);
        if (order !== 0) return order;
      }
      return 0;
    } finally {
      leave();
    }
  };
}

export function compareCases(shape: SumShape, rank = (each: Case): number => each.index): Compare {
  const sole = soleCase(shape);
  return (a, b) => {
    if (isNothing(a) || isNothing(b)) return compareUnlike(a, b);
    const left = sole ?? shape.caseOf(a);
    const right = sole ?? shape.find(b);
    if (!right) return compareUnlike(a, b);
    return comparePrimitives(rank(left), rank(right)) || (left.instance.compare as Compare)(a, b);
  };
}

/** Nobody gave `"b" | "a"` an order of its own, so members that share an instance are left to it. */
export function compareMembers(typeClass: object, shape: SumShape): Compare {
  // The types of two arguments were not written in any order.
  if (shape.type.args.some(({ held }) => held)) return compareUnlike;
  if (shape.type.described && !soleCase(shape) && isOrderedByValue(shape))
    return methodByValue(typeClass, "compare");
  const link = (typeClass as TypeClass).__classy__;
  // Such members are compared with each other by that instance, so no other may come between them.
  const share = (a: Case, b: Case): boolean =>
    a.instance === b.instance ||
    ([a, b].every(({ type }) => type.kind === "class" || type.args.length === 0) &&
      Boolean(commonInstance(link, [a.type, b.type], { stack: [] })?.instance));
  const ranks = shape.cases.map((each) => shape.cases.findIndex((other) => share(other, each)));
  return compareCases(shape, ({ index }) => ranks[index]!);
}

/** Under an alias, plain objects, the classes of one family and the numbers of an enum keep the order that they have. */
function isOrderedByValue({ cases }: SumShape): boolean {
  const kinds = cases
    .filter((each) => !isNothingCase(each))
    .map(({ type: { kind, value, lineage } }) =>
      kind === "class"
        ? ancestorsOf(value as ClassyClass).at(-1)
        : kind === "object"
          ? kind
          : lineage[0] === "number" || lineage,
    );
  return new Set(kinds).size === 1;
}

export function compareProperties(typeClass: object, shape: ObjectShape): Compare {
  const at = propertyMethods<Compare>(typeClass, shape, "compare");
  return (a, b) =>
    isRecord(a) && isRecord(b) ? compareKeyed(a, b, at) : methodByValue<Compare>(typeClass, "compare")(a, b);
}

/** Where two lengths put different items at one place, the shorter tuple comes first. */
export function compareItems(shape: TupleShape): Compare {
  return (a, b) => {
    if (!Array.isArray(a) || !Array.isArray(b)) return compareUnlike(a, b);
    if (shape.type.last.length > 0 && a.length !== b.length) return comparePrimitives(a.length, b.length);
    return compareArrays(a, b, inTurn(shape, "compare", a) as Compare);
  };
}

export function compareEntries({ entries }: EnumerationShape): Compare {
  const ranks = new Map(entries.map(({ value }, index) => [value, index]));
  return (a, b) => {
    const [left, right] = [ranks.get(a), ranks.get(b)];
    // Called by value, `a` may be a member only by chance.
    return left === undefined || right === undefined
      ? comparePrimitives(a, b)
      : comparePrimitives(left, right);
  };
}

const COLLECTIONS: Record<Collection, (a: never, b: never, values: Compare, keys: Compare) => Ordering> = {
  Array: compareArrays,
  Set: compareSets,
  Map: compareMaps,
  Record: compareRecords,
};

/** `search` is the usual call by value. */
export function compareUntyped<T>(typeClass: object, search: Compare<T>): Compare {
  const find = methodFinder(typeClass, "compare");
  const compare: Compare = (a, b) => {
    if (isNothing(a) || isNothing(b)) return compareUnlike(a, b);
    const found = find(a);
    if (typeof found === "string") return COLLECTIONS[found](a as never, b as never, compare, compare);
    return ((found && found === find(b) ? found : search) as Compare)(a, b);
  };
  return compare;
}
