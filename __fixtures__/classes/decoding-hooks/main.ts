import { defclass } from "classy.macro";

export const Note = defclass`
  text = "";
  @upgrade fromLines(data) { return data.lines ? { text: data.lines.join(" ") } : data }
  @upgrade
  private trim(data) { return { ...data, text: data.text.trim() } }
  @fallback static unknown(data) { return Note.struct({ text: "a " + data.__struct__ }) }
`;
export const Todo = defclass("To" + "do")`
  extends Note;
  @upgrade fromLines(data) { return { text: "do " + data.text } }
`;
const Closed = defclass`@upgrade same(data) { return data }`;

// The link holds each class's own hooks, in the order in which they are written.
for (const { __classy__: link } of [Note, Todo] as any[]) {
  const upgraded = link.upgrades.reduce((data: object, upgrade: Function) => upgrade(data), { lines: [" a", "b "], text: "it" });
  console.log(upgraded, link.fallback?.({ __struct__: "Sketch" }));
}
console.log(Todo.unknown({ __struct__: "Chore" }), Closed.same({ text: "" }));
