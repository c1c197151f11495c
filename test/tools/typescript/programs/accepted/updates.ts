import { defclass } from "classy.macro";
import { Animal, Shape } from "./animal.js";
import { Dog } from "./dog.js";
import { type Copy, typeOf } from "./expect.js";

export const Task = defclass`
  title = "";
  done = false;
  state: "open" | "shut" = "open";
  owner?: string;
  next: Task | null = null;
  onChange = (title: string) => title.length;

  finish(this) { return { ...this, done: true, state: "shut" } }
  reopen(self) { return{ ...self, done: false, owner: null, }}
  rename(this, title = this.title) { return title ? { ...this, title } : this }
  patch(this, changes: Partial<Task>) { return { ...this, ...changes, ...(this.done && { state: "shut" }) } }
  listen(this) { return { ...this, onChange: (title) => title.length + this.title.length } }
  assign(this, owner: string) { const task = { ...this, owner }; return task }
  claim(this) { return this.owner === null ? { ...this, owner: "me" } : undefined }
  release(this) { if (this.done) return this; return { ...this, owner: null } }
  async load(this) { return { ...this, title: await Promise.resolve("a") } }
  *steps(this) { yield { ...this, title: "a" } }
  split(this, titles: string[]) { return titles.map((title) => ({ ...this, title })) }
  prioritise(this) { if (!Urgent.is(this)) return this; return { ...this, level: 2 } }
  last(this) {
    let task = this;
    while (task.next) task = task.next;
    const copy = { ...this };
    copy.done = true;
    return { ...this, title: task.title, next: copy };
  }
`;
export const Urgent = defclass`extends Task; level = 1; shelve(this) { return { ...this, done: true } }`;
export const shelved = <T extends Urgent>(task: T): T[] => {
  const all = [Urgent.shelve(task)];
  all.push(task);
  return all;
};

const urgent = Urgent.new();
typeOf(Task.finish(urgent)).is<Copy<Urgent>>();
typeOf(Task.reopen(Task.dispatch.finish(urgent))).is<Copy<Urgent>>();
typeOf([Task.rename(urgent), Task.patch(urgent, {}), Task.listen(urgent)]).is<Copy<Urgent>[]>();
typeOf(Task.claim(urgent)?.level).is<number | undefined>();
typeOf(Task.load(urgent)).is<Promise<Copy<Urgent>>>();
typeOf([urgent].map(Task.finish)).is<Copy<Urgent>[]>();
typeOf(Animal.enrage(Dog.new("Pug"))).is<Copy<Dog>>();

// An update that fills a field says so, until another may empty it.
export const assigned = Urgent.assign(urgent, "me");
typeOf([assigned.owner, Task.finish(assigned).owner, Task.claim(urgent)!.owner]).is<string[]>();
typeOf(assigned.level).is<number>();
typeOf(Task.reopen(assigned)).is<Copy<Urgent>>();
typeOf(Task.patch(Task.last(assigned), {})).is<Copy<Urgent>>();
typeOf(Task.reopen(Task.last(assigned)).next).is<Task>();
typeOf(Task.release(assigned)).is<Copy<Urgent>>();
export function cycle<T extends Urgent>(task: T): T {
  typeOf(Task.assign(task, "me").owner.length).is<number>();
  // @ts-expect-error -- it is empty again
  void Task.reopen(Task.assign(task, "me")).owner.length;
  return Task.reopen(Task.assign(task, "me"));
}
export const Query = defclass`
  <T>;
  data: T | undefined = undefined;
  load(this, data: T) { return { ...this, data } }
  parse(this, json: string) { return { ...this, data: JSON.parse(json) } }
  drop(this) { return { ...this, data: undefined } }
`;
typeOf(Query.load(Query.new<string>(), "a").data).is<string>();
typeOf(Query.load(Query.new<string | undefined>(), undefined)).is<Copy<Query<string | undefined>>>();
typeOf(Query.parse(Query.new<string>(), "").data).is<string>();
typeOf(Query.drop(Query.load(Query.new<string>(), "a"))).is<Copy<Query<string>>>();
export const Ticket = defclass.sealed`extends Task; abstract; seat?: number; sit(this) { return { ...this, seat: 1 } } stand(this) { return { ...this, seat: null } }`;
export const Single = defclass`extends Ticket; take(this) { return { ...this, owner: "me" } }`;
export const Season = defclass`extends Ticket; weeks = 1;`;
const seated = Ticket.sit(null! as Ticket);
typeOf(seated.seat).is<number>();
typeOf(Ticket.stand(seated)).is<Copy<Ticket>>();
typeOf(Single.reopen(Single.take(Single.new())).owner).is<string | null>();

