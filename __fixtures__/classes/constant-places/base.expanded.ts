
// The file ends with the statement.
export const Base = /*#__PURE__*/ classy$openClass(() => "classy.macro:base.ts", {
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