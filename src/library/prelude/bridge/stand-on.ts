// Makes a whole type class of what data/ has. Calls and instances still come from there, and ask the resolver only
// for what a program has declared.
import { structuralInstance } from "../../data/instances.ts";
import type { DataLink, DataTypeClass, Entry } from "../../data/link.ts";
import { forgetAnswers } from "../../data/marks.ts";
import { isCatchAll } from "../../helpers/typeclasses/deriving/derive-superclasses.ts";
import type {
  Candidate,
  Deriver,
  InstanceDefinition,
  Provider,
  TypeClass,
  TypeClassLink,
} from "../../helpers/typeclasses/format/links.ts";
import { candidatesFor } from "../../helpers/typeclasses/instances/candidate-index.ts";
import { makeCandidate } from "../../helpers/typeclasses/instances/candidate.ts";
import { addCandidates, replacedBy } from "../../helpers/typeclasses/instances/register.ts";
import { describedFields, relativeArguments } from "../../helpers/types/described-fields.ts";
import { classType } from "../../helpers/types/simple-types.ts";
import type { Type } from "../../helpers/types/type.ts";
import type { ClassyClass } from "../../helpers/values/class-format.ts";
import { classOfTag } from "../../helpers/values/families.ts";
import { builtInHeads, questions } from "./questions.ts";

/** Call it after the instances for the built-in types. */
export function standOn(typeClass: object, light: DataTypeClass): void {
  const link = (typeClass as TypeClass).__classy__;
  const { __classy__: data, ...calls } = light;
  const mirrored = new WeakSet<Candidate>();
  const isOurs = (candidate: Candidate): boolean =>
    mirrored.has(candidate) || builtInHeads.has(candidate.types);
  for (const { types } of link.candidates) builtInHeads.add(types);

  /** The resolver ranks an entry among the other instances, and lists it for reflection and the laws. */
  function mirror(entry: Entry): () => void {
    const { owner, origin, variant, implied, written } = entry;
    const types = [classType(owner)];
    const derive: Deriver = () => provider(data, types[0]!);
    const definition = (written?.definition ?? {
      for: [["named", owner.__classy__.tag, owner]],
      variant,
      derive,
    }) as InstanceDefinition;
    if (implied && !needsImplied(link, types)) return () => {};
    const candidate = { ...makeCandidate(link, types, definition, origin!, []), implied };
    replacedBy(link, candidate);
    if (!written) mirrored.add(candidate);
    return () => addCandidates(link, [candidate]);
  }

  const narrow = link.refine;
  link.refine = (_, types, search, found) => {
    const isBuiltIn =
      found.instance && found.candidate && builtInHeads.has(found.candidate.types) && !types[0]!.held;
    if (isBuiltIn) return { ...found, instance: structuralInstance(data, types[0]!) };
    return (found.instance && found.candidate && mirrored.has(found.candidate)) || !narrow
      ? found
      : narrow(link, types, search, found);
  };

  const changed = (): void => {
    data.hasOwn ||= !isOurs(link.candidates.at(-1)!);
    forgetAnswers();
    link.cache.watchers.add(changed);
  };
  // `changed` is held here, since watchers are weak.
  data.resolver = Object.assign(questions(link, isOurs), { link, admit: mirror, changed });
  Object.assign(link, { data, admit: (owner: ClassyClass) => data.admit(owner) }, RELEASED_MARKS);
  Object.assign(typeClass, calls);
  changed();
  data.entries.forEach((entry) => mirror(entry)());
}

/** What released output reads. The first three tell it that the type class needs no teaching, and the last lets `equal` differ. */
const RELEASED_MARKS = {
  fieldsOf: describedFields,
  argumentsFor: relativeArguments,
  splitsTuples: true,
  tellsApart: true,
};

function needsImplied(link: TypeClassLink, types: Type[]): boolean {
  return candidatesFor(link, types[0]!).every(
    (other) =>
      (other.implied && other.types[0]!.name === types[0]!.name) ||
      isCatchAll(other.types[0]!) ||
      !other.match(types, { stack: [] }),
  );
}

function provider(data: DataLink, root: Type): Provider {
  return ([asked]) => {
    const type = asked!.held ? classType(classOfTag(root.value as ClassyClass, asked!.name)!) : asked!;
    return { instance: structuralInstance(data, type, { type: root }) };
  };
}
