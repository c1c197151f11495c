import { Shape, Square } from "./base.js";

function attempt(action: () => unknown) {
  try {
    return action();
  } catch (error) {
    return String(error);
  }
}

const evaluateModule = (version: number) => (() => {
function Circle$name(self) { return "circle " + version; }
const Circle$class = classy$link({
  tag: "Circle",
  parents: [["Shape from './base.js'", () => Shape]],
  methods: { name: Circle$name },
});
return Circle$class;
})();

const old = evaluateModule(1).new();
evaluateModule(2);
console.log(Shape.dispatch.name(old));

const extend = (parent: unknown) => attempt(() => (() => {
const Square$class = classy$link({
  tag: "Square",
  parents: [["parent", () => parent]],
});
return Square$class;
})().new());
console.log(extend(Square));
console.log(extend(Shape));
console.log(extend(class {}));
console.log(extend(new Date()));
console.log(extend(undefined));
console.log(extend({ is() {} }));
console.log(extend({ ...Shape, __classy__: { version: 2 } }));
