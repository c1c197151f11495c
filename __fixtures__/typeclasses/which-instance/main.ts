import { runInNewContext } from "node:vm";
import { defclass, definst, deftypeclass, summon } from "classy.macro";

// Type classes
const Kind = deftypeclass`structural; abstract kind(value: T, suffix?: string): string;`;

// Types
const Vehicle = defclass``;
const Car = defclass`extends Vehicle;`;
const Boat = defclass`extends Vehicle;`;
const Van = defclass`extends Car;`;
const Amphibian = defclass`extends Car, Boat;`;
const Ferry = defclass`extends Boat; kind(this) { return "ferry's own" }`;
const Hovercraft = defclass`extends Ferry; kind(this) { return "hovercraft's own" }`;
class Failure extends Error {}
class Timeout extends Failure {}
const isLong = (value: unknown) => typeof value === "string" && value.length > 3;
function isLoud(value: unknown) {
  return typeof value === "string" && value.endsWith("!");
}

// Instances
definst(Kind)`for 0 | -1.5 | "stop" | true; kind() { return "literal" }`;
definst(Kind)`for number | bigint; kind() { return "numeric" }`;
definst(Kind)`for null | undefined; kind() { return "nothing" }`;
definst(Kind)`for Vehicle; kind() { return "vehicle" }`;
definst(Kind)`for Boat; kind() { return "boat" }`;
definst(Kind)`for Ferry`;
definst(Kind)`for Error; kind() { return "error" }`;
definst(Kind)`for Failure; kind() { return "failure" }`;
definst(Kind)`for Date | Map<K, V> | URL; kind() { return "built in" }`;
definst(Kind)`for T[]; kind() { return "array" }`;
definst(Kind)`for number[]; kind() { return "numbers" }`;
definst(Kind)`for [string, T]; kind() { return "pair" }`;
definst(Kind)`for ${isLong}; kind() { return "long" }`;
definst(Kind)`for ${isLoud}; kind() { return "loud" }`;
definst(Kind)`for unknown; kind() { return "anything" }`;

// Calls
const kinds = (...values: unknown[]) => console.log(values.map((value) => Kind.kind(value)).join(", "));
kinds(1, 0, -1.5, 2, 3n, true, false, "stop", null, undefined, Symbol());
kinds(Van.new(), Amphibian.new(), Ferry.new(), structuredClone(Hovercraft.new()), { __struct__: "__proto__" });
kinds(new Timeout(), new RangeError(), new URL("https://example.com"), Object.create(null));
kinds(...runInNewContext("[new Date(), new Map(), [1], new TypeError()]"));
kinds([], [1, 2], [1, "a"], ["a", 1], ["a", 1, 2]);
kinds("lengthy", "a!", "a", {}, { kind: () => "its own" }, {});
console.log(Kind.kind({ name: "x", kind(suffix: string) { return this.name + suffix; } }, "!"));
attempt(() => Kind.kind("shout!"));
const van = () => summon(Kind)`Van`;
console.log(van().kind(), van() === van(), summon(Kind)`"stop"`.kind(), summon(Kind)`${isLong}`.kind());
definst(Kind)`for Car; kind() { return "car" }`;
console.log(van().kind(), Kind.kind(Van.new()), Kind.kind(Amphibian.new()));

function attempt(action: () => unknown) {
  try {
    console.log("no error:", action());
  } catch (error) {
    console.log(String(error));
  }
}
