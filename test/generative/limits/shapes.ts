const IMPORT = 'import { defclass, deftypeclass, definst, summon, infix } from "classy.macro";\n';
const SHOW = 'export const Show = deftypeclass`@operator("+") abstract show(a: T, b: T): T;`;\n';

/** A module that grows with `size`. */
export type Shape = (size: number) => string;

const times = (size: number, item: (index: number) => string, separator = "\n") =>
  Array.from({ length: size }, (_, index) => item(index)).join(separator);

/** Repeats what stands on both sides of the core. */
const nest =
  (around: (text: string) => string, open: string, core: string, close = ""): Shape =>
  (size) =>
    IMPORT + around(open.repeat(size) + core + close.repeat(size));

const list =
  (around: (text: string) => string, item: (index: number) => string, separator?: string): Shape =>
  (size) =>
    IMPORT + around(times(size, item, separator));

const inModule = (text: string) => text;
const inClass = (text: string) => `export const A = defclass\`${text}\`;`;
const inMethod = (text: string) => inClass(`m(this) { ${text} }`);
const inDefault = (text: string) => inClass(`x = ${text};`);
const inType = (text: string) => inClass(`x: ${text} | null;`);
const inInstance = (text: string) => `${SHOW}definst(Show)\`${text}; show() {}\`;`;
const inFor = (text: string) => inInstance(`for ${text}`);
const inInfix = (text: string) => `${SHOW}export const x = infix(Show)\`${text}\`;`;

const withRoot = (text: string) => `export const C0 = defclass\`a = 1; m(this) {}\`;\n${text}`;
const withSuperclass = (text: string) => `const C0 = deftypeclass\`abstract a(a: T): T\`;\n${text}`;
const heirBy = (macro: string) => (index: number) =>
  `export const C${index + 1} = ${macro}\`extends C${index}; m${index}(a) {}\`;`;
const diamondBy = (macro: string) => (index: number) =>
  `const L${index} = ${macro}\`extends C${index}\`, R${index} = ${macro}\`extends C${index}\`;
  export const C${index + 1} = ${macro}\`extends L${index}, R${index}\`;`;

/** The last of a line is needed first. */
const furtherDown =
  (macro: string, root: (text: string) => string): Shape =>
  (size) =>
    `${IMPORT}export const early = () => ${macro}("Early")\`extends C${size}\`;\n${root(times(size, heirBy(macro)))}`;

/** Ways to make a tree deep. Each must meet a limit. */
export const DEEP: Record<string, Shape> = {
  parentheses: nest(inDefault, "(", "1", ")"),
  arrays: nest(inDefault, "[", "1", "]"),
  objects: nest(inDefault, "{a:", "1", "}"),
  calls: nest(inMethod, "this.m(", "1", ")"),
  blocks: nest(inMethod, "{", "", "}"),
  functions: nest(inDefault, "function(){return ", "1", "}"),
  classes: nest(inDefault, "class{a=", "1", "}"),
  "class heritage": nest(inDefault, "class\nextends ", "A", "{}"),
  patterns: nest((text) => inMethod(`const ${text} = a`), "[", "b", "]"),
  "template literals": nest(inDefault, "\\`\\${", "1", "}\\`"),
  "tagged templates": nest(inDefault, "", "a", "\\`\\`"),
  "tagged templates with holes": nest(inDefault, "", "a", "\\`\\${b}\\`"),
  "prefix operators": nest(inDefault, "!", "a"),
  "prefix words": nest(inDefault, "typeof\n", "a"),
  new: nest(inDefault, "new ", "B"),
  sums: nest(inDefault, "", "a", "+a"),
  "sums of objects": nest(inDefault, "", "a", "+{}\n"),
  powers: nest(inDefault, "a**", "a"),
  divisions: nest(inDefault, "", "a", "++/a"),
  assignments: nest(inDefault, "a=", "1"),
  conditionals: nest(inDefault, "a?b:", "c"),
  "property chains": nest(inDefault, "", "a", "\n.b"),
  "optional chains": nest(inDefault, "", "a", "?.b"),
  "call chains": nest(inDefault, "", "a", "()"),
  "generic call chains": nest(inDefault, "", "a", "<b,c>()"),
  arrows: nest(inDefault, "a=>", "1"),
  "async arrows": nest(inDefault, "async(a)=>\n", "1"),
  "arrows in defaults": nest(inDefault, "(a=", "1", ")=>1"),
  "async arrows in defaults": nest(inDefault, "async(a=", "1", ")=>1"),
  "assignments in parentheses": nest(inDefault, "(a=", "1", ")"),
  "generic arrows": nest(inDefault, "<T,>(a)=>", "1"),
  "conditionals like arrows": nest(inDefault, "a?(b):c=>", "1"),
  "conditionals in parentheses": nest(inDefault, "a?(", "1", "):b"),
  "else if": nest(inMethod, "if(a){}else ", ";"),
  "else if with semicolons": nest(inMethod, "if(a)b,c;else ", ";"),
  "if on lines": nest(inMethod, "if(a)\n", ";"),
  loops: nest(inMethod, "for(;;)\n", ";"),
  "do while": nest(inMethod, "do\n", ";", "while(a);"),
  labels: (size) => IMPORT + inMethod(`${times(size, (index) => `l${index}:`)};`),
  casts: nest(inDefault, "", "a", " as T"),
  "angle casts": nest(inDefault, "<T>", "a"),
  "angle casts in parentheses": nest(inDefault, "<T>(", "a", ")"),
  comparisons: nest(inDefault, "a<", "a"),
  "comparisons in parentheses": nest(inDefault, "a<(", "a", ")"),
  "non-null marks": nest(inDefault, "", "a", "!"),
  "brackets after a regular expression": nest((text) => inMethod(`if(a)/'/.b=${text}`), "[", "1", "]"),
  "brackets after a division": nest((text) => inDefault(`a!/${text}`), "[", "1", "]"),
  "comparisons in a list": nest((text) => inDefault(`[${text}]`), "a < b,", "c"),
  generics: nest(inType, "Array<", "T", ">"),
  "generics with commas": nest(inType, "Map<K,", "T", ">"),
  "array types": nest(inType, "", "T", "[]"),
  "function types": nest(inType, "()=>", "T"),
  "parenthesised types": nest(inType, "(", "T", ")"),
  "conditional types": nest(inType, "A extends B?C:", "T"),
  "type operators": nest(inType, "keyof ", "T"),
  "dotted types": nest(inType, "a.", "T"),
  "dotted parents": nest((text) => inClass(`extends ${text}`), "a.", "B"),
  "generics in for": nest(inFor, "Array<", "number", ">"),
  "generics with commas in for": nest(inFor, "Map<string,", "number", ">"),
  "array types in for": nest(inFor, "", "number", "[]"),
  "tuples in for": nest(inFor, "[", "number", "]"),
  "generics in summon": nest((text) => `${SHOW}summon(Show)\`${text}\`;`, "Map<string,", "number", ">"),
  "infix operators": nest(inInfix, "${1} + ", "${1}"),
  "infix parentheses": nest(inInfix, "(", "${1} + ${1}", ")"),
  heirs: list(withRoot, heirBy("defclass")),
  diamonds: list(withRoot, diamondBy("defclass")),
  "parents further down": furtherDown("defclass", withRoot),
  superclasses: list(withSuperclass, heirBy("deftypeclass")),
  "diamonds of superclasses": list(withSuperclass, diamondBy("deftypeclass")),
  "superclasses further down": furtherDown("deftypeclass", withSuperclass),
};

