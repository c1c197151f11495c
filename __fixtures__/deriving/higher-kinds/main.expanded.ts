
const Size = /*#__PURE__*/ classy$typeClass({
  name: "Size",
  methods: {
    size: {
      abstract: true,
      picks: [0],
      takes: ["$T"],
      gives: "?",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).size)(...args);
        return find(args[0]).size(...args);
      },
    },
  },
});
const Functor = /*#__PURE__*/ classy$typeClass({
  name: "Functor",
  parameters: ["F"],
  methods: {
    map: {
      abstract: true,
      picks: [0],
      takes: [["$F", "?"], "?"],
      gives: ["$F", "?"],
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).map)(...args);
        return find(args[0]).map(...args);
      },
    },
  },
  features: [classy$narrowing, classy$declaring],
  derive: (self) => ({
    product({ fields, struct }) {
  const lift = (layers, f) => layers.reduceRight((inner, layer) => (outer) => layer.map(outer, inner), f);
  const mapField = ({ name, layers }, value, f) => [name, layers ? lift(layers, f)(value[name]) : value[name]];
  return { map: (value, f) => struct(Object.fromEntries(fields.map((field) => mapField(field, value, f)))) };
},
    sum(shape) {
  return { map: (value, f) => shape.caseOf(value).instance.map(value, f) };
},
  }),
  laws: (self) => [
    {
      name: "typeParameters",
      parameters: [["fa", ["$F", "$A"]], ["f", ["Function", "?", ["$F", "number"]]], ["size", ["named", "Size", Size, "$A"]], ["own", ["named", "Size", Size, "$A"]]],
      check(fa, f, size, own) {},
    },
  ],
});
classy$instance(Functor, classy$origin, {
  for: ["Array"],
  methods: (self) => ({
    map(items, f) {
  return items.map((item) => f(item));
},
  }),
});

function showMapped(value: unknown) {
  try {
    console.log(JSON.stringify(Functor.map(value, (n) => n + 1)));
  } catch (error) {
    console.log(error.message);
  }
}

// The item may stand under other constructors, in tuples and object types, and beside null.
interface Chain<T> {
  head: T;
  tail?: Chain<T>;
}
function Tree$pair$default() { return [0, 0]; }
function Tree$chain$default() { return undefined; }
const Tree = classy$derivingDescribed(/*#__PURE__*/ classy$described(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Tree",
  build(fields, tag) {
    const { value = classy$missingField(tag, "value"), depth = 0, rows = [], next = null, pair = Tree$pair$default(), chain = Tree$chain$default(), guess = [] } = fields ?? {};
    return { __struct__: tag, value, depth, rows, next, pair, chain, guess };
  },
  parameters: ["A"],
  types: { value: "$A", rows: () => ["Array", ["Array", ["named", "Tree", Tree, "$A"]]], next: () => ["union", ["named", "Tree", Tree, "$A"], "null"], pair: ["tuple", "number", "$A"], chain: "?" },
  defaults: { depth: 0, rows: () => [], next: null, pair: Tree$pair$default, chain: Tree$chain$default, guess: () => [] },
}), () => ({ fields: { chain: ["union", ["alias", 0, "$A"], "undefined"], guess: ["Array", "$A"] }, aliases: [["Chain", ["object", ["head", "$0"], ["tail", ["alias", 0, "$0"], "optional"]]]] })), Functor);
const leaf = Tree.new({ value: 1 });
showMapped(Tree.new({ value: 10, rows: [[leaf]], next: leaf, chain: { head: 1, tail: { head: 2, other: 2 } }, guess: [5] }));

// The item is the last type parameter of the class that derives, whatever a subclass calls it.
const Result = classy$derivingDescribed(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Result",
  build(fields, tag) {
    return { __struct__: tag };
  },
  parameters: ["E", "A"],
  abstract: [],
  descendants: { Err: () => Err, Both: () => Both },
}), Functor);
const Err = /*#__PURE__*/ classy$described(/*#__PURE__*/ classy$openSubclass(classy$origin, [Result], {
  tag: "Err",
  build(fields, tag) {
    const { error = classy$missingField(tag, "error") } = fields ?? {};
    return { __struct__: tag, error };
  },
  parameters: ["A"],
  types: { error: "$A" },
}), () => ({ parents: [["$A", "union"]] }));
const Both = /*#__PURE__*/ classy$described(/*#__PURE__*/ classy$openSubclass(classy$origin, [Result], {
  tag: "Both",
  build(fields, tag) {
    const { value = classy$missingField(tag, "value"), note = classy$missingField(tag, "note") } = fields ?? {};
    return { __struct__: tag, value, note };
  },
  parameters: ["Value", "Note"],
  types: { value: "$Value", note: "$Note" },
}), () => ({ parents: [["$Note", "$Value"]] }));
showMapped(Err.new({ error: 1 }));
showMapped(Both.new({ value: 1, note: 1 }));
console.log((classy$summoned2.instance ?? classy$summon(classy$summoned2, Functor, Result)).map(Both.new({ value: 1, note: 1 }), String).value);

