
export const Encode = /*#__PURE__*/ classy$namedTypeClass("wire/Encode@1", /*#__PURE__*/ classy$typeClass({
  name: "Encode",
  methods: {
    encode: {
      abstract: true,
      picks: [0],
      takes: ["$T"],
      gives: "?",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).encode)(...args);
        return find(args[0]).encode(...args);
      },
    },
  },
}));
