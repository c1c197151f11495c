// A value that is writable, as in a reducer of immer, stays so after `is`.
import { defclass } from "classy.macro";
import { typeOf } from "./expect.js";

type Draft<T> = T extends string | number ? T : { -readonly [Key in keyof T]: Draft<T[Key]> };

const Corner = defclass`x = 0;`;
const Widget = defclass`at = Corner.new(); shift(this) { return { ...this, at: Corner.new({ x: 1 }) } }`;
const Panel = defclass`extends Widget; width = 1; marks: readonly Corner[] = []; since = new Date();`;
const Holder = defclass`<T>; abstract;`;
const Full = defclass`<T>; extends Holder<T>; item: T;`;
const Turn = defclass.sealed`abstract;`;
const Left = defclass`extends Turn; steps: readonly number[] = [];`;
const Right = defclass`extends Turn; angle = 0;`;

export function reduce(widget: Draft<Widget> | undefined, holder: Draft<Holder<number>>, turn: Draft<Turn>) {
  if (Panel.is(widget)) {
    widget.width = widget.at.x = 2;
    widget.marks.push(Corner.new());
    widget.marks[0]!.x = 1;
    typeOf(widget.since).is<Date>();
    void (widget satisfies Panel);
  }
  if (Full.is(holder)) holder.item += 1;
  if (Left.is(turn)) turn.steps.push(1);
  else if (Right.is(turn)) turn.angle = 90;
}

export function read<T extends Widget>(widget: Widget, some: T, loose: any, all: Draft<Widget>[]) {
  if (Panel.is(widget)) typeOf(widget).is<Panel>();
  if (Panel.is(some)) typeOf(some).is<T & Panel>();
  if (Panel.is(loose)) typeOf(loose).is<Panel>();
  const shifted = Widget.shift(widget);
  if (Panel.is(shifted)) shifted.width = 2;
  for (const each of all) if (Panel.is(each)) each.width = 2;
  typeOf(all.filter(Panel.is)).is<Panel[]>();
  all.find((each) => Panel.is(each))!.width = 2;
}
