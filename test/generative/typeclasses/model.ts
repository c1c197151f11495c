// Which instance a call gets, as docs/instances.md states it. This file must import nothing from the compiler.
import { Throws, Unspecified } from "../outcome.ts";

/** A value or a type to look up, described by all that an instance could recognise it by. */
export interface Subject {
  /** The expression that makes the value, or the text of the type. */
  text: string;
  literal?: string;
  /** Its exact type, then that type's ancestors. */
  types: string[];
  predicates?: string[];
  /** The type class whose method it has as its own. */
  implements?: string;
  element?: Subject;
}

/** One branch of a chain. A plain instance is a chain of one. */
export interface Branch {
  label: string;
  /** One for each type parameter. */
  types: string[];
  /** The type class that `T` needs. */
  where?: string;
}

export interface World {
  structural: string[];
  chains: { typeClass: string; branches: Branch[] }[];
}

const [PREDICATE, STRUCTURAL, ANYTHING] = [100, 101, 102];

/** A class comes before its parents, and otherwise left comes before right. */
export function ancestry(name: string, parentsOf: (name: string) => string[]): string[] {
  const visits = [name, ...parentsOf(name).flatMap((parent) => ancestry(parent, parentsOf))];
  return visits.filter((visit, index) => visits.lastIndexOf(visit) === index);
}

/** Lower is more specific. */
function distance(type: string, subject: Subject): number | undefined {
  if (type === subject.literal) return -1;
  if (subject.types.includes(type)) return subject.types.indexOf(type);
  if (subject.predicates?.includes(type)) return PREDICATE;
  return type === "unknown" || type === "T" ? ANYTHING : undefined;
}

class Ambiguous extends Throws {}

function prerequisite(world: World, typeClass: string, subject: Subject): string | undefined {
  try {
    return find(world, typeClass, [subject]);
  } catch (error) {
    // The language does not say whether an ambiguous prerequisite fails the branch or the call.
    throw error instanceof Ambiguous ? new Unspecified() : error;
  }
}

function firstFit(world: World, branches: Branch[], subjects: Subject[]) {
  for (const { label, types, where } of branches) {
    const distances = types.map((type, index) => distance(type, subjects[index]));
    if (!distances.every((one) => one !== undefined)) continue;
    if (!where) return [{ distances, trace: label }];
    const inner = prerequisite(world, where, types[0] === "T" ? subjects[0] : subjects[0].element!);
    if (inner) return [{ distances, trace: `${label} ${inner}` }];
  }
  return [];
}

function find(world: World, typeClass: string, subjects: Subject[]): string | undefined {
  const chains = world.chains.filter((chain) => chain.typeClass === typeClass);
  const fits = chains.flatMap(({ branches }) => firstFit(world, branches, subjects));
  if (world.structural.includes(typeClass) && subjects[0].implements === typeClass) {
    fits.push({ distances: [STRUCTURAL], trace: "own" });
  }
  const winners = fits.filter((fit) =>
    fits.every((rival) => fit.distances.every((one, index) => one <= rival.distances[index])),
  );
  if (fits.length > 0 && winners.length !== 1) throw new Ambiguous(typeClass, "ambiguous");
  return winners[0]?.trace;
}

/** Every instance's method returns a trace: its label, then the trace of its prerequisite. */
export function resolve(world: World, typeClass: string, subjects: Subject[]): string {
  const trace = find(world, typeClass, subjects);
  if (!trace) throw new Throws(typeClass);
  return trace;
}
