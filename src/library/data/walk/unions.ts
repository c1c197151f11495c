import { memberFinder } from "../../helpers/types/acceptor.ts";
import { isEnumeration, isNothingType, isStructure } from "../../helpers/types/kinds.ts";
import { classType } from "../../helpers/types/simple-types.ts";
import { typeName } from "../../helpers/types/type-name.ts";
import type { Type } from "../../helpers/types/type.ts";
import type { ClassyClass } from "../../helpers/values/class-format.ts";
import { ancestorsOf } from "../../helpers/values/families.ts";
import { refuse } from "../../helpers/values/refuse.ts";
import { heldTypeName } from "../../helpers/values/value-name.ts";
import type { DataLink } from "../link.ts";
import { declaredFor, lackOf } from "../lookup.ts";
import { isNothing } from "../values/kinds.ts";
import type { Reading, Step } from "./walk.ts";

/** `part` gives a member's own step, and `derive` one from its structure, if the union is derived. */
export function unionStep<Result>(
  reading: Reading<Result>,
  union: Type,
  part: (type: Type) => Step<Result>,
  derive: ((type: Type) => Step<Result>) | undefined,
  otherwise: Step<Result>,
): Step<Result> {
  const { link, unlike } = reading.walk;
  const members = union.args;
  const present = members.filter((member) => !isNothingType(member));
  const sole =
    present.length === 1 && present[0]!.kind !== "literal" ? members.indexOf(present[0]!) : undefined;
  const find = memberFinder(members);
  const placeOf = (value: unknown): number | undefined =>
    isNothing(value) ? undefined : (sole ?? find(value));
  const steps: Step<Result>[] = [];
  const stepAt = (member: Type): Step<Result> => {
    const declared = derive ? declaredFor(link, member) : undefined;
    if (!derive || (declared ? declared.type.kind !== "union" : !lackOf(link, member))) return part(member);
    // Only this union's instance serves the member, so it is derived along with it.
    if (member.kind === "class" || isEnumeration(member)) return derive(member);
    refuse(
      `${link.name} for ${typeName(union)}, case ${typeName(member)}: no ${link.name} for ${typeName(member)}`,
    );
  };
  let ranks: number[] | undefined;
  return (a, b) => {
    const left = placeOf(a);
    const right = unlike ? placeOf(b) : left;
    if (left === undefined || right === undefined) {
      if (!derive || isNothing(a) || (unlike && (isNothing(b) || left !== right))) return otherwise(a, b);
      refuse(`A value of type ${heldTypeName(a, 0)} is not a case of ${typeName(union)}`);
    }
    if (left === right) {
      const step = (steps[left] ??= stepAt(members[left]!));
      return unlike ? step(a, b) : step(a);
    }
    if (derive) return reading.apart?.(left, right) ?? unlike!(a, b);
    ranks ??= ranksOf(link, members);
    return reading.apart && ranks[left] !== ranks[right]
      ? reading.apart(ranks[left]!, ranks[right]!)
      : otherwise(a, b);
  };
}

/** Nobody gave `"b" | "a"` an order of its own. So members that one instance serves are left to it, with none between. */
function ranksOf(link: DataLink, members: Type[]): number[] {
  const areObjects = members.every((member) => member.kind === "object" || isNothingType(member));
  const serversOf = (member: Type): unknown[] => {
    const { kind, value, args, lineage } = member;
    if (kind === "union") return args.flatMap(serversOf);
    if (kind === "class")
      return ancestorsOf(value as ClassyClass).flatMap(
        (each) => declaredFor(link, classType(each))?.type.value ?? [],
      );
    if (areObjects) return ["Record"];
    if (kind === "native") return lineage.slice(0, -1);
    return args[0] || isStructure(member) ? [] : lineage.slice(0, 1);
  };
  const servers = members.map(serversOf);
  return servers.map((own, index) =>
    servers.findIndex((other, at) => at === index || other.some((each) => own.includes(each))),
  );
}
