import { bindCalls as classy$bindCalls, instance as classy$instance, linkClass as classy$linkClass, namedTypeClass as classy$namedTypeClass, typeClass as classy$typeClass } from "classy.macro/helpers/1";
import { Describe, Document, Signed } from "./library.js";
function Contract$on$default() {
  return /* @__PURE__ */ new Date(0);
}
const Contract$calls = { super: { kind: null } };
export const Contract = classy$linkClass(classy$origin, {
  tag: "legal/Contract",
  parents: [["Document from './library.js'", () => Document], ["Signed from './library.js'", () => Signed]],
  types: { on: "Date" },
  defaults: { pages: 12, on: Contract$on$default },
  methods: {
    kind(self) {
      return "signed " + Contract$calls.super.kind(self);
    },
    signer(self) {
      return "a notary";
    }
  },
  calls: Contract$calls,
  bind: classy$bindCalls
});
export const Print = /* @__PURE__ */ classy$namedTypeClass("office/Print@1", /* @__PURE__ */ classy$typeClass({
  name: "Print",
  methods: {
    print: {
      abstract: true,
      picks: [0],
      takes: ["$T"],
      gives: "?",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).print)(...args);
        return find(args[0]).print(...args);
      }
    }
  }
}));
classy$instance(Describe, classy$origin, {
  for: [["named", "Contract", Contract]],
  methods: (self) => ({
    describe(contract) {
      return "contract " + contract.title;
    }
  })
});
function classy$origin() {
  return "office:extension.ts";
}