function Bag$items$default() { return new Set(); }
const Bag = classy$derivingDescribed(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Bag",
  build(fields, tag) {
    const { items = Bag$items$default() } = fields ?? {};
    return { __struct__: tag, items };
  },
  parameters: ["A"],
  types: { items: ["Set", "$A"] },
  defaults: { items: Bag$items$default },
}), Functor);
function Index$places$default() { return new Map(); }
const Index = classy$derivingDescribed(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Index",
  build(fields, tag) {
    const { places = Index$places$default() } = fields ?? {};
    return { __struct__: tag, places };
  },
  parameters: ["A"],
  types: { places: ["Map", "$A", "number"] },
  defaults: { places: Index$places$default },
}), Functor);
function Lazy$force$default() { return () => 1; }
const Lazy = classy$derivingDescribed(/*#__PURE__*/ classy$described(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Lazy",
  build(fields, tag) {
    const { force = Lazy$force$default() } = fields ?? {};
    return { __struct__: tag, force };
  },
  parameters: ["A"],
  types: { force: "?" },
  defaults: { force: Lazy$force$default },
}), () => ({ fields: { force: ["unfollowed", "() => A", "$A"] } })), Functor);
const Loose = classy$derivingDescribed(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Loose",
  build(fields, tag) {
    const { either = [] } = fields ?? {};
    return { __struct__: tag, either };
  },
  parameters: ["A"],
  types: { either: ["union", "$A", ["Array", "$A"]] },
  defaults: { either: () => [] },
}), Functor);
type Thunk<T> = () => T;
function Hidden$onDone$default() { return () => {}; }
function Hidden$both$default() { return [1, () => 1]; }
const Hidden = classy$derivingDescribed(/*#__PURE__*/ classy$described(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Hidden",
  build(fields, tag) {
    const { onDone = Hidden$onDone$default(), both = Hidden$both$default() } = fields ?? {};
    return { __struct__: tag, onDone, both };
  },
  parameters: ["A"],
  types: { onDone: "?", both: ["tuple", "$A", "?"] },
  defaults: { onDone: Hidden$onDone$default, both: Hidden$both$default },
}), () => ({ fields: { onDone: ["unfollowed", "() => void"], both: ["tuple", "$A", ["alias", 0, "$A"]] }, aliases: [["Thunk", ["unfollowed", "() => T", "$0"]]] })), Functor);
[Bag, Index, Lazy, Loose, Hidden].forEach((owner) => showMapped(owner.new()));

// A field is mapped or refused, and never left as it was where its type says that it has changed.
const Input = classy$derivingDescribed(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Input",
  build(fields, tag) {
    const { value = classy$missingField(tag, "value"), history = [], hint = "" } = fields ?? {};
    return { __struct__: tag, value, history, hint };
  },
  parameters: ["A"],
  types: { value: "$A", history: ["Array", "$A"] },
  defaults: { history: () => [], hint: "" },
  descendants: { Digits: () => Digits, Listed: () => Listed, Narrowed: () => Narrowed, Untyped: () => Untyped, Anything: () => Anything, Labelled: () => Labelled, Fixed: () => Fixed },
}), Functor);
const Digits = /*#__PURE__*/ classy$described(/*#__PURE__*/ classy$openSubclass(classy$origin, [Input], {
  tag: "Digits",
  build(fields, tag) {
    const { value = classy$missingField(tag, "value"), history = [], hint = "" } = fields ?? {};
    return { __struct__: tag, value, history, hint };
  },
}), () => ({ parents: [["number"]] }));
const Listed = /*#__PURE__*/ classy$described(/*#__PURE__*/ classy$openSubclass(classy$origin, [Input], {
  tag: "Listed",
  build(fields, tag) {
    const { value = classy$missingField(tag, "value"), history = [], hint = "" } = fields ?? {};
    return { __struct__: tag, value, history, hint };
  },
  parameters: ["B"],
}), () => ({ parents: [[["Array", "$B"]]] }));
const Narrowed = /*#__PURE__*/ classy$described(/*#__PURE__*/ classy$openSubclass(classy$origin, [Input], {
  tag: "Narrowed",
  build(fields, tag) {
    const { value = classy$missingField(tag, "value"), history = [], hint = "" } = fields ?? {};
    return { __struct__: tag, value, history, hint };
  },
  parameters: ["A"],
  types: { value: "number" },
}), () => ({ parents: [["$A"]] }));
const Untyped = /*#__PURE__*/ classy$openSubclass(classy$origin, [Input], {
  tag: "Untyped",
  build(fields, tag) {
    const { value = classy$missingField(tag, "value"), history = [], hint = "" } = fields ?? {};
    return { __struct__: tag, value, history, hint };
  },
});
const Anything = /*#__PURE__*/ classy$described(/*#__PURE__*/ classy$openSubclass(classy$origin, [Input], {
  tag: "Anything",
  build(fields, tag) {
    const { value = classy$missingField(tag, "value"), history = [], hint = "" } = fields ?? {};
    return { __struct__: tag, value, history, hint };
  },
}), () => ({ parents: [["?"]] }));
const Labelled = /*#__PURE__*/ classy$described(/*#__PURE__*/ classy$openSubclass(classy$origin, [Input], {
  tag: "Labelled",
  build(fields, tag) {
    const { value = classy$missingField(tag, "value"), history = [], hint = "", label = classy$missingField(tag, "label") } = fields ?? {};
    return { __struct__: tag, value, history, hint, label };
  },
  parameters: ["A"],
  types: { label: "$A" },
  descendants: { Fixed: () => Fixed },
}), () => ({ parents: [["$A"]] }));
const Fixed = /*#__PURE__*/ classy$described(/*#__PURE__*/ classy$openSubclass(classy$origin, [Labelled], {
  tag: "Fixed",
  build(fields, tag) {
    const { value = classy$missingField(tag, "value"), history = [], hint = "", label = classy$missingField(tag, "label") } = fields ?? {};
    return { __struct__: tag, value, history, hint, label };
  },
}), () => ({ parents: [["number"]] }));
[Digits, Narrowed, Untyped, Anything].forEach((owner) => showMapped(owner.new({ value: 1, history: [5] })));
showMapped(Listed.new({ value: [1] }));
showMapped(Fixed.new({ value: 1, label: 1 }));

