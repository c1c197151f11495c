import { Shape, Square } from "./base.js";

function attempt(action: () => unknown) {
  try {
    return action();
  } catch (error) {
    return String(error);
  }
}

const evaluateModule = (version: number) => classy$linkClass(classy$origin, {
  tag: "Circle",
  parents: [["Shape from './base.js'", () => Shape]],
  methods: {
    name(self) { return "circle " + version; },
  },
  variant: (parents) => classy$variantOf(1, parents),
});

const old = evaluateModule(1).new();
evaluateModule(2);
console.log(Shape.dispatch.name(old));

const extend = (parent: unknown) => attempt(() => classy$linkClass(classy$origin, {
  tag: "Square",
  parents: [["parent", () => parent]],
  variant: (parents) => classy$variantOf(2, parents),
}).new());
console.log(extend(Square));
console.log(extend(Shape));
console.log(extend(class {}));
console.log(extend(new Date()));
console.log(extend(undefined));
console.log(extend({ is() {} }));
console.log(extend({ ...Shape, __classy__: { version: 2 } }));
