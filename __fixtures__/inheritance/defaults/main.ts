import { defclass } from "classy.macro";

function attempt(action: () => unknown) {
  try {
    return action();
  } catch (error) {
    return String(error);
  }
}

const log: string[] = [];
const note = (name: string) => (log.push(name), name);

const Vehicle = defclass`
  id = note("vehicle id");
  wheels = 4;
  maker: string;
  paint = note("vehicle paint");
  stops: string[] = [];
`;
const Bike = defclass`
  extends Vehicle;
  bell = note("bike bell");
  wheels = 2;
`;
const Racer = defclass`
  extends ${Bike};
  maker = "none";
  id = note("racer id");
  number: number;
`;
const Relay = defclass`extends Racer;`;

console.log(Bike.new({ maker: "acme" }), log.splice(0));
console.log(Racer.new({ number: 7, paint: "red", wheels: undefined, other: 1 }), log.splice(0));
console.log(Relay.struct({ number: 1 }), log.splice(0));
console.log(attempt(() => Bike.new()), attempt(() => Relay.struct(null)));
console.log(Bike.new({ maker: "" }).stops === Bike.new({ maker: "" }).stops);
