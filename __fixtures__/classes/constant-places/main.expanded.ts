import { Base } from "./base.js";

const Name = /*#__PURE__*/ classy$typeClass({
  name: "Name",
  methods: {
    name: {
      abstract: true,
      picks: [0],
      takes: ["$T"],
      gives: "?",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).name)(...args);
        return find(args[0]).name(...args);
      },
    },
    empty: {},
  },
  defaults: (self) => ({
    empty() { return "the default"; },
  }),
  derive: (self) => ({
    product(shape) { return { name: () => shape.name }; },
  }),
});

namespace Units {
  export const Metre = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Metre",
  build(fields, tag) {
    return { __struct__: tag };
  },
  variant: (parents) => classy$variantOf(2, parents),
  versions(made) {
    classy$addConstants(made, { ONE: () => Metre$ONE });
  },
});
const Metre$ONE = /*#__PURE__*/ (() => (Metre.new()))();
}

const Early = (() => {
const Early = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Early",
  build(fields, tag) {
    return { __struct__: tag };
  },
  versions(made) {
    classy$addConstants(made, { ONE: () => Early$ONE, later: () => Early$later });
  },
});
const Early$ONE = /*#__PURE__*/ (() => (Early.new()))();
const Early$later = () => Late.TWO;
return Early;
})(), one = Early.ONE;
const Late = classy$linkClass(classy$origin, {
  tag: "Late",
  parents: [["Early", () => Early]],
  versions(made) {
    classy$addConstants(made, { TWO: () => Late$TWO });
  },
});
const Late$TWO = /*#__PURE__*/ Number("2");
console.log(one, Late.ONE, Early.later(), Units.Metre.ONE);

const scaled = (by: number) => ((Anonymous$tag) => {
const Anonymous$class = classy$linkClass(classy$origin, {
  tag: Anonymous$tag,
  parents: [["Base from './base.js'", () => Base]],
  variant: (parents) => classy$variantOf(5, parents),
  versions(made) {
    classy$addConstants(made, { BY: () => Anonymous$BY });
  },
});
const Anonymous$BY = (by * 2);
return Anonymous$class;
})(classy$checkedTag(("Scaled" + by)));
console.log(scaled(1).BY, scaled(2).BY, scaled(2).NAME);

let Dog = (() => {
const Dog = classy$derivingDescribed(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Dog",
  build(fields, tag) {
    return { __struct__: tag };
  },
  statics: {
    make() { return Dog.new(); },
  },
  variant: (parents) => classy$variantOf(6, parents),
  versions(made) {
    classy$addConstants(made, { REX: () => Dog$REX, LABEL: () => Dog$LABEL });
  },
}), Name);
const Dog$REX = /*#__PURE__*/ (() => (Dog.make()))();
const Dog$LABEL = Name.name(Dog.REX);
return Dog;
})();
Dog = (() => {
const Puppy$class = classy$linkClass(classy$origin, {
  tag: "Puppy",
  parents: [["Dog", () => Dog]],
  variant: (parents) => classy$variantOf(7, parents),
  versions(made) {
    classy$addConstants(made, { AGE: () => Dog$AGE });
  },
});
const Dog$AGE = 0;
return Puppy$class;
})();
console.log(Dog.REX, Dog.LABEL, Dog.AGE);

// A constant is not a method for an instance to take, and `implements` alone is still a field.
const Bag = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Bag",
  build(fields, tag) {
    const { implements: $0 = null } = fields ?? {};
    return { __struct__: tag, implements: $0 };
  },
  defaults: { implements: null },
  versions(made) {
    classy$addConstants(made, { empty: () => Bag$empty });
  },
});
const Bag$empty = /*#__PURE__*/ (() => (Bag.new()))();
classy$instance(Name, classy$origin, {
  for: [["named", "Bag", Bag]],
  methods: (self) => ({
    name() { return self.empty(); },
  }),
});
console.log(Name.name(Bag.empty), Bag.empty);

try {
  void (() => {
const Sized$class = classy$linkClass(classy$origin, {
  tag: "Sized",
  parents: [["Base from './base.js'", () => Base]],
  variant: (parents) => classy$variantOf(10, parents),
  versions(made) {
    classy$addConstants(made, { size: () => Sized$size });
  },
});
const Sized$size = 2;
return Sized$class;
})();
} catch (error) {
  console.log(String(error), Base.is({ __struct__: "Sized" }));
}
