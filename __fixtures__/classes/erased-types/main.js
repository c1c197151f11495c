import { defclass } from "classy.macro";

const Typed = defclass`
  run<T extends object = {}>(this: Typed, count?: number, { a }: { a?: number } = {}, ...rest: T[]): unknown[] {
    type Pair = [number, number]
    interface Sized { size: number }
    let late!: number, pair: Pair = [1, 2]
    late = 2 as number
    ;[late] = [late + 1]
    const object = <T,>(value: T) => <Sized>{ size: value }
    const multiline = (first: number,): {
      first: number
    } => ({ first })
    function twice(value: number): number;
    function twice(this: void, value: any) { return value * 2 }
    abstract class Base<U> implements Sized, Object {
      declare ghost: string;
      [key: string]: unknown;
      public readonly size: number = 1
      protected static hidden?: U;
      abstract name(): string;
      private optional?(): number { return 7 }
    }
    class Derived extends Base<string> { override name() { return "derived" } }
    const make = Array<number>
    try { throw 1 } catch (error: unknown) { late += error as number }
    return [
      count, a, rest, late, pair![0]!, object<number>(3), multiline(4), twice(5), { ...new Derived() },
      new Derived().optional(), make(1).length, new Map<string, number>().size, { b: 1 } satisfies object,
    ]
  }
`;

console.log(Typed.run(Typed.new()));
