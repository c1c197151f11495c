import { deriving as classy$deriving, instance as classy$instance, matchArguments as classy$matchArguments, missingField as classy$missingField, openClass as classy$openClass, openSubclass as classy$openSubclass, optionalInstance as classy$optionalInstance, tableDispatcher as classy$tableDispatcher, typeClass as classy$typeClass, where as classy$where } from "classy.macro/helpers/1";
import { Eq, Json } from "classy.macro/prelude";
function Document$kind(self) {
  return "document";
}
function Document$summary(self) {
  return Document$kind$dispatch(self) + " " + self.title;
}
function Document$format() {
  return "A4";
}
const Document$dispatchers = {};
function Document$kind$dispatch(self) {
  switch (self?.__struct__) {
    case "office/Document":
      return Document$kind(self);
    case "office/Memo":
      return Memo$kind(self);
  }
  return Document$dispatchers.kind(...arguments);
}
function Document$summary$dispatch(self) {
  switch (self?.__struct__) {
    case "office/Document":
    case "office/Memo":
      return Document$summary(self);
  }
  return Document$dispatchers.summary(...arguments);
}
export const Document = classy$deriving(/* @__PURE__ */ classy$openClass(classy$origin, {
  tag: "office/Document",
  build(fields, tag) {
    const { title = classy$missingField(tag, "title"), tags = [], pages = 1 } = fields ?? {};
    return { __struct__: tag, title, tags, pages };
  },
  types: { title: "string", tags: ["Array", "string"] },
  defaults: { tags: () => [], pages: 1 },
  methods: {
    kind: Document$kind,
    summary: Document$summary
  },
  statics: {
    format: Document$format
  },
  descendants: { "office/Memo": () => Memo },
  switches: { kind: Document$kind$dispatch, summary: Document$summary$dispatch },
  dispatchers: Document$dispatchers,
  dispatcher: classy$tableDispatcher,
  readTag: (value) => value?.__struct__
}), Eq, Json);
function Memo$kind(self) {
  return "memo";
}
export const Memo = /* @__PURE__ */ classy$openSubclass(classy$origin, [Document], {
  tag: "office/Memo",
  build(fields, tag) {
    const { title = classy$missingField(tag, "title"), tags = [], pages = 1 } = fields ?? {};
    return { __struct__: tag, title, tags, pages };
  },
  methods: {
    kind: Memo$kind
  }
});
export const Signed = /* @__PURE__ */ classy$openClass(classy$origin, {
  tag: "office/Signed",
  build(fields, tag) {
    return { __struct__: tag };
  },
  abstract: ["signer"],
  dispatcher: classy$tableDispatcher,
  readTag: (value) => value?.__struct__
});
export const Describe = /* @__PURE__ */ classy$typeClass({
  name: "Describe",
  methods: {
    describe: {
      abstract: true,
      picks: [0],
      takes: ["$T"],
      gives: "?",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).describe)(...args);
        return find(args[0]).describe(...args);
      }
    },
    loud: {
      picks: [0],
      takes: ["$T"],
      gives: "?",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).loud)(...args);
        return find(args[0]).loud(...args);
      }
    }
  },
  defaults: (self) => ({
    loud(value) {
      return self.describe(value).toUpperCase();
    }
  })
});
classy$instance(Describe, classy$origin, {
  for: ["number"],
  methods: (self) => ({
    describe(value) {
      return "#" + value;
    }
  })
});
classy$instance(Describe, classy$origin, {
  for: [["Array", "$T"]],
  arguments: classy$matchArguments,
  where: classy$where(["T"], [Describe, "$T"]),
  methods: (self, T) => ({
    describe(items) {
      return items.map((item) => T.describe(item)).join("+");
    }
  })
});
classy$optionalInstance("office/Print@1", classy$origin, {
  for: [["named", "Document", Document]],
  methods: (self) => ({
    print(document) {
      return "printing " + document.title;
    }
  })
});
function classy$origin() {
  return "office:library.ts";
}
