import { definst, deftypeclass } from "classy.macro";
import { explain } from "classy.macro/reflect";

// An interface that any type can be given, from outside.
const Html = deftypeclass`
  lawless;
  abstract html(value: T): string;
`;

definst(Html)`
  for number;
  html(value) {
    return "<b>" + value + "</b>";
  }
`;

// An array has it whenever its items do.
definst(Html)`
  for T[];
  where T: Html;
  html(items) {
    return "<p>" + items.map(T.html).join(" ") + "</p>";
  }
`;

console.log(Html.html(7));
console.log(Html.html([1, 2, 3]));
console.log(explain(Html, ["text"]));
