// Feeds the decoder damaged and outsized data. It runs in a process of its own, with the arguments SEED and COUNT.
import assert from "node:assert/strict";
import { defclass, summon } from "classy.macro";
import { codec, compiled, fromForm, Json, JsonError } from "classy.macro/prelude";

type Query = { all: Query[] } | { not: Query } | { is: string } | { not?: Query; at: Date };
type Step = { kind: "go"; next?: Step } | { kind: "stop"; why: string | Date };
type Lists = number | Lists[] | Set<Lists>;

const Part = defclass`abstract; deriving Json; was "Piece"; @upgrade keep(data) { return data }`;
export const Leaf = defclass`extends Part; size = 1;`;
export const Pair = defclass`extends Part; left: Part | string; right?: Part;`;
const Wrap = defclass`deriving Json via Root[]; roots: Root[];`;
const Root = defclass`
  deriving Json;
  query?: Query;
  step?: Step;
  lists: Lists = 0;
  part?: Part;
  wrap?: Wrap;
  any: unknown = null;
  table: Map<string, Root> = new Map();
  byKey: Record<string, Root | bigint> = {};
  pair?: [Date, ...Root[]];
  roots: Root[] = [];
  @check small(this) { return this.lists !== 7 || "not seven" }
`;

const plain = codec(summon(Json)`Root`);
const quick = compiled(plain);
const forms = fromForm(plain);
const [seed, count] = process.argv.slice(2).map(Number);
const tally = { read: 0, refused: 0, isCompiled: quick !== plain };

let state = seed;
const below = (limit) => ((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) >>> 8) % limit;
const pick = (list) => list[below(list.length)];

/** For each kind of type that can hold itself: its field, the text around one more level, the levels in that, and a leaf. */
const SHAPES = [
  ["query", '{"not":', "}", 1, '{"is":""}'],
  ["query", '{"at":"2031-01-01","not":', "}", 1, '{"is":""}'],
  ["query", '{"all":[', "]}", 2, '{"is":""}'],
  ["query", '{"__type__":"{ not }","value":{"not":', "}}", 1, '{"is":""}'],
  ["step", '{"kind":"go","next":', "}", 1, '{"kind":"go"}'],
  ["lists", "[", "]", 1, "[]"],
  ["lists", '{"__type__":"Set<Lists>","value":[', "]}", 1, "[]"],
  ["lists", '{"__type__":"Set","value":[', "]}", 2, "[]"],
  ["part", '{"__struct__":"Pair","left":', "}", 1, '{"__struct__":"Leaf"}'],
  ["part", '{"__type__":"Pair","value":{"left":', "}}", 2, '{"__struct__":"Leaf"}'],
  ["wrap", '[{"wrap":', "}]", 3, "null"],
  ["any", '{"a":', "}", 1, "{}"],
  ["any", '{"__type__":"Map","value":[[1,', "]]}", 1, "[]"],
  ["any", '{"__struct__":"Root","any":', "}", 1, "[]"],
  ["table", '[["a",{"table":', "}]]", 2, "[]"],
  ["byKey", '{"a":{"byKey":', "}}", 2, "{}"],
  ["pair", '["2031-01-01",{"pair":', "}]", 2, '["2031-01-01"]'],
  ["roots", '[{"roots":', "}]", 2, "[]"],
];

const nestedIn = ([field, opening, closing, , leaf], times, inner = leaf) =>
  JSON.parse(`{"${field}":${opening.repeat(times)}${inner}${closing.repeat(times)}}`);

/** The issues, if there are any. All ways to read the data must agree, and what is read must be written and read back. */
function check(data, isSmall) {
  const result = plain["~standard"].validate(data);
  const again = quick["~standard"].validate(data);
  assert.deepEqual(isSmall ? again : again.issues, isSmall ? result : result.issues);
  tally[result.issues ? "refused" : "read"]++;
  if (result.issues) {
    assert(result.issues.length <= 1000 && result.issues.every(({ message }) => message.length < 500));
    assert.throws(
      () => quick.decode(data),
      (error) => error instanceof JsonError && error.cause === undefined,
    );
  } else {
    const written = plain.encode(result.value);
    if (isSmall) assert.deepEqual(plain.decode(written), result.value);
  }
  assert.deepEqual(plain["~standard"].validate({ roots: 1 }).issues[0].path, ["roots"]);
  return result.issues;
}

for (const shape of SHAPES) {
  const times = Math.floor(996 / shape[3]);
  assert.equal(check(nestedIn(shape, times))?.[0].message, undefined, shape[1]);
  assert.match(check(nestedIn(shape, 5000))[0].message, /nested more than 1000/, shape[1]);
  check(nestedIn(shape, times, "true"));
}
check(nestedIn(SHAPES.at(-1), 400, `[${Array(60_000).fill(0)}]`));
check(nestedIn(SHAPES[1], 900, `{"all":[${Array(10_000).fill('{"is":""}')}]}`));
check({ roots: Array(400_000).fill("") });

const KEYS = [
  ...Object.keys(Root.new()),
  "not",
  "all",
  "is",
  "at",
  "kind",
  "left",
  "size",
  "__type__",
  "value",
  "__proto__",
];
const LEAVES = [
  null,
  true,
  7,
  1.5,
  "",
  "7",
  "go",
  "2031-01-01",
  "Pair",
  "Leaf",
  "Piece",
  "Root",
  "Set",
  "Date",
  "undefined",
];

function damaged(data) {
  if (below(14) === 0)
    return pick([() => pick(LEAVES), () => [data], () => ({ __type__: pick(LEAVES), value: data })])();
  if (typeof data !== "object" || data === null) return data;
  if (Array.isArray(data)) return data.map(damaged);
  const entries = Object.entries(data).flatMap(([key, item]) => (below(25) ? [[key, damaged(item)]] : []));
  return Object.fromEntries(below(10) ? entries : [...entries, [pick(KEYS), pick(LEAVES)]]);
}

for (let round = 0; round < count; round++) {
  check(damaged({ ...nestedIn(pick(SHAPES), below(4)), ...nestedIn(pick(SHAPES), below(3)) }), true);
  const key = () =>
    [
      pick(KEYS),
      ...Array.from({ length: below(4) }, () => pick([`[${below(3)}]`, "[]", `.${pick(KEYS)}`])),
    ].join("");
  const form = new URLSearchParams(Array.from({ length: below(4) }, () => [key(), String(pick(LEAVES))]));
  try {
    forms.decode(form);
  } catch (error) {
    assert(error instanceof JsonError && error.cause === undefined, `${form}: ${error.stack}`);
  }
}
assert.deepEqual(Object.keys(Object.prototype), []);
console.log(JSON.stringify(tally));
