const path = require("node:path")
;[1].forEach(() => console.log("no semicolons"))

function File$base(self) { return path.basename(self.name); }
function File$struct(fields) {
  const { name = "a/b.txt" } = fields ?? {};
  return { __struct__: "File", name };
}
function File$base$dispatch(self) {
  switch (self?.__struct__) {
    case "File": return File$base(self);
  }
  classy$unknownTag("File", "base", self);
}
const File = {
  new: File$struct,
  base: File$base,
}
console.log(File.base(File.new()))
;/*#__PURE__*/ (() => {
function Unused$build(fields, tag) {
  const { x = 1 } = fields ?? {};
  return { __struct__: tag, x };
}
function Unused$struct(fields) { return Unused$build(fields, "Unused"); }
const Unused$class = {
  struct: Unused$struct,
  new: Unused$struct,
  is: (value) => classy$tagOf(value) in Unused$class.__classy__.family,
  dispatch: {},
  __classy__: {
    version: 1,
    tag: "Unused",
    parents: [],
    defaults: { x: 1 },
    build: Unused$build,
    family: { __proto__: null, Unused: () => Unused$class },
  },
};
return Unused$class;
})().is(null)