// A fold makes no value, so it can read them all as their ancestor does.
const Count = /*#__PURE__*/ classy$typeClass({
  name: "Count",
  parameters: ["F"],
  methods: {
    count: {
      abstract: true,
      picks: [0],
      takes: [["$F", "?"]],
      gives: "?",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).count)(...args);
        return find(args[0]).count(...args);
      },
    },
  },
  features: [classy$declaring],
  derive: (self) => ({
    product({ fields }) {
  return { count: () => fields.filter(({ layers }) => layers).length };
},
  }),
});
classy$instance(Count, classy$origin, {
  for: ["Array"],
  methods: (self) => ({
    count(items) { return items.length; },
  }),
});
classy$instance(Count, classy$origin, {
  for: [["named", "Input", Input]],
  derive: classy$derivedDescribed,
});
console.log(Count.count(Digits.new({ value: 1 })));

const Log = classy$derivingDescribed(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Log",
  build(fields, tag) {
    const { errors = [], entries = [] } = fields ?? {};
    return { __struct__: tag, errors, entries };
  },
  parameters: ["E", "A"],
  types: { errors: ["Array", "$E"], entries: ["Array", "$A"] },
  defaults: { errors: () => [], entries: () => [] },
  descendants: { Blank: () => Blank, Alike: () => Alike },
}), Functor);
const Blank = /*#__PURE__*/ classy$described(/*#__PURE__*/ classy$openSubclass(classy$origin, [Log], {
  tag: "Blank",
  build(fields, tag) {
    const { errors = [], entries = [] } = fields ?? {};
    return { __struct__: tag, errors, entries };
  },
}), () => ({ parents: [["number", "union"]] }));
const Alike = /*#__PURE__*/ classy$described(/*#__PURE__*/ classy$openSubclass(classy$origin, [Log], {
  tag: "Alike",
  build(fields, tag) {
    const { errors = [], entries = [] } = fields ?? {};
    return { __struct__: tag, errors, entries };
  },
  parameters: ["A"],
}), () => ({ parents: [["$A", "$A"]] }));
const Mixed = classy$described(classy$linkClass(classy$origin, {
  tag: "Mixed",
  parents: [["a parent", () => ({ seen: 1 })], ["Log", () => Log]],
  parameters: ["X", "Y"],
  types: { last: "$Y" },
}), () => ({ parents: [[], ["$X", "$Y"]] }));
showMapped(Blank.new({ errors: [1] }));
showMapped(Alike.new({ errors: [1] }));
showMapped(Mixed.new({ errors: [1], entries: [1], last: 1 }));

