
export const Encode = /*#__PURE__*/ classy$namedTypeClass("wire/Encode@1", /*#__PURE__*/ classy$typeClass({
  name: "Encode",
  methods: {
    encode: {
      abstract: true,
      picks: [0],
      takes: ["$T"],
      gives: "?",
      dispatch: (find) => (...args) => find(args[0], typeof args[0] === "object" && args[0]?.__struct__).encode(...args),
    },
  },
}));
