import { defclass } from "classy.macro";
import { Animal } from "./animal.js";
import { typeOf } from "./expect.js";

export const Message = defclass`
  abstract;
  @was("from", "author") sender: string;
  @was("date") sent: number;
  @upgrade private fromList({ list, ...rest }) { return Array.isArray(list) ? { sender: list[0] } : rest }
  @fallback other(data) { return Unknown.new({ sender: data.sender, sent: 0, data }) }
`;
export const Unknown = defclass`extends Message; data: unknown;`;
export const Email = defclass`
  extends Message;
  was "Mail";
  @was("title") subject = "";
  @upgrade fromLines(data) { return "lines" in data ? { subject: data.lines.join() } : data }
  @upgrade trimmed(data: { subject: string }) { return { subject: data.subject.trim() } }
`;
export const Box = defclass`
  <T>;
  @was("value") item: T;
  @fallback refuse(data = {}): never { throw new Error(data.__struct__) }
`;
export const Parrot = defclass`extends ${Animal}; @was("words") phrases: string[];`;

const stored = { __struct__: "Mail", author: "ada", date: 1, title: "Hello" };
typeOf(Email.struct(stored).subject).is<string>();
Email.new({ from: "ada", sent: 1 });
Email.new({ sender: "ada", date: 1, title: undefined });
Parrot.new({ words: [], legs: 2 });
typeOf(Box.new({ item: 1 }).item).is<number>();
typeOf(Box.new<string>({ value: "a" }).item).is<string>();
typeOf(Message.other({ __struct__: "Fax" }).data).is<unknown>();