const Cell = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Cell",
  build(fields, tag) {
    const { value = classy$missingField(tag, "value") } = fields ?? {};
    return { __struct__: tag, value };
  },
  parameters: ["A"],
  types: { value: "$A" },
  descendants: { Counter: () => Counter },
});
function Later$force$default() { return () => 1; }
const Later = classy$derivingDescribed(/*#__PURE__*/ classy$described(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Later",
  build(fields, tag) {
    const { force = Later$force$default() } = fields ?? {};
    return { __struct__: tag, force };
  },
  parameters: ["A"],
  types: { force: "?" },
  defaults: { force: Later$force$default },
  descendants: { Soon: () => Soon },
}), () => ({ fields: { force: ["unfollowed", "() => A", "$A"] } })), Functor);
const Soon = /*#__PURE__*/ classy$described(/*#__PURE__*/ classy$openSubclass(classy$origin, [Later], {
  tag: "Soon",
  build(fields, tag) {
    const { force = Later$force$default() } = fields ?? {};
    return { __struct__: tag, force };
  },
}), () => ({ parents: [["number"]] }));
function Bound$run$default() { return () => {}; }
const Bound = classy$derivingDescribed(/*#__PURE__*/ classy$described(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Bound",
  build(fields, tag) {
    const { run = Bound$run$default() } = fields ?? {};
    return { __struct__: tag, run };
  },
  parameters: ["A"],
  types: { run: "?" },
  defaults: { run: Bound$run$default },
}), () => ({ fields: { run: ["unfollowed", "(this: Date) => void"] } })), Functor);
const Counter = classy$derivingDescribed(/*#__PURE__*/ classy$described(/*#__PURE__*/ classy$openSubclass(classy$origin, [Cell], {
  tag: "Counter",
  build(fields, tag) {
    const { value = classy$missingField(tag, "value") } = fields ?? {};
    return { __struct__: tag, value };
  },
}), () => ({ parents: [["number"]] })), Functor);
function Inferred$items$default() { return new Array(); }
const Inferred = classy$derivingDescribed(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Inferred",
  build(fields, tag) {
    const { items = Inferred$items$default() } = fields ?? {};
    return { __struct__: tag, items };
  },
  parameters: ["A"],
  defaults: { items: Inferred$items$default },
  versions(made) {
    made.__classy__.inferred = { items: ["A"] };
  },
}), Functor);
const Linked = classy$derivingDescribed(/*#__PURE__*/ classy$described(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Linked",
  build(fields, tag) {
    const { rest = [] } = fields ?? {};
    return { __struct__: tag, rest };
  },
  parameters: ["A"],
  types: { rest: ["Array", "?"] },
  defaults: { rest: () => [] },
}), () => ({ fields: { rest: ["Array", ["unfollowed", "this"]] } })), Functor);
const Failures = classy$derivingDescribed(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Failures",
  build(fields, tag) {
    const { first = classy$missingField(tag, "first") } = fields ?? {};
    return { __struct__: tag, first };
  },
  parameters: ["A"],
  types: { first: () => ["named", "Err", Err, "$A"] },
}), Functor);
const Skipping = classy$derivingDescribed(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Skipping",
  build(fields, tag) {
    const { cache = 0, value = classy$missingField(tag, "value") } = fields ?? {};
    return { __struct__: tag, cache, value };
  },
  parameters: ["A"],
  types: { value: "$A" },
  defaults: { cache: 0, value: void 0 },
  skips: () => ({ cache: [Functor] }),
}), Functor);
[Soon, Bound, Counter, Inferred, Linked, Failures, Skipping].forEach((owner) =>
  showMapped(owner.new({ value: 1, cache: 7, first: Err.new({ error: 1 }) })),
);

const Columns = /*#__PURE__*/ classy$typeClass({
  name: "Columns",
  methods: {
    columns: {
      abstract: true,
      picks: [0],
      takes: ["$T"],
      gives: "?",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).columns)(...args);
        return find(args[0]).columns(...args);
      },
    },
  },
  features: [classy$declaring],
  derive: (self) => ({
    product({ fields }) {
  return { columns: () => fields.map(({ name, declared }) => name + ": " + declared.text + " / " + declared.name) };
},
  }),
});
const Row = classy$derivingDescribed(/*#__PURE__*/ classy$described(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Row",
  build(fields, tag) {
    const { id = classy$missingField(tag, "id"), tags = classy$missingField(tag, "tags"), note = null, format = classy$missingField(tag, "format"), any = null } = fields ?? {};
    return { __struct__: tag, id, tags, note, format, any };
  },
  parameters: ["Id"],
  types: { id: "$Id", tags: ["Map", "string", ["Array", "$Id"]], note: ["union", "string", "null"] },
  defaults: { note: null, format: void 0, any: null },
}), () => ({ fields: { format: ["unfollowed", "() => Id", "$Id"] } })), Columns);
console.log((classy$summoned3.instance ?? classy$summon(classy$summoned3, Columns, Row)).columns(Row.new({ id: 1, tags: new Map(), format: () => 1 })));
