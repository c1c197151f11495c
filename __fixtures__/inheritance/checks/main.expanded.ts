
function Span$ordered(self) {
  return self.from <= self.until || { path: ["until"], message: "must not come first" };
}
function Span$whole(self) { return Number.isInteger(self.from); }
const Span$dispatchers = {};
function Span$ordered$dispatch(self) {
  switch (self?.__struct__) {
    case "Span": case "Plain": return Span$ordered(self);
    case "Shift": return Shift$ordered(self);
    case "Lax": return Lax$ordered(self);
  }
  return Span$dispatchers.ordered(...arguments);
}
const Span = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Span",
  build(fields, tag) {
    const { from = 0, to: $1_0, until = $1_0 !== void 0 ? $1_0 : 10 } = fields ?? {};
    return { __struct__: tag, from, until };
  },
  defaults: { from: 0, until: 10 },
  methods: {
    ordered: Span$ordered,
  },
  versions(made) {
    classy$earlierNames(made, { until: ["to"] });
    classy$addChecks(made, { ordered: made.ordered, whole: Span$whole });
  },
  descendants: { Plain: () => Plain, Shift: () => Shift, Lax: () => Lax },
  switches: { ordered: Span$ordered$dispatch },
  dispatchers: Span$dispatchers,
  dispatcher: classy$tableDispatcher,
  readTag: (value) => value?.__struct__,
});
function Named$named(self) { if (!self.name) return "needs a name"; }
const Named$dispatchers = {};
function Named$named$dispatch(self) {
  switch (self?.__struct__) {
    case "Named": case "Shift": return Named$named(self);
  }
  return Named$dispatchers.named(...arguments);
}
const Named = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Named",
  build(fields, tag) {
    const { name = "x" } = fields ?? {};
    return { __struct__: tag, name };
  },
  defaults: { name: "x" },
  methods: {
    named: Named$named,
  },
  versions(made) {
    classy$addChecks(made, { named: made.named });
  },
  descendants: { Shift: () => Shift },
  switches: { named: Named$named$dispatch },
  dispatchers: Named$dispatchers,
  dispatcher: classy$tableDispatcher,
  readTag: (value) => value?.__struct__,
});
const Plain = /*#__PURE__*/ classy$openSubclass(classy$origin, [Span], {
  tag: "Plain",
  build(fields, tag) {
    const { from = 0, to: $1_0, until = $1_0 !== void 0 ? $1_0 : 10 } = fields ?? {};
    return { __struct__: tag, from, until };
  },
  versions(made) {
    classy$earlierNames(made, { until: ["to"] });
    classy$addChecks(made, {});
  },
  descendants: { Shift: () => Shift },
});
function Shift$length(self) { return self.until - self.from; }
function Shift$ordered(self) { return [Shift$length$dispatch(self) < 12 || "is too long", self.from >= 0 || { message: "starts early" }]; }
const Shift$dispatchers = {};
function Shift$length$dispatch(self) {
  switch (self?.__struct__) {
    case "Shift": return Shift$length(self);
  }
  return Shift$dispatchers.length(...arguments);
}
const Shift = /*#__PURE__*/ classy$openSubclass(classy$origin, [Plain, Named, Span], {
  tag: "Shift",
  build(fields, tag) {
    const { from = 0, to: $1_0, until = $1_0 !== void 0 ? $1_0 : 10, name = "x" } = fields ?? {};
    return { __struct__: tag, from, until, name };
  },
  methods: {
    length: Shift$length,
    ordered: Shift$ordered,
  },
  versions(made) {
    classy$earlierNames(made, { until: ["to"] });
    classy$addChecks(made, { ordered: made.ordered });
  },
  switches: { length: Shift$length$dispatch },
  dispatchers: Shift$dispatchers,
  dispatcher: classy$tableDispatcher,
});
function Lax$ordered(self) { return true; }
function Lax$new(from) { return Lax.struct({ from }); }
const Lax = /*#__PURE__*/ classy$openSubclass(classy$origin, [Span], {
  tag: "Lax",
  build(fields, tag) {
    const { from = 0, to: $1_0, until = $1_0 !== void 0 ? $1_0 : 10 } = fields ?? {};
    return { __struct__: tag, from, until };
  },
  methods: {
    ordered: Lax$ordered,
  },
  statics: {
    new: Lax$new,
  },
  versions(made) {
    classy$earlierNames(made, { until: ["to"] });
    classy$addChecks(made, {});
  },
});
const Odd = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Odd",
  build(fields, tag) {
    const { verdict = classy$missingField(tag, "verdict") } = fields ?? {};
    return { __struct__: tag, verdict };
  },
  defaults: { verdict: void 0 },
  methods: {
    given(self) { return self.verdict; },
  },
  versions(made) {
    classy$addChecks(made, { given: made.given });
  },
  dispatcher: classy$tableDispatcher,
  readTag: (value) => value?.__struct__,
});

function attempt(make: () => unknown) {
  try {
    console.log(JSON.stringify(make()));
  } catch (error: any) {
    console.log(error.name, error.message, JSON.stringify(error.issues));
  }
}

attempt(() => Span.new());
attempt(() => Span.new({ from: 11 }));
attempt(() => Span.struct({ from: 0.5, to: 0 }));
attempt(() => Plain.new({ from: 11 }));
attempt(() => Plain.new({ from: 11, to: 12 }));
attempt(() => Shift.new());
attempt(() => Shift.new({ from: -20.5, name: "" }));
attempt(() => Shift.new({ from: 11 }));
attempt(() => Lax.new(11));
attempt(() => ({ ...Span.new(), from: 11 }));
attempt(() => Span.__classy__.build({ from: 11 }, "Span"));
attempt(() => Plain.__classy__.build({ from: 11 }, "Plain"));
for (const verdict of [[], [true], null, "", 1]) attempt(() => Odd.new({ verdict }));
console.log([Span, Plain, Shift].map(({ __classy__ }) => __classy__.checks.length).join());
