
function Level0$depth(self) { return 0; }
const Level0$dispatchers = {};
function Level0$depth$dispatch(self) {
  switch (self?.__struct__) {
    case "Level0": case "Level1": case "Level2": case "Level3": case "Level4": case "Level5": case "Level6": case "Level7": case "Level8": case "Level9": case "Level10": return Level0$depth(self);
    case "Level11": return Level11$depth(self);
    case "Level12": return Level12$depth(self);
  }
  return Level0$dispatchers.depth(...arguments);
}
const Level0 = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Level0",
  build(fields, tag) {
    const { f0 = 0 } = fields ?? {};
    return { __struct__: tag, f0 };
  },
  defaults: { f0: 0 },
  methods: {
    depth: Level0$depth,
  },
  descendants: { Level1: () => Level1, Level2: () => Level2, Level3: () => Level3, Level4: () => Level4, Level5: () => Level5, Level6: () => Level6, Level7: () => Level7, Level8: () => Level8, Level9: () => Level9, Level10: () => Level10, Level11: () => Level11, Level12: () => Level12 },
  switches: { depth: Level0$depth$dispatch },
  dispatchers: Level0$dispatchers,
  dispatcher: classy$tableDispatcher,
  readTag: (value) => value?.__struct__,
});
const Level1 = /*#__PURE__*/ classy$openSubclass(classy$origin, [Level0], {
  tag: "Level1",
  build(fields, tag) {
    const { f0 = 0 } = fields ?? {};
    return { __struct__: tag, f0 };
  },
  descendants: { Level2: () => Level2, Level3: () => Level3, Level4: () => Level4, Level5: () => Level5, Level6: () => Level6, Level7: () => Level7, Level8: () => Level8, Level9: () => Level9, Level10: () => Level10, Level11: () => Level11, Level12: () => Level12 },
});
const Level2 = /*#__PURE__*/ classy$openSubclass(classy$origin, [Level1], {
  tag: "Level2",
  build(fields, tag) {
    const { f0 = 0 } = fields ?? {};
    return { __struct__: tag, f0 };
  },
  descendants: { Level3: () => Level3, Level4: () => Level4, Level5: () => Level5, Level6: () => Level6, Level7: () => Level7, Level8: () => Level8, Level9: () => Level9, Level10: () => Level10, Level11: () => Level11, Level12: () => Level12 },
});
const Level3 = /*#__PURE__*/ classy$openSubclass(classy$origin, [Level2], {
  tag: "Level3",
  build(fields, tag) {
    const { f0 = 0 } = fields ?? {};
    return { __struct__: tag, f0 };
  },
  descendants: { Level4: () => Level4, Level5: () => Level5, Level6: () => Level6, Level7: () => Level7, Level8: () => Level8, Level9: () => Level9, Level10: () => Level10, Level11: () => Level11, Level12: () => Level12 },
});
const Level4 = /*#__PURE__*/ classy$openSubclass(classy$origin, [Level3], {
  tag: "Level4",
  build(fields, tag) {
    const { f0 = 0 } = fields ?? {};
    return { __struct__: tag, f0 };
  },
  descendants: { Level5: () => Level5, Level6: () => Level6, Level7: () => Level7, Level8: () => Level8, Level9: () => Level9, Level10: () => Level10, Level11: () => Level11, Level12: () => Level12 },
});
const Level5 = /*#__PURE__*/ classy$openSubclass(classy$origin, [Level4], {
  tag: "Level5",
  build(fields, tag) {
    const { f0 = 0 } = fields ?? {};
    return { __struct__: tag, f0 };
  },
  descendants: { Level6: () => Level6, Level7: () => Level7, Level8: () => Level8, Level9: () => Level9, Level10: () => Level10, Level11: () => Level11, Level12: () => Level12 },
});
const Level6 = /*#__PURE__*/ classy$openSubclass(classy$origin, [Level5], {
  tag: "Level6",
  build(fields, tag) {
    const { f0 = 0 } = fields ?? {};
    return { __struct__: tag, f0 };
  },
  descendants: { Level7: () => Level7, Level8: () => Level8, Level9: () => Level9, Level10: () => Level10, Level11: () => Level11, Level12: () => Level12 },
});
const Level7 = /*#__PURE__*/ classy$openSubclass(classy$origin, [Level6], {
  tag: "Level7",
  build(fields, tag) {
    const { f0 = 0 } = fields ?? {};
    return { __struct__: tag, f0 };
  },
  descendants: { Level8: () => Level8, Level9: () => Level9, Level10: () => Level10, Level11: () => Level11, Level12: () => Level12 },
});
const Level8 = /*#__PURE__*/ classy$openSubclass(classy$origin, [Level7], {
  tag: "Level8",
  build(fields, tag) {
    const { f0 = 0 } = fields ?? {};
    return { __struct__: tag, f0 };
  },
  descendants: { Level9: () => Level9, Level10: () => Level10, Level11: () => Level11, Level12: () => Level12 },
});
const Level9 = /*#__PURE__*/ classy$openSubclass(classy$origin, [Level8], {
  tag: "Level9",
  build(fields, tag) {
    const { f0 = 0 } = fields ?? {};
    return { __struct__: tag, f0 };
  },
  descendants: { Level10: () => Level10, Level11: () => Level11, Level12: () => Level12 },
});
const Level10 = /*#__PURE__*/ classy$openSubclass(classy$origin, [Level9], {
  tag: "Level10",
  build(fields, tag) {
    const { f0 = 0 } = fields ?? {};
    return { __struct__: tag, f0 };
  },
  descendants: { Level11: () => Level11, Level12: () => Level12 },
});
function Level11$depth(self) { return Level0$depth(self) + 1; }
const Level11 = /*#__PURE__*/ classy$openSubclass(classy$origin, [Level10], {
  tag: "Level11",
  build(fields, tag) {
    const { f0 = 0, f11 = 11 } = fields ?? {};
    return { __struct__: tag, f0, f11 };
  },
  defaults: { f11: 11 },
  methods: {
    depth: Level11$depth,
  },
  descendants: { Level12: () => Level12 },
});
function Level12$depth(self) { return Level11$depth(self) + 1; }
const Level12 = /*#__PURE__*/ classy$openSubclass(classy$origin, [Level11], {
  tag: "Level12",
  build(fields, tag) {
    const { f0 = 0, f11 = 11, f12 = 12 } = fields ?? {};
    return { __struct__: tag, f0, f11, f12 };
  },
  defaults: { f12: 12 },
  methods: {
    depth: Level12$depth,
  },
});
const Level13$calls = { super: { depth: null } };
const Level13 = classy$linkClass(classy$origin, {
  tag: "Level13",
  parents: [["Level12", () => Level12]],
  extend: (build) => (fields, tag) => {
    const value = build(fields, tag);
    ({ f13: value.f13 = 13 } = fields ?? {});
    return value;
  },
  defaults: { f13: 13 },
  methods: {
    depth(self) { return Level13$calls.super.depth(self) + 1; },
  },
  calls: Level13$calls,
  bind: classy$bindCalls,
});
const Level14$calls = { super: { depth: null } };
const Level14 = classy$linkClass(classy$origin, {
  tag: "Level14",
  parents: [["Level13", () => Level13]],
  extend: (build) => (fields, tag) => {
    const value = build(fields, tag);
    ({ f14: value.f14 = 14 } = fields ?? {});
    return value;
  },
  defaults: { f14: 14 },
  methods: {
    depth(self) { return Level14$calls.super.depth(self) + 1; },
  },
  calls: Level14$calls,
  bind: classy$bindCalls,
});

console.log(Level14.new(), Level0.dispatch.depth(Level14.new()), Level12.is(Level14.new()));
