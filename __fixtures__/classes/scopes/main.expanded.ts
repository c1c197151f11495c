
const Base = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Base",
  build(fields, tag) {
    return { __struct__: tag };
  },
  methods: {
    kind(self) { return "base"; },
  },
  dispatcher: classy$tableDispatcher,
  readTag: (value) => value?.__struct__,
});

function inFunction(start: number) {
  function Counter$count$default() { return start; }
const Counter$calls = { super: { kind: null } };
const Counter = classy$linkClass(classy$origin, {
  tag: "Counter",
  parents: [["Base", () => Base]],
  extend: (build) => (fields, tag) => {
    const value = build(fields, tag);
    ({ count: value.count = Counter$count$default() } = fields ?? {});
    return value;
  },
  defaults: { count: Counter$count$default },
  methods: {
    kind(self) { return "counter from " + start + " of " + Counter$calls.super.kind(self); },
  },
  variant: (parents) => classy$variantOf(2, parents),
  calls: Counter$calls,
  bind: classy$bindCalls,
});
  return Counter.new();
}
const inArrow = (size: number) => /*#__PURE__*/ (() => {
function Sized$size$default() { return size; }
return /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Sized",
  build(fields, tag) {
    const { size = Sized$size$default() } = fields ?? {};
    return { __struct__: tag, size };
  },
  defaults: { size: Sized$size$default },
  variant: (parents) => classy$variantOf(3, parents),
});
})();
let Reassignable = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Reassignable",
  build(fields, tag) {
    return { __struct__: tag };
  },
  statics: {
    new() { return Reassignable.struct(); },
  },
  variant: (parents) => classy$variantOf(4, parents),
}) as any;
function Second$n$default() { return one; }
function Second$struct(fields) {
  const { n = Second$n$default() } = fields ?? {};
  return { __struct__: "Second", n };
}
function Third$struct(fields) {
  const { n = Second$n$default() } = fields ?? {};
  return { __struct__: "Third", n };
}
const one = 1, Second = {
  struct: Second$struct,
  new: Second$struct,
  is: (value) => ["Second", "Third"].includes(classy$tagOf(value)),
  dispatch: {},
} satisfies object, Third = {
  new: Third$struct,
};
function value$get(self) { return 1; }
function value$struct(fields) {
  return { __struct__: "value" };
}
function value$get$dispatch(self) {
  switch (self?.__struct__) {
    case "value": return value$get(self);
  }
  classy$unknownTag("value", "get", self);
}
const value = {
  new: value$struct,
  is: (value) => classy$tagOf(value) === "value",
};
const registry = { Entry: /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "registry/Entry",
  build(fields, tag) {
    const { key = "" } = fields ?? {};
    return { __struct__: tag, key };
  },
  defaults: { key: "" },
  variant: (parents) => classy$variantOf(8, parents),
}) };
const early = () => classy$linkClass(classy$origin, {
  tag: "Early",
  parents: [["Late", () => Late]],
  variant: (parents) => classy$variantOf(9, parents),
});
const Late = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Late",
  build(fields, tag) {
    const { late = true } = fields ?? {};
    return { __struct__: tag, late };
  },
  defaults: { late: true },
});

switch (one) {
  case 1:
    function InCase$struct(fields) {
  const { n = 1 } = fields ?? {};
  return { __struct__: "InCase", n };
}
const InCase = {
  new: InCase$struct,
};
    console.log(InCase.new());
}

namespace Zoo {
  export const legs = 4;
  function Animal$legs$default() { return legs; }
function Animal$sound(self) { return "..."; }
const Animal$dispatchers = {};
function Animal$sound$dispatch(self) {
  switch (self?.__struct__) {
    case "Animal": return Animal$sound(self);
    case "Cow": return Cow$sound(self);
  }
  return Animal$dispatchers.sound(...arguments);
}
export const Animal = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Animal",
  build(fields, tag) {
    const { legs = Animal$legs$default() } = fields ?? {};
    return { __struct__: tag, legs };
  },
  defaults: { legs: Animal$legs$default },
  methods: {
    sound: Animal$sound,
  },
  variant: (parents) => classy$variantOf(12, parents),
  descendants: { Cow: () => Cow },
  switches: { sound: Animal$sound$dispatch },
  dispatchers: Animal$dispatchers,
  dispatcher: classy$tableDispatcher,
  readTag: (value) => value?.__struct__,
});
  function Cow$sound(self) { return "moo"; }
export const Cow = /*#__PURE__*/ classy$openSubclass(classy$origin, [Animal], {
  tag: "Cow",
  build(fields, tag) {
    const { legs = Animal$legs$default() } = fields ?? {};
    return { __struct__: tag, legs };
  },
  methods: {
    sound: Cow$sound,
  },
  variant: (parents) => classy$variantOf(13, parents),
});
}
const Calf = classy$linkClass(classy$origin, {
  tag: "Calf",
  parents: [["Zoo.Cow", () => Zoo.Cow]],
});

console.log(Base.dispatch.kind(inFunction(1)), Base.dispatch.kind(inFunction(2)));
console.log(inArrow(5).new(), Reassignable.new(), Third.new(), value.is(value.new()), registry.Entry.new());
console.log(early().new(), Calf.new(), Zoo.Animal.dispatch.sound(Calf.new()));
