// Makes a whole type class of what data/ has. Calls and instances still come from there, and ask the resolver only
// for what a program has declared.
import { remembered } from "../data/classes.ts";
import { madeFrom, structuralInstance } from "../data/instances.ts";
import type { DataLink, DataTypeClass, Declared, Entry, Resolver } from "../data/link.ts";
import { forgetAnswers } from "../data/marks.ts";
import { recall } from "../helpers/typeclasses/calling/cache.ts";
import { commonInstance } from "../helpers/typeclasses/calling/common-instance.ts";
import { isCatchAll } from "../helpers/typeclasses/deriving/derive-superclasses.ts";
import type {
  Candidate,
  Deriver,
  Instance,
  InstanceDefinition,
  Provider,
  Resolution,
  TypeClass,
  TypeClassLink,
} from "../helpers/typeclasses/format/links.ts";
import type { ProductShape } from "../helpers/typeclasses/format/shapes.ts";
import type { Subject } from "../helpers/typeclasses/format/subjects.ts";
import { candidatesFor, indexOf } from "../helpers/typeclasses/instances/candidate-index.ts";
import { makeCandidate } from "../helpers/typeclasses/instances/candidate.ts";
import { addCandidates, replacedBy } from "../helpers/typeclasses/instances/register.ts";
import { resolveStandIns } from "../helpers/typeclasses/resolving/instance-holes.ts";
import { resolveTypes, typeSearch } from "../helpers/typeclasses/resolving/summon.ts";
import { describedFields, relativeArguments } from "../helpers/types/described-fields.ts";
import { isWildcard } from "../helpers/types/kinds.ts";
import { namedType } from "../helpers/types/named-type.ts";
import { readType } from "../helpers/types/read-type.ts";
import { classType } from "../helpers/types/simple-types.ts";
import { standInFor, standInOf } from "../helpers/types/stand-ins.ts";
import type { Type } from "../helpers/types/type.ts";
import type { ClassyClass, Methods } from "../helpers/values/class-format.ts";
import { classOfTag } from "../helpers/values/families.ts";
import { kindOfValue } from "../helpers/values/kind-of-value.ts";

/** The type classes that stand on data/, with the heads of their own instances. */
const builtInHeads = new WeakSet<Type[]>();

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

/** What released output reads. The first three tell it that the type class needs no teaching. */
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

function questions(
  link: TypeClassLink,
  isOurs: (candidate: Candidate) => boolean,
): Omit<Resolver, "link" | "admit"> {
  const resolve = (type: Type): Resolution => resolveTypes(link, [withSteps(type)]);
  const find = (value: unknown): Instance | undefined =>
    recall(link.cache, value) ?? link.find(value, { stack: [] }).instance;
  /** The resolver looks at every item of a collection, which is worth it only if another instance might win. */
  const mayHaveOwn = (value: unknown): boolean =>
    !COLLECTIONS.includes(kindOfValue(value)) ||
    remembered(link.data as DataLink, questions, Object.getPrototypeOf(value) ?? link, () =>
      candidatesFor(link, link.typeOf(value)).some(
        (each) =>
          !isOurs(each) &&
          (each.definition?.where ?? !(isWildcard(each.types[0]!) || each.types[0]!.name === "Object")),
      ),
    );
  return {
    declaredFor(type) {
      const found = resolve(type);
      return found.instance && found.candidate && !isOurs(found.candidate)
        ? declaredOf(found.instance, found.candidate.types[0])
        : undefined;
    },
    declaredForValue(value) {
      const instance = mayHaveOwn(value) && find(value);
      return instance && !builtInHeads.has(instance.__classy__!.types) ? declaredOf(instance) : undefined;
    },
    declaredForBoth(a, b) {
      const found = commonInstance(link, [link.typeOf(a), link.typeOf(b)], typeSearch());
      if (!found?.instance) return undefined;
      const [head] = found.candidate!.types;
      if (!builtInHeads.has(found.candidate!.types)) return declaredOf(found.instance, head);
      // One `definst` lists all the primitive types, which does not make them one type.
      return kindOfValue(a) === kindOfValue(b) ? { type: head! } : undefined;
    },
    typeNamed(name) {
      const isNamed = ({ types }: Candidate): boolean => types[0]!.name === name;
      // The index knows all but native classes and predicates by name.
      return (Array.from(indexOf(link).byKey.get(name) ?? []).find(isNamed) ?? link.candidates.find(isNamed))
        ?.types[0];
    },
    lackOf(type) {
      const found = resolve(type);
      return found.instance ? undefined : found.reason();
    },
  };
}

const COLLECTIONS = ["Array", "Set", "Map", "Record"];

const declarations = new WeakMap<Instance, Declared>();

function declaredOf(instance: Instance, head = instance.__classy__!.types[0]!): Declared {
  const derived = madeFrom.get(instance.__classy__?.wider ?? instance)?.declared;
  if (!derived && !declarations.has(instance)) declarations.set(instance, { type: head, instance });
  return derived ?? declarations.get(instance)!;
}

/** A `summon` that needs no resolver does not give an instance in a hole the step that the resolver takes for it. */
function withSteps(type: Type): Type {
  Object.assign(standInOf(type) ?? {}, { classyStep: resolveStandIns });
  type.args.forEach(withSteps);
  return type;
}

function dataOf(typeClass: object): DataLink {
  return (typeClass as TypeClass).__classy__.data as DataLink;
}

/** What a `@derive` hook gives for a type that somebody derived it for. */
export function derivedMethods(typeClass: object, self: object, shape: { type: Type }): never {
  const { type } = shape;
  const root = "family" in shape ? (shape as ProductShape).family.type : type;
  Object.assign(shape, { handlesSubclasses: true });
  madeFrom.set(self, { type, declared: { type: root } });
  return dataOf(typeClass).methodsFor!(type, true) as never;
}

/** The same for a type that nobody did. The union of a call's arguments was not written in any order. */
export function structuralMethods(typeClass: object, self: object, { type }: { type: Subject }): never {
  const data = dataOf(typeClass);
  if (type.args[0]?.held) return untypedMethods(typeClass);
  madeFrom.set(self, { type, declared: undefined });
  return data.methodsFor!(type, false) as never;
}

export function untypedMethods(typeClass: object): never {
  return { ...dataOf(typeClass).byValue } as never;
}

const structures = new WeakMap<object, Methods>();

/** The methods of the instance for a built-in type, given those for its last type arguments. */
export function builtIn<Self extends object>(self: Self, ...parts: object[]): Self {
  if (!structures.has(self)) {
    const { link, types } = (self as Instance).__classy__!;
    const head = types[0]!;
    const args = head.args.map((_, index) => {
      const standIn = standInFor(parts[index - head.args.length + parts.length]);
      return standIn ? namedType("", standIn, []) : readType("?");
    });
    structures.set(self, (link.data as DataLink).methodsFor!({ ...head, args }, false));
  }
  return structures.get(self) as Self;
}
