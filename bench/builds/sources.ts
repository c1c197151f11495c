import { MACRO_IMPORT, range } from "../scratch.ts";

export type Style = "classy" | "native";

/** A class, in a form that can be written in either style. */
export interface Sketch {
  name: string;
  parent?: string;
  fields: [name: string, initial: string][];
  methods: [name: string, parameters: string[], body: string][];
}

function writeClass(style: Style, { name, parent, fields, methods }: Sketch): string {
  const receiver = style === "classy" ? ["this"] : [];
  const members = [
    ...fields.map(([field, initial]) => `${field} = ${initial};`),
    ...methods.map(
      ([method, parameters, body]) => `${method}(${[...receiver, ...parameters].join(", ")}) { ${body} }`,
    ),
  ];
  if (style === "classy") {
    return `const ${name} = defclass\`\n  ${[...(parent ? [`extends ${parent};`] : []), ...members].join("\n  ")}\n\`;\n`;
  }
  return `class ${name} ${parent ? `extends ${parent} ` : ""}{\n  ${members.join("\n  ")}\n}\n`;
}

export function writeModule(style: Style, sketches: Sketch[]): string {
  return (
    (style === "classy" ? MACRO_IMPORT : "") +
    sketches.map((sketch) => `export ${writeClass(style, sketch)}`).join("")
  );
}

const NOUNS =
  `account basket channel device event folder gateway invoice journal ledger message network order parcel
  queue report sensor ticket upload vehicle widget archive booking contract draft engine filter graph header
  index`.split(/\s+/);
const VERBS = "measure describe validate combine render estimate compare summarise select format".split(" ");

const BODIES: ((own: string, base: string, seed: number) => string)[] = [
  (own, base, seed) => `return this.${own}Count * input + this.${base}Count / ${seed + 2};`,
  (own, _, seed) => `return this.${own}Name + ": " + String(input).padStart(${seed % 9}, "0");`,
  (own, base) =>
    `if (input < this.${base}Count) throw new RangeError("too few for this ${own}"); return true;`,
  (own, _, seed) => `return this.${own}Items.filter((item) => item.weight > ${seed}).concat(input);`,
  (own, base) =>
    `let total = this.${base}Count; for (const item of this.${own}Items) total += item[input]; return total;`,
];

/**
 * Families of six: a root with three fields and three methods, of which one calls another, and five subclasses that
 * each add three fields, override two methods and add one.
 */
export function sketchApp(count: number, salt = ""): Sketch[] {
  const nounOf = (index: number): string =>
    NOUNS[index % NOUNS.length]! + (index >= NOUNS.length ? index : "") + salt;
  const nameOf = (index: number): string =>
    nounOf(index).replace(/^./, (initial) => initial.toUpperCase()) + "Model";
  return range(count).map((index) => {
    const root = index - (index % 6);
    const [own, base] = [nounOf(index), nounOf(root)];
    const verb = (offset: number): string => VERBS[(root / 2 + offset) % VERBS.length]!;
    const body = (offset: number): string => BODIES[(index + offset) % BODIES.length]!(own, base, index);
    const third: Sketch["methods"][number] =
      index === root
        ? [verb(2), ["input"], `return [this.${verb(0)}(input), input];`]
        : [`${own}Total`, ["input"], body(2)];
    return {
      name: nameOf(index),
      parent: index === root ? undefined : nameOf(index % 6 > 3 ? index - 3 : root),
      fields: [
        [`${own}Count`, String(index)],
        [`${own}Name`, `"${own}"`],
        [`${own}Items`, "[]"],
      ],
      methods: [[verb(0), ["input"], body(0)], [verb(1), ["input"], body(1)], third],
    };
  });
}
