import { defclass } from "classy.macro";

// Erasing each of these types once left text that did not parse.
const Tight = defclass`
  words(key, list) {
    for (const item of list as string[]) if (key!in item) return list as object[]instanceof Array;
  }
  digits() { return 255!.toString(16) }
  slashes() { return /a/!/2 }
  power(base) { return -base as number ** 2 }
  marks(step: number = 1) {
    let total! = step;
    return total;
  }
  ambient() {
    declare enum Elsewhere {}
    return "erased";
  }
`;

console.log(Tight.words("a", [{ a: 1 }]), Tight.digits(), Tight.slashes());
console.log(Tight.power(3), Tight.marks(), Tight.ambient());
