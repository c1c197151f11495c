
function Parcel$limit(self) { classy$abstractCalled("Parcel", "limit", self); }
function Parcel$light(self) { return self.grams <= Parcel$limit$dispatch(self) || "is too heavy"; }
function Parcel$limit$dispatch(self) {
  switch (self?.__struct__) {
    case "Letter": return Letter$limit(self);
    case "Crate": return Crate$limit(self);
    case "Parcel": return Parcel$limit(self);
  }
  classy$unknownTag("Parcel", "limit", self);
}
function Parcel$light$dispatch(self) {
  switch (self?.__struct__) {
    case "Letter": case "Crate": case "Parcel": return Parcel$light(self);
  }
  classy$unknownTag("Parcel", "light", self);
}
const Parcel = /*#__PURE__*/ classy$sealed(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Parcel",
  build(fields, tag) {
    const { grams = 1 } = fields ?? {};
    return { __struct__: tag, grams };
  },
  defaults: { grams: 1 },
  methods: {
    light: Parcel$light,
  },
  abstract: ["limit"],
  finish: classy$freeze,
  versions(made) {
    classy$addChecks(made, { light: made.light });
  },
  descendants: { Letter: () => Letter, Crate: () => Crate },
  switches: { limit: Parcel$limit$dispatch, light: Parcel$light$dispatch },
}));
function Letter$limit(self) { return 50; }
const Letter = /*#__PURE__*/ classy$openSubclass(classy$origin, [Parcel], {
  tag: "Letter",
  build(fields, tag) {
    const { grams = 1 } = fields ?? {};
    return { __struct__: tag, grams };
  },
  methods: {
    limit: Letter$limit,
  },
  finish: classy$freeze,
  versions(made) {
    classy$addConstants(made, { EMPTY: () => Letter$EMPTY });
    classy$addChecks(made, {});
  },
});
const Letter$EMPTY = /*#__PURE__*/ (() => (Letter.new({ grams: 0 })))();
function Crate$limit(self) { return 9000; }
function Crate$not_empty(self) { return self.grams > 0; }
function Crate$not_empty$dispatch(self) {
  switch (self?.__struct__) {
    case "Crate": return Crate$not_empty(self);
  }
  classy$unknownTag("Crate", "not empty", self);
}
const Crate = /*#__PURE__*/ classy$openSubclass(classy$origin, [Parcel], {
  tag: "Crate",
  build(fields, tag) {
    const { grams = 1 } = fields ?? {};
    return { __struct__: tag, grams };
  },
  methods: {
    limit: Crate$limit,
    "not empty": Crate$not_empty,
  },
  finish: classy$freeze,
  versions(made) {
    classy$addChecks(made, { "not empty": made["not empty"] });
  },
  switches: { "not empty": Crate$not_empty$dispatch },
});
const bounded = (tag: string, most: number) => /*#__PURE__*/ ((Anonymous$tag) => {
return /*#__PURE__*/ classy$linkClass(classy$origin, {
  tag: Anonymous$tag,
  parents: [],
  defaults: { count: 0 },
  methods: {
    bounded(self) { return self.count <= most; },
  },
  variant: (parents) => classy$variantOf(4, parents),
  finish: classy$freeze,
  versions(made) {
    classy$addChecks(made, { bounded: made.bounded });
  },
  readTag: (value) => value?.__struct__,
});
})(classy$checkedTag(tag));

for (const make of [
  () => Letter.EMPTY,
  () => Letter.new({ grams: 60 }),
  () => Crate.new({ grams: 60 }),
  () => Crate.new({ grams: 0 }),
  () => bounded("Pair", 2).new({ count: 3 }),
  () => bounded("Dozen", 12).new({ count: 3 }),
]) {
  try {
    const value = make();
    console.log(JSON.stringify(value), Object.isFrozen(value));
  } catch (error: any) {
    console.log(error.message);
  }
}
