import { defclass } from "classy.macro";

function attempt(action: () => unknown) {
  try {
    return action();
  } catch (error) {
    return String(error);
  }
}

let count = 0;
const size = 3;

const Box = defclass`
  id = ++count;
  label;
  note?: string;
  owner: string;
  strict!: boolean;
  readonly size = size * 2
  items: number[] = [];
  options = {};
  offset = -1;
  huge = 10n;
  nothing = undefined;
  format = (value: number): string => value.toFixed(1);
  for = "loops";
  "two words" = 2;
  fields = "f";
  value = "v";
  toString = "data";
`;

const given = { owner: "ada", strict: false };
const first = Box.struct(given);
console.log({ ...first, format: first.format(1) });
console.log(Box.struct({ ...given, id: 50 }).id, Box.struct({ ...given, id: undefined }).id, count);
console.log(Box.struct({ ...given, label: 0, size: null, extra: 1, __struct__: "Other" }).size);
console.log("extra" in Box.struct({ ...given, extra: 1 }), Box.struct({ ...given, __struct__: "Other" }).__struct__);
console.log(first.items === Box.new(given).items, first.options === Box.new(given).options);
console.log(Object.getPrototypeOf(first) === Object.prototype, Reflect.ownKeys(first).length);
console.log(attempt(() => Box.struct({ strict: true })));
console.log(attempt(() => Box.new()));
