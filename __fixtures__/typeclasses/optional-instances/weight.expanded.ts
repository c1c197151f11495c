
function Weight$encode(self) { return self.grams + "g"; }
function Weight$build(fields, tag) {
  const { grams = 0 } = fields ?? {};
  return { __struct__: tag, grams };
}
function Weight$struct(fields) { return Weight$build(fields, "Weight"); }
const Weight$tables = /*#__PURE__*/ classy$newTables("encode");
function Weight$encode$dispatch(self) {
  const tag = self?.__struct__;
  switch (tag) {
    case "Weight": return Weight$encode(self);
  }
  return (Weight$tables.encode[tag] ?? classy$unknownTag("Weight", "encode", self))(...arguments);
}
export const Weight = {
  struct: Weight$struct,
  new: Weight$struct,
  is: (value) => classy$tagOf(value) in Weight.__classy__.family,
  encode: Weight$encode,
  dispatch: {
    encode: Weight$encode$dispatch,
  },
  __classy__: {
    version: 1,
    tag: "Weight",
    parents: [],
    defaults: { grams: 0 },
    build: Weight$build,
    family: { __proto__: null, Weight: () => Weight },
    tables: Weight$tables,
  },
};
classy$optionalInstance(("wire/Encode@1"), classy$origin, {
  for: [["named", "Weight", Weight]],
});
