// What every other check is built from.

/** An error of ours, as a type. The compiler prints it, and problems.ts turns that into the catalogue's message. */
interface ClassyProblem<Code, Values> {
  readonly problem: [Code, Values];
}

declare namespace classy$ {
  /** The macro is passed so that its import counts as used. */
  function as<Type>(macro?: unknown): Type;
  function value<Type>(macro: unknown, value: Type, ...checks: unknown[]): Type;
  function run<Type>(block: () => Type): Type;

  type AnyFunction = (...args: any[]) => any;
  type IsAny<Type> = 0 extends 1 & Type ? true : false;
  type Identical<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

  /**
   * `unknown` if there is no problem, else the problem. While `Problem` waits for a type parameter, the compiler
   * simplifies the lookup to `unknown`, so generic code passes. A conditional type would refuse it.
   */
  type Unless<Problem> = { [Key in Verdict<Problem>]: unknown }[Verdict<Problem>] | Problem;
  type Verdict<Problem> = [Problem] extends [never] ? "passes" : never;
}
