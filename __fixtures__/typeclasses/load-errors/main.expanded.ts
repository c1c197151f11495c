import { Display, Note, Print, Report } from "./library.js";

attempt(() => classy$instance(Print, classy$origin, {
  for: ["number"],
  variant: "1",
  methods: (self) => ({
    print() {},
  }),
}));
attempt(() => classy$instance(Print, classy$origin, {
  for: [["named", "Note", Note]],
  outruns: classy$outrun,
  variant: "2",
}));
attempt(() => classy$instance(Print, classy$origin, {
  for: ["string"],
  variant: "3",
  methods: (self) => ({
    print() {},
    prnt() {},
  }),
}));
attempt(() => classy$instance(Print, classy$origin, {
  for: ["string", "string"],
  variant: "4",
  methods: (self) => ({
    print() {},
  }),
}));
attempt(() => classy$instance(Report, classy$origin, {
  for: ["number"],
  variant: "5",
}));
attempt(() => classy$instance(Report, classy$origin, {
  for: ["number"],
  variant: "6",
  methods: (self) => ({
    short() {},
    print() {},
  }),
}));
attempt(() => classy$instance(Report, classy$origin, {
  for: ["string"],
  variant: "7",
  methods: (self) => ({
    short() {},
  }),
}));
attempt(() => /*#__PURE__*/ classy$listLocal(/*#__PURE__*/ classy$localInstance(Report, classy$origin, {
  for: ["string"],
  methods: (self) => ({
    short() {},
  }),
}), classy$origin, ""));
attempt(() => classy$instance(Note, classy$origin, {
  for: ["string"],
  variant: "9",
}));
attempt(() => classy$instance(Print, classy$origin, {
  for: [["named", "{ a: {} }", ({ a: {} })]],
  outruns: classy$outrun,
  variant: "10",
  methods: (self) => ({
    print() {},
  }),
}));
attempt(() => classy$instance(Print, classy$origin, {
  for: [["named", "Note", Note]],
  outruns: classy$outrun,
  variant: "11",
  derive: classy$derivedDescribed,
}));
attempt(() => /*#__PURE__*/ classy$typeClass({
  name: "TypeClass",
  extends: [Print, Display],
  methods: {},
  features: [classy$combination],
}).print);
attempt(() => classy$derivingDescribed(classy$linkClass(classy$origin, {
  tag: "Memo",
  parents: [["Note from './library.js'", () => Note]],
  variant: (parents) => classy$variantOf(13, parents),
}), [Print, classy$via(() => "string")]));
attempt(() => classy$summon(classy$summoned2, ({ __classy__: { ...Print.__classy__, version: 2 } })));

function attempt(action: () => unknown) {
  try {
    console.log("no error:", action());
  } catch (error) {
    console.log(String(error));
  }
}
