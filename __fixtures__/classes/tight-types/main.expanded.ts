
// Erasing each of these types once left text that did not parse.
function Tight$words(key, list) {
  for (const item of list) if (key in item) return list instanceof Array;
}
function Tight$digits() { return 255 .toString(16); }
function Tight$slashes() { return /a/ /2; }
function Tight$power(base) { return (-base) ** 2; }
function Tight$marks(step = 1) {
  let total = step;
  return total;
}
function Tight$ambient() {
  
  return "erased";
}
function Tight$struct(fields) {
  return { __struct__: "Tight" };
}
const Tight = {
  words: Tight$words,
  digits: Tight$digits,
  slashes: Tight$slashes,
  power: Tight$power,
  marks: Tight$marks,
  ambient: Tight$ambient,
};

console.log(Tight.words("a", [{ a: 1 }]), Tight.digits(), Tight.slashes());
console.log(Tight.power(3), Tight.marks(), Tight.ambient());
