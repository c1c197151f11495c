import { defclass, definst, deftypeclass, infix, summon } from "classy.macro";

/** Things that can be added up. */
const Total = deftypeclass`
  @operator("+") abstract add(a: T, b: T): T;
  abstract nothing(): T;
  total(items: T[]): T {
    return items.reduce((sum, item) => this.add(sum, item), this.nothing());
  }
  @law neutral(a: T) {
    return JSON.stringify(this.add(a, this.nothing())) === JSON.stringify(a);
  }
`;

/** Things that can go on a receipt. */
const Print = deftypeclass`
  lawless;
  abstract print(value: T): string;
`;

const Money = defclass`
  cents = 0;
  print(this): string {
    return "$" + (this.cents / 100).toFixed(2);
  }
`;

// The class already has a method of that name, so the instance needs no body.
definst(Print)`
  for Money;
`;
definst(Print)`
  for string;
  print(text) {
    return text;
  }
`;
definst(Print)`
  for Map<K, V>;
  where K: Print, V: Print;
  print(rows) {
    return [...rows].map(([key, value]) => K.print(key).padEnd(8) + V.print(value)).join("\n");
  }
`;

definst(Total)`
  for Money;
  add(a, b) {
    return Money.struct({ cents: a.cents + b.cents });
  }
  nothing() {
    return Money.struct();
  }
`;

const receipt = new Map([
  ["Tea", Money.struct({ cents: 320 })],
  ["Scone", Money.struct({ cents: 275 })],
]);
const subtotal = summon(Total)`Money`.total([...receipt.values()]);
const tip = Money.struct({ cents: 100 });

receipt.set("Tip", tip).set("Total", infix(Total)`${subtotal} + ${tip}`);
console.log(Print.print(receipt));
