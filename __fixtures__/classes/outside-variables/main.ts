import { defclass } from "classy.macro";

let calls = 0;
const log: string[] = [];
const total = 10;

// Only assigning to the constant itself is an error.
const Counter = defclass`
  tick(this) {
    calls++;
    log[0] = "ticked";
    let total = 0;
    total += calls;
    return total;
  }
`;

console.log(Counter.tick(Counter.new()), calls, log, total);
