import { derives as classy$derives, deriving as classy$deriving, derivingDescribed as classy$derivingDescribed, described as classy$described, gatheredArguments as classy$gatheredArguments, instance as classy$instance, itemByItem as classy$itemByItem, missingField as classy$missingField, openClass as classy$openClass, openSubclass as classy$openSubclass, outrun as classy$outrun, sealed as classy$sealed, summon as classy$summon, typeClass as classy$typeClass } from "classy.macro/helpers/1";
import { Eq, Ord, Show } from "classy.macro/prelude";

function attempt(run: () => unknown) {
  try {
    console.log(run());
  } catch (error) {
    console.log(String(error));
  }
}

const Cost = /*#__PURE__*/ classy$typeClass({
  name: "Cost",
  methods: {
    cost: {
      abstract: true,
      picks: [0],
      takes: ["$T"],
      gives: "?",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).cost)(...args);
        return find(args[0]).cost(...args);
      },
    },
    add: { picks: [0], gathers: /*#__PURE__*/ classy$gatheredArguments([[0, "one"], [1, "optional"]]), takes: ["$T", "$T"], gives: "?" },
  },
  defaults: (self) => ({
    add(a, b = a) { return self.cost(a) + self.cost(b); },
  }),
  features: [classy$itemByItem],
  derive: (self) => ({
    product(shape) {
  return { cost: (value) => shape.fields.reduce((sum, field) => sum + field.instance.cost(value[field.name]), 0) };
},
    tuple(shape) {
  return { cost: (items) => 100 * items.length };
},
  }),
});

// A tuple's hook serves a field though nothing summons a tuple, and whenever its items get their instances.
const Trip = classy$derivingDescribed(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Trip",
  build(fields, tag) {
    const { legs = classy$missingField(tag, "legs") } = fields ?? {};
    return { __struct__: tag, legs };
  },
  types: { legs: ["tuple", "number", "number"] },
}), Cost);
attempt(() => Cost.cost(Trip.new({ legs: [1, 2] })));
classy$instance(Cost, classy$origin, {
  for: ["number"],
  methods: (self) => ({
    cost(amount) { return amount; },
  }),
});
attempt(() => Cost.cost(Trip.new({ legs: [1, 2] })));

// A field whose type has no instance goes by its value, with or without an alias.
class Fare { constructor(public amount: number) {} }
Object.defineProperty(Fare, "name", { value: "Fare" }); // A minifier would change it.
class NightFare extends Fare {}
type Price = Fare;
classy$instance(Cost, classy$origin, {
  for: [["named", "NightFare", NightFare]],
  outruns: classy$outrun,
  methods: (self) => ({
    cost(fare) { return fare.amount * 2; },
  }),
});
const Ticket = classy$derivingDescribed(/*#__PURE__*/ classy$described(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Ticket",
  build(fields, tag) {
    const { direct = classy$missingField(tag, "direct"), aliased = classy$missingField(tag, "aliased") } = fields ?? {};
    return { __struct__: tag, direct, aliased };
  },
  types: { direct: () => ["named", "Fare", Fare] },
  defaults: { aliased: void 0 },
}), () => ({ fields: { aliased: ["alias", 0] }, aliases: [["Price", ["named", "Fare", Fare]]] })), Cost);
attempt(() => Cost.cost(Ticket.new({ direct: new NightFare(1), aliased: new NightFare(2) })));
attempt(() => Cost.cost(Ticket.new({ direct: new Fare(1), aliased: new NightFare(2) })));

// A later argument may be any object of the first's shape, or be left out.
attempt(() => [Cost.add(new NightFare(1), { amount: 2 }), Cost.add(3)]);
attempt(() => Cost.add(new NightFare(1), { price: 2 } as never));
attempt(() => Cost.add<unknown>(1, "2"));
classy$instance(Eq, classy$origin, {
  for: [["named", "NightFare", NightFare]],
  outruns: classy$outrun,
  methods: (self) => ({
    equal(a, b) { return a.amount === b.amount; },
  }),
});
classy$instance(Ord, classy$origin, {
  for: [["named", "NightFare", NightFare]],
  outruns: classy$outrun,
  methods: (self) => ({
    compare(a, b) { return Math.sign(a.amount - b.amount); },
  }),
});
attempt(() => Ord.compare(new NightFare(1), { amount: 2 }));

attempt(() => [Eq.equal<unknown>(1, /a/), Eq.equal<unknown>(/a/, 1), Eq.notEqual<unknown>(/a/, null)]);
attempt(() => Eq.equal(/a/, /a/));

// A sealed family has what all its cases have.
const Seat = /*#__PURE__*/ classy$sealed(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Seat",
  build(fields, tag) {
    return { __struct__: tag };
  },
  abstract: [],
  descendants: { Aisle: () => Aisle, Berth: () => Berth },
}));
const Aisle = classy$derivingDescribed(/*#__PURE__*/ classy$openSubclass(classy$origin, [Seat], {
  tag: "Aisle",
  build(fields, tag) {
    const { row = 3 } = fields ?? {};
    return { __struct__: tag, row };
  },
  defaults: { row: 3 },
}), Cost, Ord, Show);
const Berth = classy$derives(/*#__PURE__*/ classy$openSubclass(classy$origin, [Seat], {
  tag: "Berth",
  build(fields, tag) {
    const { deck = 1 } = fields ?? {};
    return { __struct__: tag, deck };
  },
  defaults: { deck: 1 },
}), Ord, Show);
attempt(() => (classy$summoned2.instance ?? classy$summon(classy$summoned2, Show, Seat)).show([Aisle.new(), Berth.new()]));
attempt(() => [Ord.compare(Berth.new(), Aisle.new()), (classy$summoned3.instance ?? classy$summon(classy$summoned3, Ord, Seat)).compare(Aisle.new(), Berth.new())]);
attempt(() => (classy$summoned4.instance ?? classy$summon(classy$summoned4, Cost, Seat)));
classy$instance(Cost, classy$origin, {
  for: [["named", "Berth", Berth]],
  methods: (self) => ({
    cost() { return 40; },
  }),
});
attempt(() => [Aisle.new(), Berth.new()].map((classy$summoned5.instance ?? classy$summon(classy$summoned5, Cost, Seat)).cost));

// A default tells a field's type, and where that has no instance, the value decides.
classy$instance(Cost, classy$origin, {
  for: [["union", ["literal", "child"], ["literal", "adult"]]],
  methods: (self) => ({
    cost(age) { return age.length; },
  }),
});
const Rider = classy$deriving(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Rider",
  build(fields, tag) {
    const { age = "child" } = fields ?? {};
    return { __struct__: tag, age };
  },
  defaults: { age: "child" },
}), Cost);
attempt(() => Cost.cost(Rider.new()));
