import { aliasTags as classy$aliasTags, deriving as classy$deriving, derivingDescribed as classy$derivingDescribed, earlierNames as classy$earlierNames, earlierTags as classy$earlierTags, instance as classy$instance, linkClass as classy$linkClass, linkEarlierTags as classy$linkEarlierTags, openClass as classy$openClass, openSubclass as classy$openSubclass, summon as classy$summon, typeClass as classy$typeClass, variantOf as classy$variantOf, via as classy$via } from "classy.macro/helpers/1";
import { Eq, Json, Ord, Show } from "classy.macro/prelude";

const Priority = /*#__PURE__*/ classy$typeClass({
  name: "Priority",
  methods: {
    priority: {
      abstract: true,
      picks: [0],
      takes: ["$T"],
      gives: "?",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).priority)(...args);
        return find(args[0]).priority(...args);
      },
    },
  },
});
const Names = /*#__PURE__*/ classy$typeClass({
  name: "Names",
  methods: {
    names: {
      abstract: true,
      picks: [0],
      takes: ["$T"],
      gives: "?",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).names)(...args);
        return find(args[0]).names(...args);
      },
    },
  },
  derive: (self) => ({
    product(shape) { return { names: (value) => shape.fields.map(({ name }) => name + "=" + (value)[name]).join() }; },
    sum(shape) { return { names: (value) => shape.cases.map(({ name }) => name).join() + ": " + shape.caseOf(value).instance.names(value) }; },
  }),
});

const Message = classy$derivingDescribed(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Message",
  build(fields, tag) {
    return { __struct__: tag };
  },
  abstract: [],
  versions(made) {
    classy$aliasTags(made.__classy__, "Email", ["Mail"]);
  },
  descendants: { Email: () => Email },
}), Eq, Ord, Show, Json, Names);
const Email = /*#__PURE__*/ classy$openSubclass(classy$origin, [Message], {
  tag: "Email",
  build(fields, tag) {
    const { address: $0_0, to = $0_0 !== void 0 ? $0_0 : "nobody" } = fields ?? {};
    return { __struct__: tag, to };
  },
  defaults: { to: "nobody" },
  versions(made) {
    classy$earlierTags(made, ["Mail"]);
    classy$earlierNames(made, { to: ["address"] });
  },
});
classy$instance(Priority, classy$origin, {
  for: [["named", "Message", Message]],
  methods: (self) => ({
    priority(message) { return 1; },
  }),
});
classy$instance(Priority, classy$origin, {
  for: [["named", "Email", Email]],
  methods: (self) => ({
    priority(email) { return 2; },
  }),
});

const mail = JSON.parse('{ "__struct__": "Mail", "address": "ada" }');
const sms = JSON.parse('{ "__struct__": "Sms", "number": 7 }');
const email = Email.new({ to: "ada" });
console.log(Priority.priority(mail), Show.show(mail), Json.encode(mail));
console.log(Eq.equal(mail, email), Eq.equal(email, mail), Eq.equal(Email.new(), mail), Ord.compare(email, mail));
try {
  Priority.priority(sms);
} catch {
  console.log("Sms is not known yet");
}

const Text = (() => classy$linkClass(classy$origin, {
  tag: "Text",
  parents: [["Message", () => Message]],
  extend: (build) => (fields, tag) => {
    const value = build(fields, tag);
    ({ number: value.number = 0 } = fields ?? {});
    return value;
  },
  defaults: { number: 0 },
  variant: (parents) => classy$variantOf(7, parents),
  versions(made) {
    classy$linkEarlierTags(made, ["Sms"]);
  },
}))();
console.log(Priority.priority(sms), (classy$summoned2.instance ?? classy$summon(classy$summoned2, Show, Message)).show([mail, sms]));
console.log((classy$summoned3.instance ?? classy$summon(classy$summoned3, Eq, Message)).equal(sms, Text.new({ number: 7 })), Ord.compare(mail, sms));
console.log((classy$summoned4.instance ?? classy$summon(classy$summoned4, Names, Message)).names(mail));

const Subject = classy$deriving(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Subject",
  build(fields, tag) {
    const { title: $0_0, text = $0_0 !== void 0 ? $0_0 : "" } = fields ?? {};
    return { __struct__: tag, text };
  },
  defaults: { text: "" },
  versions(made) {
    classy$earlierTags(made, ["Title"]);
    classy$earlierNames(made, { text: ["title"] });
  },
}), [Show, classy$via(() => "string")]);
console.log(Show.show(JSON.parse('{ "__struct__": "Title", "title": "Hello" }')));
