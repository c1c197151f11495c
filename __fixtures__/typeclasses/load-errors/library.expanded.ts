
export const Print = /*#__PURE__*/ classy$typeClass({
  name: "Print",
  methods: {
    print: {
      abstract: true,
      picks: [0],
      takes: ["$T"],
      gives: "?",
      dispatch: (find) => (...args) => find(args[0], typeof args[0] === "object" && args[0]?.__struct__).print(...args),
    },
  },
});
export const Display = /*#__PURE__*/ classy$typeClass({
  name: "Display",
  methods: {
    print: {
      abstract: true,
      picks: [0],
      takes: ["$T"],
      gives: "?",
      dispatch: (find) => (...args) => find(args[0], typeof args[0] === "object" && args[0]?.__struct__).print(...args),
    },
  },
});
export const Report = /*#__PURE__*/ classy$typeClass({
  name: "Report",
  extends: [Print],
  methods: {
    short: {
      picks: [0],
      dispatch: (find) => (...args) => find(args[0], typeof args[0] === "object" && args[0]?.__struct__).short(...args),
    },
    long: {
      picks: [0],
      dispatch: (find) => (...args) => find(args[0], typeof args[0] === "object" && args[0]?.__struct__).long(...args),
    },
  },
  defaults: (self) => ({
    short(value) {},
    long(value) {},
  }),
  minimal: [["short"], ["long"]],
});
function Note$build(fields, tag) {
  const { text = "", author = "" } = fields ?? {};
  return { __struct__: tag, text, author };
}
function Note$struct(fields) { return Note$build(fields, "Note"); }
export const Note = {
  struct: Note$struct,
  new: Note$struct,
  is: (value) => classy$tagOf(value) in Note.__classy__.family,
  dispatch: {},
  __classy__: {
    version: 1,
    tag: "Note",
    parents: [],
    defaults: { text: "", author: "" },
    build: Note$build,
    family: { __proto__: null, Note: () => Note },
  },
};
classy$instance(Print, classy$origin, {
  for: ["number"],
  methods: (self) => ({
    print(value) { return String(value); },
  }),
});
