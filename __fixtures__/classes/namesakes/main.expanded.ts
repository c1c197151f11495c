import { Opened } from "./door.js";
import { Bell, Horn, Label, Mark, Signal } from "./signal.js";

function attempt(what: string, action: () => unknown) {
  try {
    console.log(what, action());
  } catch (error) {
    console.log(what, String(error));
  }
}

attempt("another file:", () => classy$linkClass(classy$origin, {
  tag: "Opened",
  parents: [["Signal from './signal.js'", () => Signal]],
  methods: {
    text(self) { return "window"; },
  },
  variant: (parents) => classy$variantOf(1, parents),
}));
attempt("another family:", () => classy$derivingDescribed(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Opened",
  build(fields, tag) {
    const { window = 1 } = fields ?? {};
    return { __struct__: tag, window };
  },
  defaults: { window: 1 },
  variant: (parents) => classy$variantOf(2, parents),
}), Mark, Label));
console.log(Signal.dispatch.text(Opened.new()), Label.label(Opened.new()));
attempt("no half of the refused clause:", () => Mark.mark(Opened.new()));

const timed = (Base: any, note: string) =>
  classy$derivingDescribed((() => {
const Timed$calls = { super: { text: null } };
return classy$linkClass(classy$origin, {
  tag: "Timed",
  parents: [["Base", () => Base]],
  extend: (build) => (fields, tag) => {
    const value = build(fields, tag);
    ({ at: value.at = 0 } = fields ?? {});
    return value;
  },
  defaults: { at: 0 },
  methods: {
    text(self) { return Timed$calls.super.text(self) + note; },
  },
  variant: (parents) => classy$variantOf(3, parents),
  calls: Timed$calls,
  bind: classy$bindCalls,
});
})(), Label);
const value = timed(Bell, "!").new();
attempt("the same parent:", () => timed(Bell, "?") && Signal.dispatch.text(value));
attempt("another parent:", () => timed(Horn, "."));
attempt("another site:", () => classy$linkClass(classy$origin, {
  tag: "Timed",
  parents: [["Bell from './signal.js'", () => Bell]],
  variant: (parents) => classy$variantOf(4, parents),
}));
console.log(Signal.dispatch.text(value), Horn.is(value));

const mixed = (mixin: object) => classy$linkClass(classy$origin, {
  tag: "Mixed",
  parents: [["Signal from './signal.js'", () => Signal], ["mixin", () => mixin]],
  variant: (parents) => classy$variantOf(5, parents),
}).new();
for (const volume of [1, 1, 2]) attempt("a plain parent:", () => mixed({ volume, parts: [] }));
for (const volume of [1, 2]) attempt("one with a method:", () => classy$linkClass(classy$origin, {
  tag: "Loud",
  parents: [["Signal from './signal.js'", () => Signal], ["a parent", () => ({ volume, level() { return this.volume } })]],
  variant: (parents) => classy$variantOf(6, parents),
}).new());

const labelNumbers = (text: string) => classy$instance(Label, classy$origin, {
  for: ["number"],
  variant: "7",
  methods: (self) => ({
    label() { return text; },
  }),
});
labelNumbers("first");
labelNumbers("second");
attempt("another instance:", () => [Number].map((type) => classy$instance(Label, classy$origin, {
  for: [["named", "type", type]],
  outruns: classy$outrun,
  variant: "8",
  methods: (self) => ({
    label() { return "third"; },
  }),
})));
console.log(Label.label(1));
