
const Iso = /*#__PURE__*/ classy$typeClass({
  name: "Iso",
  parameters: ["A", "B"],
  methods: {
    to: { abstract: true, takes: ["$A"], gives: "$B" },
    from: { abstract: true, takes: ["$B"], gives: "$A" },
  },
});
interface Tree { label?: string; children: Tree[] }
type Branches = { children: Branches[]; label?: string };

const Row = /*#__PURE__*/ classy$described(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Row",
  build(fields, tag) {
    const { key: $0_0, id = $0_0 !== void 0 ? $0_0 : classy$missingField(tag, "id"), tree = classy$missingField(tag, "tree"), on = true, owner = null } = fields ?? {};
    return { __struct__: tag, id, tree, on, owner };
  },
  types: { id: "number", on: ["union", ["literal", true], ["literal", false]], owner: () => ["union", ["named", "Owner", Owner], "null"] },
  defaults: { tree: void 0, on: true, owner: null },
  versions(made) {
    classy$earlierTags(made, ["OldRow"]);
    classy$earlierNames(made, { id: ["key"] });
  },
}), () => ({ fields: { tree: ["alias", 0] }, aliases: [["Tree", ["object", ["label", "string", "optional"], ["children", ["Array", ["alias", 0]]]]]] }));
const User = /*#__PURE__*/ classy$described(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "User",
  build(fields, tag) {
    const { owner = null, on = false, tree = classy$missingField(tag, "tree"), id = 0 } = fields ?? {};
    return { __struct__: tag, owner, on, tree, id };
  },
  types: { owner: () => ["union", ["named", "Owner", Owner], "null"] },
  defaults: { owner: null, on: false, tree: void 0, id: 0 },
  descendants: { Admin: () => Admin },
}), () => ({ fields: { tree: ["alias", 0] }, aliases: [["Branches", ["object", ["children", ["Array", ["alias", 0]]], ["label", "string", "optional"]]]] }));
classy$instance(Iso, classy$origin, {
  for: [["named", "Row", Row], ["named", "User", User]],
  derive: classy$derivedIso,
});
const Owner = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Owner",
  build(fields, tag) {
    const { name = "" } = fields ?? {};
    return { __struct__: tag, name };
  },
  defaults: { name: "" },
});
const Admin = /*#__PURE__*/ classy$openSubclass(classy$origin, [User], {
  tag: "Admin",
  build(fields, tag) {
    const { owner = null, on = false, tree = classy$missingField(tag, "tree"), id = 0, level = 1 } = fields ?? {};
    return { __struct__: tag, owner, on, tree, id, level };
  },
  defaults: { level: 1 },
});

const { to, from } = (classy$summoned2.instance ?? classy$summon(classy$summoned2, Iso, Row, User));
const tree = { children: [] };
console.log(to(Row.new({ id: 7, tree })), from(User.new({ tree })), to({ __struct__: "OldRow", key: 3, tree }).id);
attempt(() => from(Admin.new({ tree })));

const Box = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Box",
  build(fields, tag) {
    const { item = classy$missingField(tag, "item") } = fields ?? {};
    return { __struct__: tag, item };
  },
  parameters: ["T"],
  types: { item: "$T" },
});
const Crate = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Crate",
  build(fields, tag) {
    const { item = classy$missingField(tag, "item") } = fields ?? {};
    return { __struct__: tag, item };
  },
  parameters: ["T"],
  types: { item: "$T" },
});
console.log(/*#__PURE__*/ classy$listLocal(/*#__PURE__*/ classy$localInstance(Iso, classy$origin, {
  for: [["named", "Box", Box], ["named", "Crate", Crate]],
  derive: classy$derivedIso,
}), classy$origin, "").to(Box.new({ item: 1 })));

// What only the running program shows
const derive = (A, B) => attempt(() => /*#__PURE__*/ classy$listLocal(/*#__PURE__*/ classy$localInstance(Iso, classy$origin, {
  for: [["named", "A", A], ["named", "B", B]],
  derive: classy$derivedIso,
}), classy$origin, ""));
derive(User, Admin);
derive(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "A",
  build(fields, tag) {
    const { at = classy$missingField(tag, "at") } = fields ?? {};
    return { __struct__: tag, at };
  },
  types: { at: ["Array", "Date"] },
  variant: (parents) => classy$variantOf(12, parents),
}), /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "B",
  build(fields, tag) {
    const { at = classy$missingField(tag, "at") } = fields ?? {};
    return { __struct__: tag, at };
  },
  types: { at: ["Array", "string"] },
  variant: (parents) => classy$variantOf(13, parents),
}));
derive(/*#__PURE__*/ classy$described(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "A",
  build(fields, tag) {
    const { at = classy$missingField(tag, "at") } = fields ?? {};
    return { __struct__: tag, at };
  },
  defaults: { at: void 0 },
  variant: (parents) => classy$variantOf(14, parents),
}), () => ({ fields: { at: ["object", ["x", "number"]] } })), /*#__PURE__*/ classy$described(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "B",
  build(fields, tag) {
    const { at = classy$missingField(tag, "at") } = fields ?? {};
    return { __struct__: tag, at };
  },
  defaults: { at: void 0 },
  variant: (parents) => classy$variantOf(15, parents),
}), () => ({ fields: { at: ["object", ["x", "number", "optional"]] } })));
derive(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "A",
  build(fields, tag) {
    const { size = 1 } = fields ?? {};
    return { __struct__: tag, size };
  },
  defaults: { size: 1 },
  variant: (parents) => classy$variantOf(16, parents),
}), /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "B",
  build(fields, tag) {
    const { size = classy$missingField(tag, "size") } = fields ?? {};
    return { __struct__: tag, size };
  },
  types: { size: ["union", ["literal", 1], ["literal", 2]] },
  variant: (parents) => classy$variantOf(17, parents),
}));
derive(Row, Date);

function attempt(action: () => unknown) {
  try {
    console.log("no error:", action());
  } catch (error) {
    console.log(String(error));
  }
}
