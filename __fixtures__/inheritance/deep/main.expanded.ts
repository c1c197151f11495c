
function Level0$depth(self) { return 0; }
function Level0$build(fields, tag) {
  const { f0 = 0 } = fields ?? {};
  return { __struct__: tag, f0 };
}
function Level0$struct(fields) { return Level0$build(fields, "Level0"); }
const Level0$tables = /*#__PURE__*/ classy$newTables("depth");
function Level0$depth$dispatch(self) {
  const tag = self?.__struct__;
  switch (tag) {
    case "Level0": case "Level1": case "Level2": case "Level3": case "Level4": case "Level5": case "Level6": case "Level7": case "Level8": case "Level9": case "Level10": return Level0$depth(self);
    case "Level11": return Level11$depth(self);
    case "Level12": return Level12$depth(self);
  }
  return (Level0$tables.depth[tag] ?? classy$unknownTag("Level0", "depth", self))(...arguments);
}
const Level0 = {
  struct: Level0$struct,
  new: Level0$struct,
  is: (value) => classy$tagOf(value) in Level0.__classy__.family,
  depth: Level0$depth,
  dispatch: {
    depth: Level0$depth$dispatch,
  },
  __classy__: {
    version: 1,
    tag: "Level0",
    parents: [],
    defaults: { f0: 0 },
    build: Level0$build,
    family: { __proto__: null, Level0: () => Level0, Level1: () => Level1, Level2: () => Level2, Level3: () => Level3, Level4: () => Level4, Level5: () => Level5, Level6: () => Level6, Level7: () => Level7, Level8: () => Level8, Level9: () => Level9, Level10: () => Level10, Level11: () => Level11, Level12: () => Level12 },
    tables: Level0$tables,
  },
};
function Level1$build(fields, tag) {
  const { f0 = 0 } = fields ?? {};
  return { __struct__: tag, f0 };
}
function Level1$struct(fields) { return Level1$build(fields, "Level1"); }
const Level1 = {
  struct: Level1$struct,
  new: Level1$struct,
  is: (value) => classy$tagOf(value) in Level1.__classy__.family,
  depth: Level0$depth,
  dispatch: {
    depth: Level0$depth$dispatch,
  },
  __classy__: {
    version: 1,
    tag: "Level1",
    parents: [Level0],
    defaults: { f0: 0 },
    build: Level1$build,
    family: { __proto__: null, Level1: () => Level1, Level2: () => Level2, Level3: () => Level3, Level4: () => Level4, Level5: () => Level5, Level6: () => Level6, Level7: () => Level7, Level8: () => Level8, Level9: () => Level9, Level10: () => Level10, Level11: () => Level11, Level12: () => Level12 },
  },
};
function Level2$build(fields, tag) {
  const { f0 = 0 } = fields ?? {};
  return { __struct__: tag, f0 };
}
function Level2$struct(fields) { return Level2$build(fields, "Level2"); }
const Level2 = {
  struct: Level2$struct,
  new: Level2$struct,
  is: (value) => classy$tagOf(value) in Level2.__classy__.family,
  depth: Level0$depth,
  dispatch: {
    depth: Level0$depth$dispatch,
  },
  __classy__: {
    version: 1,
    tag: "Level2",
    parents: [Level1],
    defaults: { f0: 0 },
    build: Level2$build,
    family: { __proto__: null, Level2: () => Level2, Level3: () => Level3, Level4: () => Level4, Level5: () => Level5, Level6: () => Level6, Level7: () => Level7, Level8: () => Level8, Level9: () => Level9, Level10: () => Level10, Level11: () => Level11, Level12: () => Level12 },
  },
};
function Level3$build(fields, tag) {
  const { f0 = 0 } = fields ?? {};
  return { __struct__: tag, f0 };
}
function Level3$struct(fields) { return Level3$build(fields, "Level3"); }
const Level3 = {
  struct: Level3$struct,
  new: Level3$struct,
  is: (value) => classy$tagOf(value) in Level3.__classy__.family,
  depth: Level0$depth,
  dispatch: {
    depth: Level0$depth$dispatch,
  },
  __classy__: {
    version: 1,
    tag: "Level3",
    parents: [Level2],
    defaults: { f0: 0 },
    build: Level3$build,
    family: { __proto__: null, Level3: () => Level3, Level4: () => Level4, Level5: () => Level5, Level6: () => Level6, Level7: () => Level7, Level8: () => Level8, Level9: () => Level9, Level10: () => Level10, Level11: () => Level11, Level12: () => Level12 },
  },
};
function Level4$build(fields, tag) {
  const { f0 = 0 } = fields ?? {};
  return { __struct__: tag, f0 };
}
function Level4$struct(fields) { return Level4$build(fields, "Level4"); }
const Level4 = {
  struct: Level4$struct,
  new: Level4$struct,
  is: (value) => classy$tagOf(value) in Level4.__classy__.family,
  depth: Level0$depth,
  dispatch: {
    depth: Level0$depth$dispatch,
  },
  __classy__: {
    version: 1,
    tag: "Level4",
    parents: [Level3],
    defaults: { f0: 0 },
    build: Level4$build,
    family: { __proto__: null, Level4: () => Level4, Level5: () => Level5, Level6: () => Level6, Level7: () => Level7, Level8: () => Level8, Level9: () => Level9, Level10: () => Level10, Level11: () => Level11, Level12: () => Level12 },
  },
};
function Level5$build(fields, tag) {
  const { f0 = 0 } = fields ?? {};
  return { __struct__: tag, f0 };
}
function Level5$struct(fields) { return Level5$build(fields, "Level5"); }
const Level5 = {
  struct: Level5$struct,
  new: Level5$struct,
  is: (value) => classy$tagOf(value) in Level5.__classy__.family,
  depth: Level0$depth,
  dispatch: {
    depth: Level0$depth$dispatch,
  },
  __classy__: {
    version: 1,
    tag: "Level5",
    parents: [Level4],
    defaults: { f0: 0 },
    build: Level5$build,
    family: { __proto__: null, Level5: () => Level5, Level6: () => Level6, Level7: () => Level7, Level8: () => Level8, Level9: () => Level9, Level10: () => Level10, Level11: () => Level11, Level12: () => Level12 },
  },
};
function Level6$build(fields, tag) {
  const { f0 = 0 } = fields ?? {};
  return { __struct__: tag, f0 };
}
function Level6$struct(fields) { return Level6$build(fields, "Level6"); }
const Level6 = {
  struct: Level6$struct,
  new: Level6$struct,
  is: (value) => classy$tagOf(value) in Level6.__classy__.family,
  depth: Level0$depth,
  dispatch: {
    depth: Level0$depth$dispatch,
  },
  __classy__: {
    version: 1,
    tag: "Level6",
    parents: [Level5],
    defaults: { f0: 0 },
    build: Level6$build,
    family: { __proto__: null, Level6: () => Level6, Level7: () => Level7, Level8: () => Level8, Level9: () => Level9, Level10: () => Level10, Level11: () => Level11, Level12: () => Level12 },
  },
};
function Level7$build(fields, tag) {
  const { f0 = 0 } = fields ?? {};
  return { __struct__: tag, f0 };
}
function Level7$struct(fields) { return Level7$build(fields, "Level7"); }
const Level7 = {
  struct: Level7$struct,
  new: Level7$struct,
  is: (value) => classy$tagOf(value) in Level7.__classy__.family,
  depth: Level0$depth,
  dispatch: {
    depth: Level0$depth$dispatch,
  },
  __classy__: {
    version: 1,
    tag: "Level7",
    parents: [Level6],
    defaults: { f0: 0 },
    build: Level7$build,
    family: { __proto__: null, Level7: () => Level7, Level8: () => Level8, Level9: () => Level9, Level10: () => Level10, Level11: () => Level11, Level12: () => Level12 },
  },
};
function Level8$build(fields, tag) {
  const { f0 = 0 } = fields ?? {};
  return { __struct__: tag, f0 };
}
function Level8$struct(fields) { return Level8$build(fields, "Level8"); }
const Level8 = {
  struct: Level8$struct,
  new: Level8$struct,
  is: (value) => classy$tagOf(value) in Level8.__classy__.family,
  depth: Level0$depth,
  dispatch: {
    depth: Level0$depth$dispatch,
  },
  __classy__: {
    version: 1,
    tag: "Level8",
    parents: [Level7],
    defaults: { f0: 0 },
    build: Level8$build,
    family: { __proto__: null, Level8: () => Level8, Level9: () => Level9, Level10: () => Level10, Level11: () => Level11, Level12: () => Level12 },
  },
};
function Level9$build(fields, tag) {
  const { f0 = 0 } = fields ?? {};
  return { __struct__: tag, f0 };
}
function Level9$struct(fields) { return Level9$build(fields, "Level9"); }
const Level9 = {
  struct: Level9$struct,
  new: Level9$struct,
  is: (value) => classy$tagOf(value) in Level9.__classy__.family,
  depth: Level0$depth,
  dispatch: {
    depth: Level0$depth$dispatch,
  },
  __classy__: {
    version: 1,
    tag: "Level9",
    parents: [Level8],
    defaults: { f0: 0 },
    build: Level9$build,
    family: { __proto__: null, Level9: () => Level9, Level10: () => Level10, Level11: () => Level11, Level12: () => Level12 },
  },
};
function Level10$build(fields, tag) {
  const { f0 = 0 } = fields ?? {};
  return { __struct__: tag, f0 };
}
function Level10$struct(fields) { return Level10$build(fields, "Level10"); }
const Level10 = {
  struct: Level10$struct,
  new: Level10$struct,
  is: (value) => classy$tagOf(value) in Level10.__classy__.family,
  depth: Level0$depth,
  dispatch: {
    depth: Level0$depth$dispatch,
  },
  __classy__: {
    version: 1,
    tag: "Level10",
    parents: [Level9],
    defaults: { f0: 0 },
    build: Level10$build,
    family: { __proto__: null, Level10: () => Level10, Level11: () => Level11, Level12: () => Level12 },
  },
};
function Level11$depth(self) { return Level0$depth(self) + 1; }
function Level11$build(fields, tag) {
  const { f0 = 0, f11 = 11 } = fields ?? {};
  return { __struct__: tag, f0, f11 };
}
function Level11$struct(fields) { return Level11$build(fields, "Level11"); }
const Level11 = {
  struct: Level11$struct,
  new: Level11$struct,
  is: (value) => classy$tagOf(value) in Level11.__classy__.family,
  depth: Level11$depth,
  dispatch: {
    depth: Level0$depth$dispatch,
  },
  __classy__: {
    version: 1,
    tag: "Level11",
    parents: [Level10],
    defaults: { f0: 0, f11: 11 },
    build: Level11$build,
    family: { __proto__: null, Level11: () => Level11, Level12: () => Level12 },
  },
};
function Level12$depth(self) { return Level11$depth(self) + 1; }
function Level12$build(fields, tag) {
  const { f0 = 0, f11 = 11, f12 = 12 } = fields ?? {};
  return { __struct__: tag, f0, f11, f12 };
}
function Level12$struct(fields) { return Level12$build(fields, "Level12"); }
const Level12 = {
  struct: Level12$struct,
  new: Level12$struct,
  is: (value) => classy$tagOf(value) in Level12.__classy__.family,
  depth: Level12$depth,
  dispatch: {
    depth: Level0$depth$dispatch,
  },
  __classy__: {
    version: 1,
    tag: "Level12",
    parents: [Level11],
    defaults: { f0: 0, f11: 11, f12: 12 },
    build: Level12$build,
    family: { __proto__: null, Level12: () => Level12 },
  },
};
function Level13$depth(self) { return Level13$calls.super.depth(self) + 1; }
const Level13$calls = { super: { depth: null } };
const Level13 = classy$link({
  tag: "Level13",
  parents: [["Level12", () => Level12]],
  defaults: { f13: 13 },
  methods: { depth: Level13$depth },
  extend: (build) => (fields, tag) => {
    const value = build(fields, tag);
    const { f13 = 13 } = fields ?? {};
    value.f13 = f13;
    return value;
  },
  bind: (...linked) => classy$bindCalls(Level13$calls, ...linked),
});
function Level14$depth(self) { return Level14$calls.super.depth(self) + 1; }
const Level14$calls = { super: { depth: null } };
const Level14 = classy$link({
  tag: "Level14",
  parents: [["Level13", () => Level13]],
  defaults: { f14: 14 },
  methods: { depth: Level14$depth },
  extend: (build) => (fields, tag) => {
    const value = build(fields, tag);
    const { f14 = 14 } = fields ?? {};
    value.f14 = f14;
    return value;
  },
  bind: (...linked) => classy$bindCalls(Level14$calls, ...linked),
});

console.log(Level14.new(), Level0.dispatch.depth(Level14.new()), Level12.is(Level14.new()));
