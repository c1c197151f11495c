import { race, runtimes } from "../cells.ts";
import type { Row } from "../results.ts";
import type { Files } from "../scratch.ts";

const CLASSES = `import { defclass, summon } from "classy.macro";
  import { codec, Json } from "classy.macro/prelude";
  const Customer = defclass\`deriving Json; name: string; since: Date;\`;
  const Line = defclass\`deriving Json; product: string; quantity: number; price: number;\`;
  const Order = defclass\`deriving Json; id: number; customer: Customer; lines: Line[]; tags: string[];\`;`;

/** zod and valibot spell all but the date alike. */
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
  zod: onOrders(schema("zod", "s.coerce.date()"), "Order.parse(data)"),
  valibot: onOrders(schema("valibot", "s.pipe(s.string(), s.toDate())"), "s.parse(Order, data)"),
};

const TARGETS = { zod: 1.3, valibot: 0.6 };

export async function measureDecoding(): Promise<Row[]> {
  return runtimes().flatMap((runtime) => {
    const times = race(runtime, PROGRAMS);
    return ["decode", "validate"].flatMap((method) =>
      Object.entries(TARGETS).map(([peer, target]): Row => ({
        group: "Decoding an order of 10 lines",
        label: method === "decode" ? "Json's decode" : "a codec's validate",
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
