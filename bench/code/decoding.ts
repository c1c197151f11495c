import { race, runtimes } from "../cells.ts";
import type { Row } from "../results.ts";
import type { Files } from "../scratch.ts";

const CLASSES = `import { defclass, summon } from "classy.macro";
  import { codec, compiled, Json } from "classy.macro/prelude";
  const Customer = defclass\`deriving Json; name: string; since: Date;\`;
  const Line = defclass\`deriving Json; product: string; quantity: number; price: number;\`;
  const Order = defclass\`deriving Json; id: number; customer: Customer; lines: Line[]; tags: string[];\`;`;

/** zod, zod/mini and valibot spell all but the date alike. */
const schema = (library: string, date: string): string => `import * as s from "${library}";
  const Customer = s.object({ name: s.string(), since: ${date} });
  const Line = s.object({ product: s.string(), quantity: s.number(), price: s.number() });
  const Order = s.object({ id: s.number(), customer: Customer, lines: s.array(Line), tags: s.array(s.string()) });`;

function onOrders(setup: string, decode: string): Files {
  const main = `${setup}
    export const count = 100;
    const text = JSON.stringify(Array.from({ length: count }, (_, id) => ({
      id,
      customer: { name: "customer " + id, since: new Date(id * 1e9) },
      lines: Array.from({ length: 10 }, (_, index) => ({ product: "product " + index, quantity: index, price: id + 0.5 })),
      tags: ["paid", "sent"],
    })));
    export const prepare = () => JSON.parse(text);
    export function run(list) {
      let sum = 0;
      for (const data of list) {
        const order = ${decode};
        sum += order.customer.since.getTime() + order.lines[9].price;
      }
      return sum;
    }`;
  return { "main.js": main };
}

const PROGRAMS = {
  decode: onOrders(`${CLASSES}\nconst orders = summon(Json)\`Order\`;`, "orders.decode(data)"),
  validate: onOrders(
    `${CLASSES}\nconst orders = codec(summon(Json)\`Order\`);`,
    'orders["~standard"].validate(data).value',
  ),
  compiled: onOrders(
    `${CLASSES}\nconst orders = compiled(codec(summon(Json)\`Order\`));`,
    "orders.decode(data)",
  ),
  zod: onOrders(schema("zod", "s.coerce.date()"), "Order.parse(data)"),
  "zod/mini": onOrders(schema("zod/mini", "s.coerce.date()"), "Order.parse(data)"),
  valibot: onOrders(schema("valibot", "s.pipe(s.string(), s.toDate())"), "s.parse(Order, data)"),
  "z.compile": onOrders(
    `${schema("zod", "s.coerce.date()")}\nconst Compiled = s.compile(Order);`,
    "Compiled.parse(data)",
  ),
  arktype: onOrders(
    `import { type } from "arktype";
    const Line = type({ product: "string", quantity: "number", price: "number" });
    const Order = type({ id: "number", customer: { name: "string", since: "string.date.iso.parse" }, lines: Line.array(), tags: "string[]" });`,
    "Order.assert(data)",
  ),
};

/** For each way of ours: its label, and its peers with the ratio that it aims for. */
const ROWS: [method: string, label: string, targets: Record<string, number | undefined>][] = [
  ["decode", "Json's decode", { zod: 1, "zod/mini": undefined, valibot: 0.6 }],
  ["validate", "a codec's validate", { zod: 1, valibot: 0.6 }],
  ["compiled", "a compiled codec's decode", { "z.compile": 1, arktype: undefined }],
];

export async function measureDecoding(): Promise<Row[]> {
  return runtimes().flatMap((runtime) => {
    const times = race(runtime, PROGRAMS);
    return ROWS.flatMap(([method, label, targets]) =>
      Object.entries(targets).map(([peer, target]): Row => ({
        group: "Decoding an order of 10 lines",
        label,
        unit: "ns",
        node: runtime.node,
        ours: times[method]!,
        peer,
        theirs: times[peer]!,
        target,
      })),
    );
  });
}
