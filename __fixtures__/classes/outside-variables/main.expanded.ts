
let calls = 0;
const log: string[] = [];
const total = 10;

// Only assigning to the constant itself is an error.
function Counter$tick(self) {
  calls++;
  log[0] = "ticked";
  let total = 0;
  total += calls;
  return total;
}
function Counter$struct(fields) {
  return { __struct__: "Counter" };
}
function Counter$tick$dispatch(self) {
  switch (self?.__struct__) {
    case "Counter": return Counter$tick(self);
  }
  classy$unknownTag("Counter", "tick", self);
}
const Counter = {
  new: Counter$struct,
  tick: Counter$tick,
};

console.log(Counter.tick(Counter.new()), calls, log, total);
