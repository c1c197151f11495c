
function Button$label$default() { return () => "the field"; }
function Button$struct(fields) {
  const { label = Button$label$default() } = fields ?? {};
  return { __struct__: "Button", label };
}
const Button = {
  struct: Button$struct,
  new: Button$struct,
  is: (value) => ["Button", "Submit"].includes(classy$tagOf(value)),
  dispatch: {},
};
function Submit$label() { return "the static function"; }
function Submit$describe(self) { return self.label(); }
function Submit$struct(fields) {
  const { label = Button$label$default() } = fields ?? {};
  return { __struct__: "Submit", label };
}
function Submit$describe$dispatch(self) {
  switch (self?.__struct__) {
    case "Submit": return Submit$describe(self);
  }
  classy$unknownTag("Submit", "describe", self);
}
const Submit = {
  new: Submit$struct,
  label: Submit$label,
  dispatch: {
    describe: Submit$describe$dispatch,
  },
};

console.log(Submit.dispatch.describe(Submit.new()), "/", Submit.label());
