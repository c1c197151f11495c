
function Note$trim(data) { return { ...data, text: data.text.trim() }; }
export const Note = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Note",
  build(fields, tag) {
    const { text = "" } = fields ?? {};
    return { __struct__: tag, text };
  },
  defaults: { text: "" },
  statics: {
    fromLines(data) { return data.lines ? { text: data.lines.join(" ") } : data; },
    unknown(data) { return Note.struct({ text: "a " + data.__struct__ }); },
  },
  versions(made) {
    made.__classy__.upgrades = [made.fromLines, Note$trim];
    made.__classy__.fallback = made.unknown;
  },
});
export const Todo = classy$linkClass(classy$origin, {
  tag: classy$checkedTag(("To" + "do")),
  parents: [["Note", () => Note]],
  statics: {
    fromLines(data) { return { text: "do " + data.text }; },
  },
  versions(made) {
    made.__classy__.upgrades = [made.fromLines];
  },
});
function Closed$same(data) { return data; }
function Closed$struct(fields) {
  return { __struct__: "Closed" };
}
const Closed = {
  same: Closed$same,
};

// The link holds each class's own hooks, in the order in which they are written.
for (const { __classy__: link } of [Note, Todo] as any[]) {
  const upgraded = link.upgrades.reduce((data: object, upgrade: Function) => upgrade(data), { lines: [" a", "b "], text: "it" });
  console.log(upgraded, link.fallback?.({ __struct__: "Sketch" }));
}
console.log(Todo.unknown({ __struct__: "Chore" }), Closed.same({ text: "" }));
