export type Level =
  | "sameUnion"
  | "literal"
  | "tuple"
  | "exact"
  | "hasInstance"
  | "object"
  | "predicate"
  | "structural"
  | "constrained"
  | "anything"
  | "noElement";

/**
 * How closely an instance fits a type, closest first. Each ancestor is one more than `exact`, and a member of a derived
 * union half more than it is alone. Released instances give these same numbers.
 */
export function levels(): Record<Level, number> {
  return {
    sameUnion: -1,
    literal: 0,
    tuple: 1,
    exact: 2,
    hasInstance: 8e5,
    object: 9e5,
    predicate: 1e6,
    structural: 2e6,
    constrained: 3e6,
    anything: 4e6,
    noElement: 5e6,
  };
}