// An update is a new object, which may be written to and fits a record.
const fields: Record<string, unknown> = Task.finish(urgent);
const draft = Task.finish(urgent);
draft.title = String(fields.title);
export let current = Task.finish(urgent);
current = urgent;
for (const title of ["a", "b"]) current = Task.rename(Task.finish(current), title);

// A field that a subclass narrows stays narrow while the update fits it, or may have kept what it held.
export const Keeper = defclass`
  pet: Animal = Animal.new();
  size = 1;
  note?: string;
  rename(this) { return { ...this, pet: { ...this.pet, legs: 3 } } }
  grow(this, isLarge: boolean) { return { ...this, size: isLarge ? 4 : 2 } }
  jot(this, note: string) { return { ...this, note: note ? note : this.note } }
  scrawl(this, note: string) { return { ...this, ...(note && { note }) } }
  sign(this, note: string) { if (!note) return this; return { ...this, note } }
`;
export const Breeder = defclass`extends Keeper; pet: Dog = Dog.new("Pug"); size: 2 | 4 = 2; note: string = "";`;
const breeder = Breeder.new();
export const breeders: Breeder[] = [
  Keeper.rename(breeder),
  Keeper.grow(breeder, true),
  Keeper.jot(breeder, ""),
  Keeper.scrawl(breeder, ""),
  Keeper.sign(breeder, ""),
];

// An override may return any value of the parent, since the parent did not promise `this`.
export const Chore = defclass`extends Task; finish(this): Task { return Task.new() }`;
export const Duty = defclass`
  extends Task;
  assign(this, owner: string) { return { ...super.assign(owner), owner: owner.trim() } }
  reopen(this) { return { ...this, owner: null } }
  release(this): this { return super.release() }
  both(this): this { return Task.reopen(Task.assign(this, "me")) }
`;
export const Errand = defclass`extends Urgent; async load(this) { return Task.new() }`;
export const Locked = defclass`extends Task; assign(this, _owner: string) { return this }`;
const finishAll = (tasks: Task[]) => tasks.map((task) => Task.dispatch.finish(task));
export const Batch = defclass`
  extends Task;
  parts: Task[] = [];
  finish(this) { return Batch.new({ parts: finishAll(this.parts) }) }
  rename(this, title = "") { return { ...this, parts: this.parts.map((part) => Task.dispatch.rename(part, title)) } }
`;
// A dispatch gives what the overrides that it may reach give, and a direct call runs none.
typeOf(Task.dispatch.finish(urgent)).is<Copy<Urgent>>();
typeOf(Task.dispatch.finish(Batch.new()).parts).is<Task[]>();
typeOf(Task.dispatch.rename(Batch.new()).parts).is<Task[]>();
typeOf(Task.dispatch.assign(urgent, "me").owner).is<string>();
typeOf(Task.dispatch.assign(Duty.new(), "me").owner).is<string>();
typeOf(Task.dispatch.assign(Locked.new(), "me").owner).is<string | null>();
typeOf(Task.dispatch.assign(Task.new(), "me").owner).is<string | null>();
export const Idle = defclass`
  extends Task;
  hours = 0;
  assign(this, _owner: string) { return this }
  finish(this): Task { return super.finish().hours ? Task.new() : this }
  length(this) { return super.assign("me").owner.length + Task.assign(this, "me").owner.length }
`;

