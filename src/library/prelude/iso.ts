import { deftypeclass } from "classy.macro";
import { alike } from "../data/eq/alike.ts";
import { impliedIso } from "./proofs/implied-iso.ts";

/** Two types that hold the same information. An instance for `A, B` also serves for `B, A`. */
export const Iso = deftypeclass`
  <A, B>;

  abstract to(value: A): B;
  abstract from(value: B): A;

  @law thereAndBack(a: A) {
    return alike(a, this.from(this.to(a)));
  }
  @law backAndThere(b: B) {
    return alike(b, this.to(this.from(b)));
  }

  @derive proof(a, b) {
    return impliedIso<A, B>(Iso, a, b);
  }
`;
