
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
