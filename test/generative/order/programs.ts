import fc from "fast-check";
import { printedAs } from "../modules.ts";

/** Two type classes with some hooks, some instances for them, and questions that may be asked in any order. */
export interface OrderProgram {
  hooks: Record<string, string[]>;
  instances: [typeClass: string, head: string][];
  questions: [typeClass: string, subject: number][];
  /** Picks the order of the steps. */
  shuffle: number;
}

/** Each says that it ran, and asks for the instances of its parts. */
const HOOKS: Record<string, string> = {
  sum: '"sum(" + shape.caseOf(value).instance.NAME(value) + ")"',
  union: '"union(" + shape.caseOf(value).instance.NAME(value) + ")"',
  enumeration: '"entry"',
  tuple: '"tuple(" + value.map((item, at) => shape.instanceAt(at, value.length).NAME(item)) + ")"',
  object: '"object(" + shape.properties.map((each) => each.instance.NAME(value[each.name])) + ")"',
  schema: '"schema"',
  dynamic: '"dynamic"',
};

const HEADS = [
  "number",
  "string",
  "7",
  "Money",
  "Coin",
  "${isMoney}",
  "Ring",
  "Tile",
  "[number, number]",
  "Array<T>",
  "Array<T>; where T: SELF",
  "Record<K, V>",
  '"a" | "b"; derived',
  "unknown",
];

/** A type, a value of it, and whether `summon` has been able to name it in every release. */
const SUBJECTS: [type: string, value: string, isPlain: boolean][] = [
  ["number", "7", true],
  ["Money", "new Coin()", true],
  ["Money | null", "new Money()", true],
  ["Money[]", "[new Coin()]", true],
  ["[number, string]", '[1, "a"]', true],
  ["[number, number]", "[1, 2]", true],
  ["[number, Money][]", "[[1, new Coin()]]", true],
  ["[number, ...string[]]", '[1, "a"]', false],
  ['"a" | "b"', '"a"', true],
  ["number | string", '"a"', true],
  ["Figure", "Ring.new()", true],
  ["Figure[]", "[Ring.new(), Tile.new()]", true],
  ["{ at: [number, string] }", '{ at: [1, "a"] }', false],
  ["Nested", "[1, [2]]", false],
  ["${schema}", "1", false],
];

const typeClasses = fc.constantFrom("Words", "Log");
const hooks = fc.subarray(Object.keys(HOOKS));

export const orderPrograms: fc.Arbitrary<OrderProgram> = fc
  .record({
    hooks: fc.record({ Words: hooks, Log: hooks }),
    instances: fc.uniqueArray(
      fc.oneof(
        { arbitrary: fc.tuple(typeClasses, fc.constantFrom(...HEADS)), weight: 8 },
        { arbitrary: fc.constant<[string, string]>(["Log", "T; where T: Words"]), weight: 1 },
      ),
      { minLength: 4, maxLength: 16, size: "max", selector: ([name, head]) => name + head.split(";")[0] },
    ),
    questions: fc.array(fc.tuple(typeClasses, fc.nat(SUBJECTS.length - 1)), { minLength: 4, maxLength: 8 }),
    shuffle: fc.nat(),
  })
  .map((program) => {
    const canDerive = ([name, head]: string[]) =>
      !head.includes("derived") || program.hooks[name].includes("enumeration");
    const usable = { ...program, instances: program.instances.filter(canDerive) };
    return printedAs(usable, () => [{ filename: "main.ts", text: printOrder(usable) }]);
  });

/** `world` defines everything anew each time, and gives the steps that are left to run. */
export function printOrder({ hooks, instances, questions }: OrderProgram): string {
  const typeClass = (name: string) => {
    const method = name.toLowerCase();
    const hook = (kind: string, result: string) =>
      `@derive ${kind}(shape) { return { ${method}: (value) => ${result.replaceAll("NAME", method)} } }`;
    return `const ${name} = deftypeclass\`
      lawless;
      abstract ${method}(value: T): string;
      ${hook("product", "shape.fields[0].instance.NAME(value.field)")}
      ${hooks[name].map((kind) => hook(kind, HOOKS[kind])).join("\n")}
    \`;`;
  };
  const instance = ([name, head]: string[]) => {
    const inner = head.includes("where")
      ? head[0] === "T"
        ? " + T.words(value)"
        : ` + value.map(T.${name.toLowerCase()})`
      : "";
    const body = head.includes("derived")
      ? ""
      : `${name.toLowerCase()}(value) { return ${JSON.stringify(`${name} ${head.replace("$", "")}:`)}${inner} }`;
    return `() => { definst(${name})\`for ${head.replace("SELF", name)}; ${body}\` }`;
  };
  const question = ([name, subject]: [string, number], index: number) => {
    const [type, value, isPlain] = SUBJECTS[subject];
    const method = name.toLowerCase();
    const field = (tag: string, annotation: string) =>
      `() => { const ${tag} = defclass\`deriving ${name}; field: ${annotation};\`; return ${name}.${method}(${tag}.new({ field: ${value} })) }`;
    const hasAlias = !type.includes("$");
    return `(() => {
      ${hasAlias ? `type Alias = ${type};` : ""}
      return {
        field: ${field(`Direct${index}`, type)},
        alias: ${field(`Aliased${index}`, hasAlias ? "Alias" : type)},
        byValue: () => ${name}.${method}(${value}),
        ${isPlain ? `summoned: () => summon(${name})\`${type}\`.${method}(${value}),` : ""}
      };
    })()`;
  };
  return `
    import { defclass, definst, deftypeclass, summon } from "classy.macro";
    type Nested = number | Nested[];
    export function world() {
      class Money {}
      class Coin extends Money {}
      const isMoney = (value) => value instanceof Money;
      const schema = { "~standard": { validate: (value) => ({ value }) } };
      const Figure = defclass.sealed\`abstract;\`;
      const Ring = defclass\`extends Figure;\`;
      const Tile = defclass\`extends Figure;\`;
      ${typeClass("Words")}
      ${typeClass("Log")}
      return { instances: [${instances.map(instance)}], questions: [${questions.map(question)}] };
    }`;
}
