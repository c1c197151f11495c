import { definst as instance, deftypeclass as typeclass, summon as find } from "classy.macro";

const Map = "map", Object = "object", Symbol = "symbol", self = "outer", T = "not a variable";
const Name = typeclass`
  abstract name(value: T): string;
  toString(value: T): string { return [this.name(value), self, Map, Object, Symbol].join() }
  "odd name"(value: T) { return function () { return typeof this }() }
`
instance(Name)`for number; name() { return T }`
instance(Name)`<Item>; for Item[]; where Item: Name; name([first]) { return Item.name(first) + ${find(Name)`number`.name()} }`
instance(Name)`for Set<T>; where T: Name; name([first]) { return "set of " + T.name(first) }`
find(Name)`number`.name(1)
console.log(Name.toString(1), Name["odd name"](1), Name.name([1]), Name.name(new Set([1])))

function scoped(label: string) {
  const Local = typeclass`abstract label(): string;`
  instance(Local)`for string; label() { return label }`
  return find(Local)`string`.label()
}
console.log(scoped("first"), scoped("second"))
