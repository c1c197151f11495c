// The app whose size is measured: five families of six classes. `app-size.ts` also rewrites it with native classes.
import { defclass } from "classy.macro";

const Shape = defclass`
  x = 0;
  y = 0;
  fill = "none";
  stroke = "black";
  area(this) { return 0 }
  bounds(this) { return { left: this.x, top: this.y, width: 0, height: 0 } }
  geometry(this) { return ["g", {}] }
  contains(this, x, y) {
    const { left, top, width, height } = this.bounds();
    return x >= left && x <= left + width && y >= top && y <= top + height;
  }
  toSvg(this) {
    const [element, own] = this.geometry();
    const attributes = Object.entries({ ...own, fill: this.fill, stroke: this.stroke });
    return "<" + element + attributes.map(([name, text]) => " " + name + '="' + text + '"').join("") + "/>";
  }
`;
const Circle = defclass`
  extends Shape;
  radius = 1;
  area(this) { return Math.PI * this.radius ** 2 }
  bounds(this) {
    return { left: this.x - this.radius, top: this.y - this.radius, width: 2 * this.radius, height: 2 * this.radius };
  }
  geometry(this) { return ["circle", { cx: this.x, cy: this.y, r: this.radius }] }
  contains(this, x, y) { return Math.hypot(x - this.x, y - this.y) <= this.radius }
`;
const Rectangle = defclass`
  extends Shape;
  width = 1;
  height = 1;
  area(this) { return this.width * this.height }
  bounds(this) { return { left: this.x, top: this.y, width: this.width, height: this.height } }
  geometry(this) { return ["rect", { x: this.x, y: this.y, width: this.width, height: this.height }] }
`;
const RoundedRectangle = defclass`
  extends Rectangle;
  corner = 4;
  area(this) { return super.area() - (4 - Math.PI) * Math.min(this.corner, this.width / 2, this.height / 2) ** 2 }
  geometry(this) {
    const [element, attributes] = super.geometry();
    return [element, { ...attributes, rx: this.corner }];
  }
`;
const Polygon = defclass`
  extends Shape;
  points = [];
  area(this) {
    let twice = 0;
    this.points.forEach(([x, y], index) => {
      const [nextX, nextY] = this.points[(index + 1) % this.points.length];
      twice += x * nextY - nextX * y;
    });
    return Math.abs(twice) / 2;
  }
  bounds(this) {
    const xs = this.points.map((point) => point[0]), ys = this.points.map((point) => point[1]);
    const left = Math.min(...xs), top = Math.min(...ys);
    return { left, top, width: Math.max(...xs) - left, height: Math.max(...ys) - top };
  }
  geometry(this) { return ["polygon", { points: this.points.join(" ") }] }
`;
const Picture = defclass`
  extends Rectangle;
  url = "about:blank";
  cover = false;
  geometry(this) {
    const fit = "xMidYMid " + (this.cover ? "slice" : "meet");
    return ["image", { ...super.geometry()[1], href: encodeURI(this.url), preserveAspectRatio: fit }];
  }
`;

