export interface LawOptions {
  /** Repeats an earlier run. Random by default. */
  readonly seed?: number;
  /** How many sets of arguments each law is tried on. 100 by default. */
  readonly runs?: number;
  /** Accept laws that could not be run. They are still reported, and do not count as passed. */
  readonly allowSkipped?: boolean;
}

export interface LawResult {
  /** With the type class that states it, such as `Semigroup.associative`. */
  readonly law: string;
  readonly status: "passed" | "failed" | "skipped" | "waived";
  /** The smallest arguments found that break the law, by parameter name. */
  readonly counterexample?: Readonly<Record<string, unknown>>;
  /** What the law threw, or why it could not be run. */
  readonly reason?: string;
}

export interface InstanceResult {
  readonly typeClass: string;
  readonly instance: string;
  readonly laws: readonly LawResult[];
  /** Fields that have no generator, and so kept their defaults in every sample. */
  readonly fixedFields: readonly string[];
}

export interface LawReport {
  readonly seed: number;
  readonly runs: number;
  readonly passed: number;
  readonly failed: number;
  readonly skipped: number;
  /** Laws that were not tried, because their instance is `lawless`. */
  readonly waived: number;
  readonly instances: readonly InstanceResult[];
}
