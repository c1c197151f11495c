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
/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Unused",
  build(fields, tag) {
    const { x = 1 } = fields ?? {};
    return { __struct__: tag, x };
  },
  defaults: { x: 1 },
}).is(null)