export const Cell = defclass`<T>; value: T; put(this, value: T) { return { ...this, value } }`;
export function refill<T>(cell: Cell<T>) {
  typeOf(Cell.put(cell, cell.value)).is<Copy<Cell<T>>>();
}
export function latest<T>(first: T, second: T): T {
  const Slot = defclass`held: T; put(this, held: T) { return { ...this, held } }`;
  let slot = Slot.put(Slot.new({ held: first }), second);
  if (first === second) slot = Slot.new({ held: first });
  return slot.held;
}
export const Tally = defclass`extends Cell<number>; step = 1; add(this) { return { ...this, value: this.value + 1 } }`;
typeOf(Cell.put(Cell.new({ value: "a" }), "b")).is<Copy<Cell<string>>>();
typeOf(Cell.put(Tally.add(Tally.new({ value: 1 })), 2)).is<Copy<Tally>>();
typeOf(Cell.put<number>(Cell.new({ value: 1 }), 2)).is<Copy<Cell<number>>>();

// What is not a value of the class, and says so.
interface Row {
  at: string;
  kind: "row";
}
const save = (row: Row) => row.at;
const saveLater = (make: () => Row) => make;
export const Visit = defclass`
  at = new Date();
  row(this): Row { return { ...this, at: this.at.toISOString(), kind: "row" } }
  rows(this): Row[] { return ["a"].map((at) => ({ ...this, at, kind: "row" })) }
  said(this) { return { ...this, at: "", kind: "row" } satisfies Row }
  held(this) { const row: Row = { ...this, at: "", kind: "row" }; return row }
  passed(this) { return save({ ...this, at: "", kind: "row" }) }
  marked(this): this & { seen: true } { return { ...this, seen: true } }
  retagged(this) { return { ...this, __struct__: "Other", other: 1 } }
  merged(this, more: { extra: number }) { return { ...this, ...more } }
  keyed(this, key: string) { return { ...this, [key]: 1 } }
  // @ts-expect-error -- it keeps the type that it has
  silenced(this) { return { ...this, at: 1, extra: "a" } }
  // @ts-expect-error -- and the type that is expected of it
  later(this) { return saveLater(() => ({ ...this, at: "", kind: "row" })) }
`;
typeOf(Visit.merged(Visit.new(), { extra: 1 }).extra).is<number>();
typeOf(Visit.silenced(Visit.new()).at).is<number>();
typeOf(Visit.silenced(Visit.new()).extra).is<string>();

// Results that are only literals because the compiler infers them so.
const Hound = defclass`extends Animal; sound(this) { return this.legs > 3 ? "Woof!" : "Bark!" }`;
const Tabby = defclass`extends Animal; sound(this) { if (this.legs) return "Meow!"; return "Hiss!" }`;
export const Hybrid = defclass`extends Tabby, Hound;`;
export const Pup = defclass`extends Hound; override legs = 3; override sound(this) { return "Yip!" }`;

// An abstract method, wherever it is implemented.
const Surveyed = defclass`area(this) { return 1 }`;
const Plot = defclass`extends Shape, Surveyed; abstract price(this): number;`;
const Lawn = defclass`extends Plot; price(this) { return this.area() } grow(this): this { return this }`;
const { area } = Shape.dispatch;
const handlers: Record<string, typeof area> = { area };
const lawn = Lawn.new();
export const areas = [
  Plot.area(lawn),
  Lawn.area(lawn),
  area(lawn),
  handlers.area!(lawn),
  area.call(null, lawn),
];
typeOf<Parameters<typeof Shape.area>>([lawn]).is<[self: Shape]>();
