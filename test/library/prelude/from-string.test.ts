import { defclass, definst, summon } from "classy.macro";
import { FromString } from "classy.macro/prelude";
import fc from "fast-check";
import { expect, test } from "vitest";

enum Speed {
  Slow = 1,
  Fast = 9,
}
const Port = defclass`deriving FromString via number; number = 0;`;

const parsers = {
  number: summon(FromString)`number`,
  bigint: summon(FromString)`bigint`,
  boolean: summon(FromString)`boolean`,
  date: summon(FromString)`Date`,
  numbers: summon(FromString)`number[]`,
  strings: summon(FromString)`string[]`,
  ports: summon(FromString)`Port[]`,
  union: summon(FromString)`string | number | null`,
  literals: summon(FromString)`"auto" | number`,
  speed: definst(FromString)`for ${Speed}; local; derived`,
};

test.each([
  ["number", " -1.5e3 ", -1500],
  ["number", ".5", 0.5],
  ["bigint", "-90071992547409931", -90071992547409931n],
  ...["1", "y", "Y", "true", "TRUE"].map((text) => ["boolean", text, true]),
  ...["0", "n", "N", "False"].map((text) => ["boolean", text, false]),
  ["date", "2032-02-29", new Date(Date.UTC(2032, 1, 29))],
  ["numbers", "1, 2.5,10 - 12", [1, 2.5, 10, 11, 12]],
  ["numbers", "-3--1,1e-3,-4,7-7", [-3, -2, -1, 0.001, -4, 7]],
  ["numbers", "5-3,1--1", [3, 4, 5, -1, 0, 1]],
  ["numbers", "0x1e-0x20,0XA", [30, 31, 32, 10]],
  ["number", " -0x1E ", -30],
  ["bigint", "-0xffffffffffffffff", -18446744073709551615n],
  ["numbers", " ", []],
  ["strings", 'a, b c ,"d, e", "f ""g""" ,,5" disk,', ["a", "b c", "d, e", 'f "g"', "", '5" disk', ""]],
  ["strings", "", []],
  ["ports", "80,443", [Port.new({ number: 80 }), Port.new({ number: 443 })]],
  ["union", "12", 12],
  ["union", "", null],
  ["union", "twelve", "twelve"],
  ["literals", "AUTO", "auto"],
  ["speed", "fast", Speed.Fast],
  ["speed", "1", Speed.Slow],
])("%s reads %j", (name, text, value) => {
  expect(parsers[name].fromString(text)).toEqual(value);
});

test.each([
  ...["", " ", "1x", "0x", "0b10", "0x1.8", "--0x1", "Infinity", "1e999", "1,5"].map((text) => [
    "number",
    text,
    "expected a number",
  ]),
  ["bigint", "", "expected an integer"],
  ["boolean", "maybe", 'expected a boolean (1, y, true, 0, n or false), but got "maybe"'],
  ["date", "2031-02-29", "expected a date"],
  ["numbers", "1,,2", 'but got ""'],
  ["numbers", "1,5-", 'ranges with commas between them (1,2,10-12), but got "5-"'],
  ["numbers", "99999999999-1", "is too large"],
  ["number", `0x${"f".repeat(300)}`, "expected a number"],
  ["numbers", "1.5-3", 'but got "1.5-3"'],
  ["numbers", "1-99999999999", 'the range "1-99999999999" is too large'],
  ["numbers", "1-600000,1-600000", "is too large"],
  ["numbers", "9007199254740992-9007199254740994", "is too large"],
  ["numbers", `${"9".repeat(400)}-${"9".repeat(401)}`, "is too large"],
  ["strings", 'a,"b', "expected a closing quote"],
  ["strings", '"a"b', "expected a comma after the closing quote"],
  ["literals", "manual", 'expected auto, or a number, but got "manual"'],
  ["speed", "5", "expected one of Slow, Fast"],
])("%s refuses %j", (name, text, message) => {
  expect(() => parsers[name].fromString(text)).toThrow(message);
});

test("a range may be as long as the limit", () => {
  expect(parsers.numbers.fromString("1-1000000").length).toBe(1_000_000);
});

test("any strings can be written in quotes", () => {
  const write = (items) => items.map((item) => `"${item.replaceAll('"', '""')}"`).join(",");
  const items = fc.array(fc.string({ unit: fc.constantFrom("a", ",", '"', " ", "\n") }));
  fc.assert(
    fc.property(items, (each) => void expect(parsers.strings.fromString(write(each))).toEqual(each)),
    { seed: 1 },
  );
});

test("a huge text that is not a number is refused", () => {
  expect(() => parsers.numbers.fromString(`${"1".repeat(2e6)}${" ".repeat(2e6)}x`)).toThrow(/^.{0,200}$/);
});