const Formula = defclass`
  evaluate(this, cells) { throw new Error("Cannot evaluate " + this.print() + " in " + Object.keys(cells)) }
  print(this) { return "?" }
  precedence(this) { return 10 }
  references(this) { return [] }
  printInside(this, outer) { return this.precedence() < outer ? "(" + this.print() + ")" : this.print() }
`;
const Literal = defclass`
  extends Formula;
  constant = 0;
  evaluate(this) { return this.constant }
  print(this) { return typeof this.constant === "string" ? JSON.stringify(this.constant) : String(this.constant) }
`;
const Reference = defclass`
  extends Formula;
  column = 0;
  row = 0;
  evaluate(this, cells) {
    const name = this.print();
    if (!(name in cells)) throw new ReferenceError("The cell " + name + " is empty");
    return cells[name];
  }
  print(this) {
    let letters = "";
    for (let rest = this.column; rest >= 0; rest = Math.floor(rest / 26) - 1) {
      letters = String.fromCharCode(65 + (rest % 26)) + letters;
    }
    return letters + (this.row + 1);
  }
  references(this) { return [this.print()] }
`;
const Operation = defclass`
  extends Formula;
  operator = "+";
  operands = [];
  evaluate(this, cells) {
    const [left, right] = this.operands.map((operand) => Formula.dispatch.evaluate(operand, cells));
    switch (this.operator) {
      case "+": return left + right;
      case "-": return left - right;
      case "*": return left * right;
      case "/": return right === 0 ? "#DIV/0!" : left / right;
      default: throw new SyntaxError("Unknown operator " + this.operator);
    }
  }
  precedence(this) { return "*/".includes(this.operator) ? 2 : 1 }
  print(this) {
    const parts = this.operands.map((operand, side) => Formula.dispatch.printInside(operand, this.precedence() + side));
    return parts.join(" " + this.operator + " ");
  }
  references(this) { return [...new Set(this.operands.flatMap((operand) => Formula.dispatch.references(operand)))] }
`;
const Aggregate = defclass`
  extends Operation;
  operator = "SUM";
  evaluate(this, cells) {
    const numbers = this.operands.map((operand) => Formula.dispatch.evaluate(operand, cells)).filter(Number.isFinite);
    if (this.operator === "MEDIAN") return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
    const sum = numbers.reduce((total, number) => total + number, 0);
    return this.operator === "AVERAGE" ? sum / numbers.length : sum;
  }
  precedence(this) { return 10 }
  print(this) { return this.operator + "(" + this.operands.map((operand) => Formula.dispatch.print(operand)).join(", ") + ")" }
`;
const Conditional = defclass`
  extends Aggregate;
  operator = "IF";
  evaluate(this, cells) {
    const [test, whenTrue, whenFalse] = this.operands;
    const chosen = Formula.dispatch.evaluate(test, cells) ? whenTrue : whenFalse;
    return chosen ? Formula.dispatch.evaluate(chosen, cells) : false;
  }
`;

const Block = defclass`
  text = "";
  escaped(this) { return this.text.replace(/[&<>"]/g, (character) => "&#" + character.charCodeAt(0) + ";") }
  toHtml(this) { return "<p>" + this.escaped().replace(/\*\*(.+?)\*\*/g, "<strong>$1</strong>") + "</p>" }
  toMarkdown(this) { return this.text.trim() }
  wordCount(this) { return this.text.split(/\s+/).filter(Boolean).length }
`;
const Heading = defclass`
  extends Block;
  level = 1;
  anchor(this) { return this.text.toLowerCase().normalize("NFKD").replace(/[^a-z0-9]+/g, "-").replace(/^-|-$/g, "") }
  toHtml(this) { return "<h" + this.level + ' id="' + this.anchor() + '">' + this.escaped() + "</h" + this.level + ">" }
  toMarkdown(this) { return "#".repeat(this.level) + " " + super.toMarkdown() }
`;
const Listing = defclass`
  extends Block;
  language = "text";
  firstLine = 1;
  toHtml(this) {
    const lines = this.escaped().split("\n").map((line, index) => '<span data-line="' + (index + this.firstLine) + '">' + line + "</span>");
    return '<pre><code class="language-' + this.language + '">' + lines.join("\n") + "</code></pre>";
  }
  toMarkdown(this) { return ["~~~" + this.language, this.text, "~~~"].join("\n") }
  wordCount(this) { return 0 }
`;
const Quotation = defclass`
  extends Block;
  author;
  toHtml(this) { return "<blockquote>" + super.toHtml() + (this.author ? "<cite>" + this.author + "</cite>" : "") + "</blockquote>" }
  toMarkdown(this) { return this.text.replace(/^/gm, "> ") }
`;
const Bullets = defclass`
  extends Block;
  items = [];
  ordered = false;
  toHtml(this) {
    const element = this.ordered ? "ol" : "ul";
    return "<" + element + ">" + this.items.map((item) => "<li>" + Block.dispatch.toHtml(item) + "</li>").join("") + "</" + element + ">";
  }
  toMarkdown(this) {
    return this.items.map((item, index) => (this.ordered ? index + 1 + ". " : "- ") + Block.dispatch.toMarkdown(item)).join("\n");
  }
  wordCount(this) { return this.items.reduce((count, item) => count + Block.dispatch.wordCount(item), 0) }
`;
const Table = defclass`
  extends Block;
  rows = [];
  toHtml(this) {
    const row = (cells, index) => "<tr>" + cells.map((cell) => (index ? "<td>" : "<th>") + cell).join("");
    return "<table><caption>" + this.escaped() + "</caption>" + this.rows.map(row).join("") + "</table>";
  }
  toMarkdown(this) {
    const widths = this.rows[0].map((_, column) => Math.max(...this.rows.map((cells) => cells[column].length)));
    const lines = this.rows.map((cells) => "| " + cells.map((cell, column) => cell.padEnd(widths[column])).join(" | ") + " |");
    return lines.toSpliced(1, 0, lines[0].replace(/[^|]/g, "-")).join("\n");
  }
`;

