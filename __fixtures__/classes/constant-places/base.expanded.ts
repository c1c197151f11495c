
export namespace Units {
  export const Metre = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Metre",
  build(fields, tag) {
    return { __struct__: tag };
  },
  variant: (parents) => classy$variantOf(1, parents),
  versions(made) {
    classy$addConstants(made, { ONE: () => Metre$ONE });
  },
});
const Metre$ONE = /*#__PURE__*/ (() => (Metre.new()))();
}

// The file ends with the statement.
export const Base = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Base",
  build(fields, tag) {
    return { __struct__: tag };
  },
  methods: {
    size(self) { return 1; },
  },
  versions(made) {
    classy$addConstants(made, { NAME: () => Base$NAME });
  },
  dispatcher: classy$tableDispatcher,
  readTag: (value) => value?.__struct__,
})
const Base$NAME = "base";