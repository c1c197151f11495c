
function attempt(action: () => unknown) {
  try {
    return action();
  } catch (error) {
    return String(error);
  }
}

const log: string[] = [];
const note = (name: string) => (log.push(name), name);

function Vehicle$id$default() { return note("vehicle id"); }
function Vehicle$paint$default() { return note("vehicle paint"); }
function Vehicle$struct(fields) {
  const { id = Vehicle$id$default(), wheels = 4, maker = classy$missingField("Vehicle", "maker"), paint = Vehicle$paint$default(), stops = [] } = fields ?? {};
  return { __struct__: "Vehicle", id, wheels, maker, paint, stops };
}
const Vehicle = {
  struct: Vehicle$struct,
  new: Vehicle$struct,
  is: (value) => ["Vehicle", "Bike", "Racer", "Relay"].includes(classy$tagOf(value)),
  dispatch: {},
};
function Bike$bell$default() { return note("bike bell"); }
function Bike$struct(fields) {
  const { id = Vehicle$id$default(), wheels = 2, maker = classy$missingField("Bike", "maker"), paint = Vehicle$paint$default(), stops = [], bell = Bike$bell$default() } = fields ?? {};
  return { __struct__: "Bike", id, wheels, maker, paint, stops, bell };
}
const Bike = {
  new: Bike$struct,
};
function Racer$id$default() { return note("racer id"); }
function Racer$struct(fields) {
  const { id = Racer$id$default(), wheels = 2, maker = "none", paint = Vehicle$paint$default(), stops = [], bell = Bike$bell$default(), number = classy$missingField("Racer", "number") } = fields ?? {};
  return { __struct__: "Racer", id, wheels, maker, paint, stops, bell, number };
}
const Racer = {
  new: Racer$struct,
};
function Relay$struct(fields) {
  const { id = Racer$id$default(), wheels = 2, maker = "none", paint = Vehicle$paint$default(), stops = [], bell = Bike$bell$default(), number = classy$missingField("Relay", "number") } = fields ?? {};
  return { __struct__: "Relay", id, wheels, maker, paint, stops, bell, number };
}
const Relay = {
  struct: Relay$struct,
};

console.log(Bike.new({ maker: "acme" }), log.splice(0));
console.log(Racer.new({ number: 7, paint: "red", wheels: undefined, other: 1 }), log.splice(0));
console.log(Relay.struct({ number: 1 }), log.splice(0));
console.log(attempt(() => Bike.new()), attempt(() => Relay.struct(null)));
console.log(Bike.new({ maker: "" }).stops === Bike.new({ maker: "" }).stops);
