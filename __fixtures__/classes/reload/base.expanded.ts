
function Shape$name(self) { return "shape"; }
const Shape$dispatchers = {};
function Shape$name$dispatch(self) {
  switch (self?.__struct__) {
    case "Shape": case "Square": return Shape$name(self);
  }
  return Shape$dispatchers.name(...arguments);
}
export const Shape = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Shape",
  build(fields, tag) {
    return { __struct__: tag };
  },
  methods: {
    name: Shape$name,
  },
  descendants: { Square: () => Square },
  switches: { name: Shape$name$dispatch },
  dispatchers: Shape$dispatchers,
  dispatcher: classy$tableDispatcher,
  readTag: (value) => value?.__struct__,
});
export const Square = /*#__PURE__*/ classy$openSubclass(classy$origin, [Shape], {
  tag: "Square",
  build(fields, tag) {
    return { __struct__: tag };
  },
});
