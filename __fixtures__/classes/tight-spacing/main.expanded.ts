
// Generated text must not run into the word or the sign before it.
function Tight$two() { return 2; }
function Tight$one(self) { return 1; }
function Tight$viaReceiver(self) { return Tight$one$dispatch(self); }
function Tight$viaClass() { return Tight$two(); }
function Tight$divided(text) { return 6 / /*#__PURE__*/ parseInt(text + Math.random(), 10); }
function Tight$struct(fields) {
  return { __struct__: "Tight" };
}
function Tight$one$dispatch(self) {
  switch (self?.__struct__) {
    case "Tight": return Tight$one(self);
  }
  classy$unknownTag("Tight", "one", self);
}
function Tight$viaReceiver$dispatch(self) {
  switch (self?.__struct__) {
    case "Tight": return Tight$viaReceiver(self);
  }
  classy$unknownTag("Tight", "viaReceiver", self);
}
const Tight = {
  new: Tight$struct,
  viaReceiver: Tight$viaReceiver,
  viaClass: Tight$viaClass,
  divided: Tight$divided,
};

console.log(Tight.viaReceiver(Tight.new()), Tight.viaClass(), Tight.divided("3."));
console.log(6/ /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Inline",
  build(fields, tag) {
    return { __struct__: tag };
  },
  statics: {
    three() { return 3; },
  },
  variant: (parents) => classy$variantOf(2, parents),
}).three());