/** Ways to make a module large. Each must compile at the size given. */
export const LARGE: Record<string, [Shape, number]> = {
  fields: [list(inClass, (index) => `f${index} = [${index}]`), 1000],
  methods: [list(inClass, (index) => `m${index}(this) { return this.m0() }`), 1000],
  statements: [list(inMethod, () => "  this.m(a as T)"), 2000],
  "statements that begin with a block": [list(inMethod, () => "if (a) { b }"), 2000],
  "switch cases": [
    list(
      (text) => inMethod(`switch (a) {${text}}`),
      (index) => `case ${index}:`,
    ),
    1000,
  ],
  "pieces of a template literal": [
    list(
      (text) => inDefault(`\\\`${text}\\\``),
      () => "\\${a}",
    ),
    1000,
  ],
  holes: [
    list(
      (text) => inDefault(`[${text}]`),
      () => "${a.b}",
      ",",
    ),
    2000,
  ],
  "holes in types": [list(inClass, (index) => `f${index}: \${Date}`), 1000],
  comments: [list(inClass, () => "// ("), 100_000],
  siblings: [list(withRoot, (index) => `export const D${index} = defclass\`extends C0; m(this) {}\`;`), 1000],
  "one name in many scopes": [list(inModule, () => "{ const A = defclass`m(this) {}`; f(A) }"), 1000],
  "a union": [list(inFor, (index) => `${index}`, "|"), 200],
  instances: [
    list(
      (text) => SHOW + text,
      (index) => `definst(Show)\`for ${index}; show() {}\`;`,
    ),
    1000,
  ],
  summons: [
    list(
      (text) => SHOW + text,
      (index) => `summon(Show)\`${index}\`;`,
    ),
    1000,
  ],
  "links of a chain": [
    list(
      (text) => `${SHOW}definst(Show)${text};`,
      (index) => `\`for ${index}; show() {}\``,
      ".else",
    ),
    100,
  ],
  laws: [
    list(
      (text) => `deftypeclass("A")\`${text}\`;`,
      (index) => `@law l${index}(a) {}`,
    ),
    1000,
  ],
  "a long sum outside the templates": [nest((text) => `${inClass("")}\nf(${text});`, "", "a", "+a"), 1000],
  "else if outside the templates": [nest((text) => `${inClass("")}\n${text}`, "if(a){}else ", ";"), 500],
  "holes in holes": [nest(inModule, 'defclass("A")`x = ${', "1", "}`"), 20],
};
