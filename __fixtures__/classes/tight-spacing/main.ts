import { defclass } from "classy.macro";

// Generated text must not run into the word or the sign before it.
const Tight = defclass`
  private two() { return 2 }
  one(this) { return 1 }
  viaReceiver(this) { return(this as any).one() }
  viaClass() { return(Tight).two() }
  divided(text: string) { return 6 / /*#__PURE__*/ parseInt(text + Math.random(), 10) }
`;

console.log(Tight.viaReceiver(Tight.new()), Tight.viaClass(), Tight.divided("3."));
console.log(6/defclass("Inline")`three() { return 3 }`.three());
