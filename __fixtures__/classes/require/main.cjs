const path = require("node:path")
const { defclass: define } = require("classy.macro")
;[1].forEach(() => console.log("no semicolons"))

const File = define`
  name = "a/b.txt"
  base(this) { return path.basename(this.name) }
`
console.log(File.base(File.new()))
define("Unused")`x = 1`.is(null)
