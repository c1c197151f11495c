import type { Value } from "../../classes/link-format.ts";
import { typeName } from "../../types/type-name.ts";
import { kindOfValue, lineageOfValue } from "../../values/kind-of-value.ts";
import { builtInLineage } from "../../values/lineage.ts";
import { elementTypeNames, heldTypeName, valueName } from "../../values/value-name.ts";
import type { Subject } from "../format/subjects.ts";

export function subjectOf(value: unknown, lineages: WeakMap<object, unknown[]>): Subject {
  const held: [unknown] = [value];
  const kind = kindOfValue(value);
  if (kind === "class")
    return { kind, name: (value as Value).__struct__, args: [], lineage: ["Object"], held };
  if (kind === "Record" || Object(value) !== value)
    return { kind: "builtin", name: kind, args: [], lineage: builtInLineage(kind), held };
  const prototype: object = Object.getPrototypeOf(value);
  // A proxy may pose as a collection, with the prototype of anything else.
  let lineage = lineages.get(prototype);
  if (!lineage || (kind !== "native" && !lineage.includes(kind))) lineage = lineageOfValue(value);
  if (prototype !== Object.prototype) lineages.set(prototype, lineage);
  const [first] = lineage;
  return typeof first === "string"
    ? { kind: "builtin", name: first, args: [], lineage, held }
    : { kind: "native", name: valueName(value), args: [], lineage, held };
}

export function subjectNames(subjects: Subject[]): string {
  return subjects.map(subjectName).join(", ");
}

export function subjectName(subject: Subject): string {
  if (subject.held) return heldTypeName(subject.held[0], 0);
  if (subject.kind === "elements") return elementTypeNames((subject.value as () => Iterable<unknown>)(), 0);
  return subject.kind === "union" && !subject.name
    ? subject.args.map(subjectName).join(" | ")
    : typeName(subject);
}
