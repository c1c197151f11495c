// Classes whose annotations the first release could not follow, with the values that it wrote to data.json.
import { defclass, summon } from "classy.macro";
import { Json } from "classy.macro/prelude";

enum Level {
  Low,
  High,
}
type When = Date | string;
type Lists = Date[] | string[] | Set<Date> | Set<number>;
type Tree = { at: Date; children: Tree[] };
type Change = { kind: "moved"; to: Date } | { kind: "tagged"; tags: Set<string> };
type Pair<A> = [first: A, second: A];
interface Stay {
  from: Date;
  until?: Date;
  guests: Set<string>;
  paid: bigint;
}
interface Named {
  name: string;
}

const Guest = defclass`deriving ${Json}; name = ""; born = new Date(0);`;
const Box = defclass`<T>; deriving ${Json}; item: T;`;
const DateBox = defclass`extends Box<Date>;`;

const Booking = defclass`
  deriving ${Json};
  inline: { at: Date; seen: Set<Date>; by: Map<string, Date>; ratio: number };
  stays: Stay[];
  whens: When[];
  lists: Lists[];
  tree: Tree;
  changes: Change[];
  pair: Pair<Date>;
  rest: [Date, ...Set<bigint>[]];
  long: [Date, string, Date, number, Set<string>];
  partial: Partial<Stay>;
  frozen: Readonly<Record<"in" | "out", Date>>;
  indexed: { [day: string]: Set<Date> };
  mixed: Array<Stay | Date | null>;
  groups: Array<Set<Stay> | Stay[] | [Stay, Date] | string>;
  maybe?: Stay;
  missing?: When;
  named: Named;
  guest: { who: Guest };
  box: DateBox;
  level: Level;
  cast = new Date(0) as Date | null;
  anything: unknown;
`;

const [a, b] = [new Date("2024-02-29T12:00:00.000Z"), new Date("2025-07-01T00:00:00.000Z")];
const stay = { from: a, until: b, guests: new Set(["Ada"]), paid: 10n ** 20n };

export const bookings = summon(Json)`Booking`;
export const booking = Booking.new({
  inline: { at: a, seen: new Set([a, b]), by: new Map([["desk", b]]), ratio: NaN },
  stays: [stay, { ...stay, until: undefined }, { from: a, guests: new Set(), paid: 0n, unlisted: [b] }],
  whens: [a, a.toISOString()],
  lists: [[a], [a.toISOString()], [], new Set([a]), new Set([1])],
  tree: { at: a, children: [{ at: b, children: [] }] },
  changes: [
    { kind: "moved", to: b },
    { kind: "tagged", tags: new Set(["late"]) },
  ],
  pair: [a, b],
  rest: [a, new Set([1n]), new Set()],
  long: [a, b.toISOString(), b, Infinity, new Set(["x"])],
  partial: { until: b },
  frozen: { in: a, out: b },
  indexed: { monday: new Set([a]) },
  mixed: [stay, a, null],
  groups: [new Set([stay]), [stay], [stay, a], "none"],
  maybe: stay,
  named: Guest.new({ name: "Ada", born: a }),
  guest: { who: Guest.new({ born: b }) },
  box: DateBox.new({ item: a }),
  level: Level.High,
  cast: b,
  anything: { at: a, sets: [new Set([new Map([[1n, b]])])] },
});