const Offer = defclass`
  code = "";
  minimum = 0;
  expires;
  subtotal(this, basket) { return basket.lines.reduce((sum, line) => sum + line.price * line.quantity, 0) }
  applies(this, basket) { return this.subtotal(basket) >= this.minimum && (!this.expires || basket.date < this.expires) }
  saving(this) { return 0 }
  label(this) { return "Offer " + this.code.toUpperCase() }
  receipt(this, basket) {
    if (!this.applies(basket)) return this.label() + " does not apply to this basket";
    const money = new Intl.NumberFormat("en", { style: "currency", currency: basket.currency });
    return this.label().padEnd(32, ".") + money.format(-Math.round(this.saving(basket)) / 100);
  }
`;
const Percentage = defclass`
  extends Offer;
  percent = 10;
  cap = Infinity;
  saving(this, basket) { return Math.min(this.cap, (this.subtotal(basket) * this.percent) / 100) }
  label(this) { return this.percent + "% off your order" }
`;
const Loyalty = defclass`
  extends Percentage;
  percent = 5;
  ordersNeeded = 3;
  applies(this, basket) { return super.applies(basket) && (basket.customer?.orders ?? 0) >= this.ordersNeeded }
  label(this) { return "Thank you: " + super.label() }
`;
const MultiBuy = defclass`
  extends Offer;
  product = "";
  buy = 3;
  pay = 2;
  saving(this, basket) {
    const line = basket.lines.find(({ product }) => product === this.product);
    return line ? Math.floor(line.quantity / this.buy) * (this.buy - this.pay) * line.price : 0;
  }
  label(this) { return this.buy + " for " + this.pay + " on " + this.product }
`;
const FreeDelivery = defclass`
  extends Offer;
  minimum = 5000;
  countries = ["GB", "IE"];
  applies(this, basket) { return this.countries.includes(basket.country) && super.applies(basket) }
  saving(this, basket) { return basket.express ? basket.delivery / 2 : basket.delivery }
  label(this) { return "Free standard delivery" }
`;
const Tiered = defclass`
  extends Offer;
  tiers = [];
  saving(this, basket) {
    const spent = this.subtotal(basket);
    return this.tiers.findLast((tier) => spent >= tier.from)?.amount ?? 0;
  }
  label(this) { return "Spend more, save up to " + Math.max(0, ...this.tiers.map((tier) => tier.amount)) / 100 }
`;

