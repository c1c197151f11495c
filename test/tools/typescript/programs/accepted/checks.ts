import { defclass, definst } from "classy.macro";
import { Eq, Hash, Show } from "classy.macro/prelude";

export const Handle = defclass`id = 0;`;

export const Span = defclass`
  deriving ${Hash};
  from = 0;
  until = 0;
  @skip(Eq, ${Show}) handle = Handle.new();
  @check ordered(this) { return this.from <= this.until }
  @check private whole(this) { if (!Number.isInteger(this.from)) return { path: ["from"], message: "is not whole" } }
  @check stated(this): boolean { return this.until < 100 }
`;

const spans = { Span };
export const Shift = defclass`
  extends spans.Span;
  deriving ${Show};
  @skip(${Eq}, Show) other: Handle;
  @check ordered(this) { return [this.from > 0 || "starts early", this.until > 0] }
`;

export const Box = defclass`<T>; item: T; @skip(Show) handle?: Handle; @check full(this) { return this.item !== null }`;
export const Lock = defclass`@skip(Show) handle: Handle;`;
definst(Show)`for Lock; derived`;

// Nothing reads the field, so it does not matter that its type cannot be followed.
export const Timer = defclass`deriving ${Hash}; @skip(Eq) tick: ReturnType<typeof Handle.new> | null = null;`;
