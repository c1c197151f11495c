
function Base$kind(self) { return "base"; }
function Base$build(fields, tag) {
  return { __struct__: tag };
}
function Base$struct(fields) { return Base$build(fields, "Base"); }
const Base$tables = /*#__PURE__*/ classy$newTables("kind");
function Base$kind$dispatch(self) {
  const tag = self?.__struct__;
  switch (tag) {
    case "Base": return Base$kind(self);
  }
  return (Base$tables.kind[tag] ?? classy$unknownTag("Base", "kind", self))(...arguments);
}
const Base = {
  struct: Base$struct,
  new: Base$struct,
  is: (value) => classy$tagOf(value) in Base.__classy__.family,
  kind: Base$kind,
  dispatch: {
    kind: Base$kind$dispatch,
  },
  __classy__: {
    version: 1,
    tag: "Base",
    parents: [],
    defaults: {},
    build: Base$build,
    family: { __proto__: null, Base: () => Base },
    tables: Base$tables,
  },
};

function inFunction(start: number) {
  function Counter$count$default() { return start; }
function Counter$kind(self) { return "counter from " + start + " of " + Counter$calls.super.kind(self); }
const Counter$calls = { super: { kind: null } };
const Counter = classy$link({
  tag: "Counter",
  parents: [["Base", () => Base]],
  defaults: { count: Counter$count$default },
  methods: { kind: Counter$kind },
  extend: (build) => (fields, tag) => {
    const value = build(fields, tag);
    const { count = Counter$count$default() } = fields ?? {};
    value.count = count;
    return value;
  },
  bind: (...linked) => classy$bindCalls(Counter$calls, ...linked),
});
  return Counter.new();
}
const inArrow = (size: number) => /*#__PURE__*/ (() => {
function Sized$size$default() { return size; }
function Sized$build(fields, tag) {
  const { size = Sized$size$default() } = fields ?? {};
  return { __struct__: tag, size };
}
function Sized$struct(fields) { return Sized$build(fields, "Sized"); }
const Sized$class = {
  struct: Sized$struct,
  new: Sized$struct,
  is: (value) => classy$tagOf(value) in Sized$class.__classy__.family,
  dispatch: {},
  __classy__: {
    version: 1,
    tag: "Sized",
    parents: [],
    defaults: { size: Sized$size$default },
    build: Sized$build,
    family: { __proto__: null, Sized: () => Sized$class },
  },
};
return Sized$class;
})();
let Reassignable = /*#__PURE__*/ (() => {
function Reassignable$new() { return Reassignable.struct(); }
function Reassignable$build(fields, tag) {
  return { __struct__: tag };
}
function Reassignable$struct(fields) { return Reassignable$build(fields, "Reassignable"); }
const Reassignable$class = {
  struct: Reassignable$struct,
  new: Reassignable$new,
  is: (value) => classy$tagOf(value) in Reassignable$class.__classy__.family,
  dispatch: {},
  __classy__: {
    version: 1,
    tag: "Reassignable",
    parents: [],
    defaults: {},
    build: Reassignable$build,
    family: { __proto__: null, Reassignable: () => Reassignable$class },
  },
};
return Reassignable$class;
})() as any;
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
const value = /*#__PURE__*/ (() => {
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
const value$class = {
  new: value$struct,
  is: (value) => classy$tagOf(value) === "value",
};
return value$class;
})();
const registry = { Entry: /*#__PURE__*/ (() => {
function registry_Entry$build(fields, tag) {
  const { key = "" } = fields ?? {};
  return { __struct__: tag, key };
}
function registry_Entry$struct(fields) { return registry_Entry$build(fields, "registry/Entry"); }
const registry_Entry$class = {
  struct: registry_Entry$struct,
  new: registry_Entry$struct,
  is: (value) => classy$tagOf(value) in registry_Entry$class.__classy__.family,
  dispatch: {},
  __classy__: {
    version: 1,
    tag: "registry/Entry",
    parents: [],
    defaults: { key: "" },
    build: registry_Entry$build,
    family: { __proto__: null, "registry/Entry": () => registry_Entry$class },
  },
};
return registry_Entry$class;
})() };
const early = () => (() => {
const Early$class = classy$link({
  tag: "Early",
  parents: [["Late", () => Late]],
});
return Early$class;
})();
function Late$build(fields, tag) {
  const { late = true } = fields ?? {};
  return { __struct__: tag, late };
}
function Late$struct(fields) { return Late$build(fields, "Late"); }
const Late = {
  struct: Late$struct,
  new: Late$struct,
  is: (value) => classy$tagOf(value) in Late.__classy__.family,
  dispatch: {},
  __classy__: {
    version: 1,
    tag: "Late",
    parents: [],
    defaults: { late: true },
    build: Late$build,
    family: { __proto__: null, Late: () => Late },
  },
};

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
function Animal$build(fields, tag) {
  const { legs = Animal$legs$default() } = fields ?? {};
  return { __struct__: tag, legs };
}
function Animal$struct(fields) { return Animal$build(fields, "Animal"); }
const Animal$tables = /*#__PURE__*/ classy$newTables("sound");
function Animal$sound$dispatch(self) {
  const tag = self?.__struct__;
  switch (tag) {
    case "Animal": return Animal$sound(self);
    case "Cow": return Cow$sound(self);
  }
  return (Animal$tables.sound[tag] ?? classy$unknownTag("Animal", "sound", self))(...arguments);
}
export const Animal = {
  struct: Animal$struct,
  new: Animal$struct,
  is: (value) => classy$tagOf(value) in Animal.__classy__.family,
  sound: Animal$sound,
  dispatch: {
    sound: Animal$sound$dispatch,
  },
  __classy__: {
    version: 1,
    tag: "Animal",
    parents: [],
    defaults: { legs: Animal$legs$default },
    build: Animal$build,
    family: { __proto__: null, Animal: () => Animal, Cow: () => Cow },
    tables: Animal$tables,
  },
};
  function Cow$sound(self) { return "moo"; }
function Cow$build(fields, tag) {
  const { legs = Animal$legs$default() } = fields ?? {};
  return { __struct__: tag, legs };
}
function Cow$struct(fields) { return Cow$build(fields, "Cow"); }
export const Cow = {
  struct: Cow$struct,
  new: Cow$struct,
  is: (value) => classy$tagOf(value) in Cow.__classy__.family,
  sound: Cow$sound,
  dispatch: {
    sound: Animal$sound$dispatch,
  },
  __classy__: {
    version: 1,
    tag: "Cow",
    parents: [Animal],
    defaults: { legs: Animal$legs$default },
    build: Cow$build,
    family: { __proto__: null, Cow: () => Cow },
  },
};
}
const Calf = classy$link({
  tag: "Calf",
  parents: [["Zoo.Cow", () => Zoo.Cow]],
});

console.log(Base.dispatch.kind(inFunction(1)), Base.dispatch.kind(inFunction(2)));
console.log(inArrow(5).new(), Reassignable.new(), Third.new(), value.is(value.new()), registry.Entry.new());
console.log(early().new(), Calf.new(), Zoo.Animal.dispatch.sound(Calf.new()));