const Input = defclass`
  name = "";
  caption = "";
  required = false;
  parse(this, raw) { return raw.trim() }
  problem(this) { return null }
  attributes(this) { return { name: this.name, id: "field-" + this.name, "aria-required": this.required } }
  validate(this, form) {
    const raw = form[this.name] ?? "";
    if (raw === "") return this.required ? { error: this.caption + " is required" } : { value: null };
    const value = this.parse(raw), problem = this.problem(value, form);
    return problem ? { error: this.caption + " " + problem } : { value };
  }
`;
const TextInput = defclass`
  extends Input;
  maxLength = 200;
  problem(this, text) { return [...text].length > this.maxLength ? "must be at most " + this.maxLength + " characters" : null }
  attributes(this) { return { ...super.attributes(), type: "text", maxlength: this.maxLength } }
`;
const EmailInput = defclass`
  extends TextInput;
  maxLength = 254;
  parse(this, raw) { return super.parse(raw).replace(/@.*/, (domain) => domain.toLowerCase()) }
  problem(this, text) { return /^[^\s@]+@[^\s@]+\.\w{2,}$/.test(text) ? super.problem(text) : "is not an email address" }
  attributes(this) { return { ...super.attributes(), type: "email", autocomplete: "email", spellcheck: false } }
`;
const NumberInput = defclass`
  extends Input;
  min = 0;
  max = 100;
  step = 1;
  parse(this, raw) { return Number(raw.replaceAll(",", "")) }
  problem(this, number) {
    if (Number.isNaN(number)) return "must be a number";
    if (number < this.min || number > this.max) return "must be between " + this.min + " and " + this.max;
    return (number - this.min) % this.step ? "must go in steps of " + this.step : null;
  }
  attributes(this) { return { ...super.attributes(), inputmode: "decimal", min: this.min, max: this.max } }
`;
const DateInput = defclass`
  extends Input;
  after;
  weekdaysOnly = false;
  parse(this, raw) { return new Date(raw + "T00:00:00Z") }
  problem(this, date, form) {
    if (isNaN(date)) return "must be a date such as 2030-01-31";
    if (this.weekdaysOnly && date.getUTCDay() % 6 === 0) return "must be a weekday";
    return this.after && date <= this.parse(form[this.after]) ? "must come after " + this.after : null;
  }
  attributes(this) { return { ...super.attributes(), type: "date" } }
`;
const ChoiceInput = defclass`
  extends Input;
  options = [];
  multiple = false;
  parse(this, raw) { return raw.split(",").map(decodeURIComponent) }
  problem(this, chosen) {
    if (chosen.length > 1 && !this.multiple) return "allows only one choice";
    const unknown = chosen.filter((choice) => !this.options.includes(choice));
    return unknown.length ? "cannot be " + new Intl.ListFormat("en").format(unknown) : null;
  }
`;

const shapes = [
  Circle.new({ radius: 2 }),
  RoundedRectangle.new({ width: 20, height: 10 }),
  Rectangle.new({ fill: "gold" }),
  Polygon.new({
    points: [
      [0, 0],
      [4, 0],
      [0, 3],
    ],
  }),
  Picture.new({ url: "my cat.png" }),
];
for (const shape of shapes) {
  console.log(Shape.dispatch.toSvg(shape), Shape.dispatch.area(shape), Shape.dispatch.contains(shape, 1, 1));
}

const terms = [Reference.new({ column: 27 }), Literal.new({ constant: 2 })];
const product = Operation.new({ operator: "*", operands: terms });
const average = Aggregate.new({ operator: "AVERAGE", operands: terms });
const formula = Conditional.new({ operands: [product, average] });
console.log(Formula.dispatch.print(formula), Formula.dispatch.references(formula));
console.log(Formula.dispatch.evaluate(formula, { AB1: 5 }));

const paragraph = Block.new({ text: "Plain **data**" });
const blocks = [
  Heading.new({ text: "Release notes" }),
  Listing.new({ text: "a < b" }),
  Quotation.new({ text: "Less is more" }),
  Bullets.new({ items: [paragraph] }),
  Table.new({ rows: [["size"], ["1"]] }),
];
for (const block of blocks) {
  console.log(
    Block.dispatch.toHtml(block),
    Block.dispatch.toMarkdown(block),
    Block.dispatch.wordCount(block),
  );
}

const basket = {
  lines: [{ product: "tea", price: 900, quantity: 7 }],
  currency: "GBP",
  country: "GB",
  delivery: 399,
};
const tiers = [{ from: 4000, amount: 500 }];
const offers = [
  Percentage.new({ percent: 15 }),
  Loyalty.new({ code: "again" }),
  MultiBuy.new({ product: "tea" }),
  FreeDelivery.new({ code: "post" }),
  Tiered.new({ tiers }),
];
for (const offer of offers) console.log(Offer.dispatch.receipt(offer, basket));

const form = { email: "a@B.org", guests: "2.5", arrival: "2030-01-05", room: "attic" };
const inputs = [
  TextInput.new({ name: "name", caption: "Name", required: true }),
  EmailInput.new({ name: "email", caption: "Email" }),
  NumberInput.new({ name: "guests", caption: "Guests" }),
  DateInput.new({ name: "arrival", caption: "Arrival", weekdaysOnly: true }),
  ChoiceInput.new({ name: "room", caption: "Room", options: ["single", "double"] }),
];
for (const input of inputs)
  console.log(Input.dispatch.attributes(input), Input.dispatch.validate(input, form));
