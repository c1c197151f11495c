
function attempt(action: () => unknown) {
  try {
    return action();
  } catch (error) {
    return String(error);
  }
}

let count = 0;
const size = 3;

function Box$id$default() { return ++count; }
function Box$size$default() { return size * 2; }
function Box$nothing$default() { return undefined; }
function Box$format$default() { return (value) => value.toFixed(1); }
function Box$struct(fields) {
  const { id = Box$id$default(), label = null, note = null, owner = classy$missingField("Box", "owner"), strict = classy$missingField("Box", "strict"), size = Box$size$default(), items = [], options = {}, offset = -1, huge = 10n, nothing = Box$nothing$default(), format = Box$format$default(), for: $12 = "loops", "two words": $13 = 2, fields: $14 = "f", value = "v", toString = "data" } = { __proto__: null, ...fields };
  return { __struct__: "Box", id, label, note, owner, strict, size, items, options, offset, huge, nothing, format, for: $12, "two words": $13, fields: $14, value, toString };
}
const Box = {
  struct: Box$struct,
  new: Box$struct,
};

const given = { owner: "ada", strict: false };
const first = Box.struct(given);
console.log({ ...first, format: first.format(1) });
console.log(Box.struct({ ...given, id: 50 }).id, Box.struct({ ...given, id: undefined }).id, count);
console.log(Box.struct({ ...given, label: 0, size: null, extra: 1, __struct__: "Other" }).size);
console.log("extra" in Box.struct({ ...given, extra: 1 }), Box.struct({ ...given, __struct__: "Other" }).__struct__);
console.log(first.items === Box.new(given).items, first.options === Box.new(given).options);
console.log(Object.getPrototypeOf(first) === Object.prototype, Reflect.ownKeys(first).length);
console.log(attempt(() => Box.struct({ strict: true })));
console.log(attempt(() => Box.new()));
