import { Display, Note, Print, Report } from "./library.js";

attempt(() => classy$instance(Print, classy$origin, {
  for: ["number"],
  methods: (self) => ({
    print() {},
  }),
}));
attempt(() => classy$instance(Print, classy$origin, {
  for: [["named", "Note", Note]],
}));
attempt(() => classy$instance(Print, classy$origin, {
  for: ["string"],
  methods: (self) => ({
    print() {},
    prnt() {},
  }),
}));
attempt(() => classy$instance(Print, classy$origin, {
  for: ["string", "string"],
  methods: (self) => ({
    print() {},
  }),
}));
attempt(() => classy$instance(Report, classy$origin, {
  for: ["number"],
}));
attempt(() => classy$instance(Report, classy$origin, {
  for: ["number"],
  methods: (self) => ({
    short() {},
    print() {},
  }),
}));
attempt(() => classy$instance(Report, classy$origin, {
  for: ["string"],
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
}));
attempt(() => classy$instance(Print, classy$origin, {
  for: [["named", "{ a: {} }", ({ a: {} })]],
  methods: (self) => ({
    print() {},
  }),
}));
attempt(() => classy$instance(Print, classy$origin, {
  for: [["named", "Note", Note]],
  derive: classy$derived,
}));
attempt(() => /*#__PURE__*/ classy$typeClass({
  name: "TypeClass",
  extends: [Print, Display],
  methods: {},
  features: [classy$combination],
}).print);
attempt(() => classy$deriving((() => {
const Memo$class = classy$link({
  tag: "Memo",
  parents: [["Note from './library.js'", () => Note]],
});
return Memo$class;
})(), classy$origin, [Print, classy$via(() => "string")]));
attempt(() => classy$summon(classy$summoned2, ({ __classy__: { ...Print.__classy__, version: 2 } })));

function attempt(action: () => unknown) {
  try {
    console.log("no error:", action());
  } catch (error) {
    console.log(String(error));
  }
}
