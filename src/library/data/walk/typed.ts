import { tagOf } from "../../helpers/classes/values.ts";
import { classType } from "../../helpers/types/simple-types.ts";
import type { ClassyClass } from "../../helpers/values/class-format.ts";
import { ancestorsOf, classOfTag, placeInFamily } from "../../helpers/values/families.ts";
import { isLookalike } from "../../helpers/values/lookalike.ts";
import { enteredClass, remembered } from "../classes.ts";
import { withTypes } from "../instances.ts";
import type { DataLink, DataTypeClass, Declared } from "../link.ts";
import { classOfValue, declaredFor, declaredForValue } from "../lookup.ts";
import { forgetAnswers } from "../marks.ts";
import { classStep, structuralStep } from "./by-type.ts";
import type { Reading, Step } from "./walk.ts";

/** Has a type class that walks values read their types, and lets it be summoned. */
export function readingTypes<Result>(
  typeClass: DataTypeClass,
  reading: Reading<Result>,
  parts?: Pick<DataLink, "without" | "methods">,
): DataTypeClass {
  const { walk } = reading;
  const { link, method } = walk;
  const stepOfClass = (owner: ClassyClass): Step<Result> =>
    remembered(link, classStep, owner, () => classStep(reading, classType(owner)));
  const stepOf = (declared: Declared): Step<Result> =>
    (declared.instance?.[method] as Step<Result> | undefined) ??
    remembered(link, structuralStep, declared.type, () =>
      structuralStep(reading, declared.type, declared.type.kind !== "builtin"),
    );

  walk.typed = {
    classStep: stepOfClass,
    ownStep(value) {
      const declared = declaredForValue(link, value);
      if (declared?.instance || declared?.type.kind !== "class") return declared && stepOf(declared);
      return stepOfClass(classOfTag(declared.type.value as ClassyClass, tagOf(value))!);
    },
    commonStep(a, b) {
      const declared = declaredForBoth(link, a, b);
      if (declared) return stepOf(declared);
      const places = reading.apart && placesInSealedFamily(link, a, b);
      if (places) return () => reading.apart!(...places);
      // To TypeScript, an object with the same properties is of the same native class. Eq has an answer without that.
      const own = reading.apart && isLookalike(a, b) ? declaredForValue(link, a)?.instance : undefined;
      return own?.[method] as Step<Result> | undefined;
    },
    ownInstance(a, b) {
      const own = declaredForValue(link, a)?.instance;
      return own === declaredForValue(link, b)?.instance ? own : declaredForBoth(link, a, b)?.instance;
    },
  };
  forgetAnswers();
  return withTypes(typeClass, {
    ...parts,
    byValue: link.byValue!,
    methodsFor: (type, isDerived) => ({ [method]: structuralStep(reading, type, isDerived) }),
  });
}

function declaredForBoth(link: DataLink, a: unknown, b: unknown): Declared | undefined {
  if (link.hasOwn && link.resolver) return link.resolver.declaredForBoth(a, b);
  const owner = enteredClass(link, tagOf(a));
  const ancestors = owner ? remembered(link, ancestorsOf, owner, () => ancestorsOf(owner)) : [];
  const common = ancestors.find(
    ({ __classy__: { tag, family } }) => link.entries.has(tag) && tagOf(b) in family,
  );
  return common && remembered(link, declaredForBoth, common, () => declaredFor(link, classType(common)));
}

/** A sealed family is the union of its cases, so those that have instances of their own still have an order. */
function placesInSealedFamily(link: DataLink, a: unknown, b: unknown): [number, number] | undefined {
  const [left, right] = [a, b].map((value) => classOfValue(link, tagOf(value)));
  const top =
    left &&
    right &&
    ancestorsOf(left).find((each) => each.__classy__.sealed && ancestorsOf(right).includes(each));
  return top && [placeInFamily(top, left.__classy__.tag), placeInFamily(top, right.__classy__.tag)];
}
