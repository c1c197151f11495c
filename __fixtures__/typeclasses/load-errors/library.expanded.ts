
export const Print = /*#__PURE__*/ classy$typeClass({
  name: "Print",
  methods: {
    print: {
      abstract: true,
      picks: [0],
      takes: ["$T"],
      gives: "?",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).print)(...args);
        return find(args[0]).print(...args);
      },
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
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).print)(...args);
        return find(args[0]).print(...args);
      },
    },
  },
});
export const Report = /*#__PURE__*/ classy$typeClass({
  name: "Report",
  extends: [Print],
  methods: {
    short: {
      picks: [0],
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).short)(...args);
        return find(args[0]).short(...args);
      },
    },
    long: {
      picks: [0],
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).long)(...args);
        return find(args[0]).long(...args);
      },
    },
  },
  defaults: (self) => ({
    short(value) {},
    long(value) {},
  }),
  minimal: [["short"], ["long"]],
});
export const Note = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Note",
  build(fields, tag) {
    const { text = "", author = "" } = fields ?? {};
    return { __struct__: tag, text, author };
  },
  defaults: { text: "", author: "" },
});
classy$instance(Print, classy$origin, {
  for: ["number"],
  methods: (self) => ({
    print(value) { return String(value); },
  }),
});
