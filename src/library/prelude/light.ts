// What the compiler imports in the place of a type class, in a file whose every use of it is one that it understands.
// Each form has all that the one before it has. These names are a public format.
export {
  EqMark as Eq$mark,
  HashMark as Hash$mark,
  JsonMark as Json$mark,
  OrdMark as Ord$mark,
  ShowMark as Show$mark,
} from "../data/marks.ts";

export { EqByValue as Eq$byValue } from "../data/eq/index.ts";
export { EqByType as Eq$byType, EqWithInstances as Eq$withInstances } from "../data/eq/typed.ts";
export { HashByValue as Hash$byValue } from "../data/hash/index.ts";
export { HashByType as Hash$byType, HashWithInstances as Hash$withInstances } from "../data/hash/typed.ts";
export { ShowByValue as Show$byValue } from "../data/show/index.ts";
export { ShowByType as Show$byType, ShowWithInstances as Show$withInstances } from "../data/show/typed.ts";

// These two read types for a call by value too.
export {
  JsonByType as Json$byValue,
  JsonByType as Json$byType,
  JsonWithInstances as Json$withInstances,
} from "../data/json/index.ts";
export {
  OrdByType as Ord$byValue,
  OrdByType as Ord$byType,
  OrdWithInstances as Ord$withInstances,
} from "../data/ord/index.ts";
