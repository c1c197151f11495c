import { race, type Runtime, runtimes } from "../cells.ts";
import type { Row } from "../results.ts";
import type { Files } from "../scratch.ts";
import * as families from "./families.ts";

const MACROS = 'import { definst, deftypeclass, summon } from "classy.macro";\n';
const AREA = "const Area = deftypeclass`abstract area(shape: T): number;`;\n";

/** Rows for a race between the program `ours` and the others. */
function compare(
  runtime: Runtime,
  label: string,
  programs: Record<string, Files>,
  target: number,
  unit: "ns" | "µs",
): Row[] {
  const { ours, ...peers } = race(runtime, programs);
  const scale = unit === "ns" ? 1 : 1000;
  const row = { group: "Type classes", label, unit, node: runtime.node, ours: ours! / scale, target };
  return Object.entries(peers).map(([peer, theirs]) => ({ ...row, peer, theirs: theirs / scale }));
}

function calls(runtime: Runtime): Row[] {
  const program = (family: families.Family, call: string, setup = ""): Files =>
    families.programWith(family, `${setup}const values = makeValues(1000);\n${families.sumOverValues(call)}`);
  const withInstances = (count: number, call: string): Files => {
    const leaves = families.leavesOf(count);
    const instances = leaves.map(
      ({ tag, area }) => `definst(Area)\`for ${tag}; area(shape) { return ${area("shape")} }\`;\n`,
    );
    return program(families.classyInOneFile(leaves), call, MACROS + AREA + instances.join(""));
  };
  const byValue = [1, 3, 8, 32].flatMap((count) => {
    const defmulti = program(families.defmulti(families.leavesOf(count)), "area(value)");
    const label = `call by value, ${count} ${count === 1 ? "type" : "types"}`;
    return compare(runtime, label, { ours: withInstances(count, "Area.area(value)"), defmulti }, 1, "ns");
  });
  const summoned = {
    ours: withInstances(1, "summon(Area)`Circle`.area(value)"),
    "direct call": program(families.plainFunction(), "area(value)"),
  };
  return [...byValue, ...compare(runtime, "summoned call", summoned, 1.2, "ns")];
}

const DERIVED = `import { defclass, summon } from "classy.macro";
  import { Eq, Json } from "classy.macro/prelude";
  const Customer = defclass\`deriving Eq, Json; name: string; since: Date;\`;
  const Line = defclass\`deriving Eq, Json; product: string; quantity: number; price: number;\`;
  const Order = defclass\`deriving Eq, Json; id: number; customer: Customer; lines: Line[]; tags: string[];\`;
  const customer = Customer.new, line = Line.new, order = Order.new;`;

const NATIVE = `class Customer { name; since } class Line { product; quantity; price } class Order { id; customer; lines; tags }
  const [customer, line, order] = [Customer, Line, Order].map((Type) => (fields) => Object.assign(new Type(), fields));`;

const PLAIN = "const customer = (fields) => fields, line = customer, order = customer;";

/** Each run gets new orders, since Effect remembers the answer for a pair that it has seen. */
function onOrders(setup: string, expression: string): Files {
  const main = `${setup}
    const makeOrder = (id) => order({
      id,
      customer: customer({ name: "customer " + id, since: new Date(id * 1e9) }),
      lines: Array.from({ length: 10 }, (_, index) => line({ product: "product " + index, quantity: index, price: id + 0.5 })),
      tags: ["paid", "sent"],
    });
    export const count = 100;
    export const prepare = () => Array.from({ length: count }, (_, id) => [makeOrder(id), makeOrder(id)]);
    export function run(pairs) {
      let sum = 0;
      for (const [left, right] of pairs) sum += ${expression};
      return sum;
    }`;
  return { "main.js": main };
}

function derived(runtime: Runtime): Row[] {
  const equality = {
    ours: onOrders(DERIVED, "Eq.equal(left, right)"),
    "fast-deep-equal": onOrders(`import equal from "fast-deep-equal";\n${PLAIN}`, "equal(left, right)"),
    Effect: onOrders(`import { equals } from "effect/Equal";\n${PLAIN}`, "equals(left, right)"),
  };
  const check = ".customer.since.getTime()";
  const trip = {
    ours: onOrders(
      `${DERIVED}\nconst codec = summon(Json)\`Order\`;`,
      `codec.decode(JSON.parse(JSON.stringify(codec.encode(left))))${check}`,
    ),
    superjson: onOrders(
      `import superjson from "superjson";\n${NATIVE}
      for (const type of [Customer, Line, Order]) superjson.registerClass(type);`,
      `superjson.parse(superjson.stringify(left))${check}`,
    ),
    "class-transformer": onOrders(
      `import "reflect-metadata";\nimport { plainToInstance, Type } from "class-transformer";\n${NATIVE}
      Type(() => Date)(Customer.prototype, "since");
      Type(() => Customer)(Order.prototype, "customer");
      Type(() => Line)(Order.prototype, "lines");`,
      `plainToInstance(Order, JSON.parse(JSON.stringify(left)))${check}`,
    ),
  };
  return [
    ...compare(runtime, "derived Eq, an order of 10 lines", equality, 1, "µs"),
    ...compare(runtime, "Json round trip of that order", trip, 1, "µs"),
  ];
}

export async function measureTypeClasses(): Promise<Row[]> {
  return runtimes().flatMap((runtime) => [...calls(runtime), ...derived(runtime)]);
}
