
function Typed$run(self, count, { a } = {}, ...rest) {
  
  
  let late, pair = [1, 2];
  late = 2
  ;[late] = [late + 1];
  const object = (value) => ({ size: value });
  const multiline = (first,) => ({ first });
  
  function twice(value) { return value * 2; }
  class Base  {
    
    
    size = 1;
    static hidden;
    
    optional() { return 7; }
  }
  class Derived extends Base { name() { return "derived"; } }
  const make = Array;
  try { throw 1; } catch (error) { late += error; }
  return [
    count, a, rest, late, pair[0], object(3), multiline(4), twice(5), { ...new Derived() },
    new Derived().optional(), make(1).length, new Map().size, { b: 1 },
  ];
}
function Typed$struct(fields) {
  return { __struct__: "Typed" };
}
function Typed$run$dispatch(self, ...args) {
  switch (self?.__struct__) {
    case "Typed": return Typed$run(self, ...args);
  }
  classy$unknownTag("Typed", "run", self);
}
const Typed = {
  new: Typed$struct,
  run: Typed$run,
};

console.log(Typed.run(Typed.new()));
