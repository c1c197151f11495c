import { typeName } from "../../types/type-name.ts";
import { lineageOfValue } from "../../values/lineage.ts";
import { elementTypeNames, heldTypeName, valueName } from "../../values/value-name.ts";
import type { Subject } from "../format/subjects.ts";

export function subjectOf(value: unknown, lineages: WeakMap<object, unknown[]>): Subject {
  const lineage = lineageOfValue(value, lineages);
  const [first] = lineage;
  const kind = first === "Object" ? "class" : typeof first === "string" ? "builtin" : "native";
  return {
    kind,
    name: kind === "builtin" ? (first as string) : valueName(value),
    args: [],
    lineage,
    held: [value],
  };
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
