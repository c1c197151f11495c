
export const Weight = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Weight",
  build(fields, tag) {
    const { grams = 0 } = fields ?? {};
    return { __struct__: tag, grams };
  },
  defaults: { grams: 0 },
  methods: {
    encode(self) { return self.grams + "g"; },
  },
  dispatcher: classy$tableDispatcher,
  readTag: (value) => value?.__struct__,
});
classy$optionalInstance(("wire/Encode@1"), classy$origin, {
  for: [["named", "Weight", Weight]],
});
