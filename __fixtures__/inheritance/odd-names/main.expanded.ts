
function Base$hasOwnProperty(self) { return "base"; }
function Base$struct(fields) {
  const { valueOf = 1 } = { __proto__: null, ...fields };
  return { __struct__: "__proto__", valueOf };
}
function Base$hasOwnProperty$dispatch(self) {
  switch (self?.__struct__) {
    case "__proto__": return Base$hasOwnProperty(self);
    case "constructor": case "a b": return Child$hasOwnProperty(self);
  }
  classy$unknownTag("__proto__", "hasOwnProperty", self);
}
const Base = {
  new: Base$struct,
  dispatch: {
    hasOwnProperty: Base$hasOwnProperty$dispatch,
  },
};
function Child$toString$default() { return ["text"]; }
function Child$hasOwnProperty(self) { return "child of " + Base$hasOwnProperty(self); }
function Child$toString(self) { return Base$hasOwnProperty$dispatch(self); }
function Child$struct(fields) {
  const { valueOf = 1, toString = Child$toString$default() } = { __proto__: null, ...fields };
  return { __struct__: "constructor", valueOf, toString };
}
function Child$toString$dispatch(self) {
  switch (self?.__struct__) {
    case "constructor": case "a b": return Child$toString(self);
  }
  classy$unknownTag("constructor", "toString", self);
}
const Child = {
  new: Child$struct,
  is: (value) => ["constructor", "a b"].includes(classy$tagOf(value)),
  dispatch: {
    toString: Child$toString$dispatch,
  },
};
function Grandchild$toString$default() { return ["other"]; }
function Grandchild$struct(fields) {
  const { valueOf = 1, toString = Grandchild$toString$default() } = { __proto__: null, ...fields };
  return { __struct__: "a b", valueOf, toString };
}
const Grandchild = {
  new: Grandchild$struct,
};

for (const value of [Base.new(), Child.new(), Grandchild.new({ valueOf: 2 })]) {
  console.log(JSON.stringify(value), Base.dispatch.hasOwnProperty(value), Child.is(value));
}
console.log(Child.dispatch.toString(Grandchild.new()));
