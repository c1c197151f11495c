import { subjectName } from "../../helpers/typeclasses/calling/subjects.ts";
import type { TypeClass } from "../../helpers/typeclasses/format/links.ts";
import { resolveTypes } from "../../helpers/typeclasses/resolving/summon.ts";
import type { Type } from "../../helpers/types/type.ts";

/** The methods of a proof that holds, of which there are none, or the reason why it does not. */
export type Verdict = Record<string, never> | string;

export function verdict(holds: boolean, subject: Type, denial: string, object?: Type): Verdict {
  return holds ? {} : `${subjectName(subject)} ${denial}${object ? ` ${subjectName(object)}` : ""}`;
}

/** The type class may come first or last. One with several parameters takes its types as a tuple. */
export function instanceVerdict(first: Type, second: Type): Verdict {
  const [type, typeClass] = second.kind === "typeclass" ? [first, second] : [second, first];
  if (typeClass.kind !== "typeclass") return `${subjectName(second)} is not a type class`;
  const link = (typeClass.value as TypeClass).__classy__;
  const types = link.parameters.length > 1 && type.kind === "tuple" ? type.args : [type];
  if (types.length !== link.parameters.length) {
    return `${link.name} takes ${link.parameters.length} types, which go in a tuple`;
  }
  const found = resolveTypes(link, types);
  return found.instance ? {} : `there is ${found.reason()}`;
}
