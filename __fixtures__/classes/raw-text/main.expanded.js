
function Text$digits$default() { return /\d+[/'"]/.source; }
function Text$greet(self, name) {
    return `héllo 😀 ${name}
    ${`nested ${1 + 1}`}`;
  }
function Text$_____script_____(self$Text$_____script_____) { return "odd"; }
function Text$struct(fields) {
  const { lines = "a\nb\\", digits = Text$digits$default(), "größe": $2 = 1 } = fields ?? {};
  return { __struct__: "\u003c/script> \"quoted\" \\ */ \u2028", lines, digits, "größe": $2 };
}
function Text$greet$dispatch(self, arg1) {
  switch (self?.__struct__) {
    case "\u003c/script> \"quoted\" \\ */ \u2028": return Text$greet(self, arg1);
  }
  classy$unknownTag("\u003c/script> \"quoted\" \\ */ \u2028", "greet", self);
}
function Text$_____script_____$dispatch(self) {
  switch (self?.__struct__) {
    case "\u003c/script> \"quoted\" \\ */ \u2028": return Text$_____script_____(self);
  }
  classy$unknownTag("\u003c/script> \"quoted\" \\ */ \u2028", "*/ \u003c/script> \\ \u2029", self);
}
const Text = {
  new: Text$struct,
  greet: Text$greet,
  dispatch: {
    greet: Text$greet$dispatch,
    "*/ \u003c/script> \\ \u2029": Text$_____script_____$dispatch,
  },
};

const text = Text.new();
console.log(JSON.stringify(text), JSON.stringify(Text.greet(text, "you")));
console.log(Object.keys(Text.dispatch).map((name) => Text.dispatch[name](text).length));
