
export const Label = /*#__PURE__*/ classy$typeClass({
  name: "Label",
  methods: {
    label: {
      abstract: true,
      picks: [0],
      takes: ["$T"],
      gives: "?",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).label)(...args);
        return find(args[0]).label(...args);
      },
    },
  },
  derive: (self) => ({
    product(shape) { return { label: () => shape.fields.map(({ name }) => name).join() }; },
  }),
});
export const Mark = /*#__PURE__*/ classy$typeClass({
  name: "Mark",
  methods: {
    mark: {
      abstract: true,
      picks: [0],
      takes: ["$T"],
      gives: "?",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).mark)(...args);
        return find(args[0]).mark(...args);
      },
    },
  },
  derive: (self) => ({
    product() { return { mark: () => "marked" }; },
  }),
});

function Signal$text(self) { return "signal"; }
const Signal$dispatchers = {};
function Signal$text$dispatch(self) {
  switch (self?.__struct__) {
    case "Signal": return Signal$text(self);
    case "Bell": return Bell$text(self);
    case "Horn": return Horn$text(self);
  }
  return Signal$dispatchers.text(...arguments);
}
export const Signal = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Signal",
  build(fields, tag) {
    return { __struct__: tag };
  },
  methods: {
    text: Signal$text,
  },
  descendants: { Bell: () => Bell, Horn: () => Horn },
  switches: { text: Signal$text$dispatch },
  dispatchers: Signal$dispatchers,
  dispatcher: classy$tableDispatcher,
  readTag: (value) => value?.__struct__,
});
function Bell$text(self) { return "ring"; }
export const Bell = /*#__PURE__*/ classy$openSubclass(classy$origin, [Signal], {
  tag: "Bell",
  build(fields, tag) {
    return { __struct__: tag };
  },
  methods: {
    text: Bell$text,
  },
});
function Horn$text(self) { return "toot"; }
export const Horn = /*#__PURE__*/ classy$openSubclass(classy$origin, [Signal], {
  tag: "Horn",
  build(fields, tag) {
    return { __struct__: tag };
  },
  methods: {
    text: Horn$text,
  },
});
