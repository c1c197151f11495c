import { defclass, definst, deftypeclass, summon } from "classy.macro";
import { Display, Note, Print, Report } from "./library.js";

attempt(() => definst(Print)`orphan; for number; print() {}`);
attempt(() => definst(Print)`orphan; for Note`);
attempt(() => definst(Print)`orphan; for string; print() {} prnt() {}`);
attempt(() => definst(Print)`orphan; for string, string; print() {}`);
attempt(() => definst(Report)`orphan; for number`);
attempt(() => definst(Report)`orphan; for number; short() {} print() {}`);
attempt(() => definst(Report)`orphan; for string; short() {}`);
attempt(() => definst(Report)`local; for string; short() {}`);
attempt(() => definst(Note)`orphan; for string`);
attempt(() => definst(Print)`orphan; for ${{ a: {} }}; print() {}`);
attempt(() => definst(Print)`orphan; for Note; derived`);
attempt(() => deftypeclass`extends Print, Display`.print);
attempt(() => defclass("Memo")`extends Note; deriving Print via string;`);
attempt(() => summon({ __classy__: { ...Print.__classy__, version: 2 } })`number`);

function attempt(action: () => unknown) {
  try {
    console.log("no error:", action());
  } catch (error) {
    console.log(String(error));
  }
}
