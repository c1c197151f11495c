import { ancestry, type Subject } from "./model.ts";
import type { TypeClassProgram } from "./programs.ts";

const NATIVES = [
  { text: "Native", types: ["Native"] },
  { text: "NativeChild", types: ["NativeChild", "Native"] },
];

function classTypes({ classes }: TypeClassProgram, file: number): Subject[] {
  const parentsOf = (name: string) => classes.find((one) => one.name === name)!.parents;
  const loaded = classes.filter((one) => one.file <= file);
  return loaded.map(({ name }) => ({ text: name, types: ancestry(name, parentsOf) }));
}

/** The values to call with, once `file` has defined its classes. */
export function valuesOf(program: TypeClassProgram, file: number): Subject[] {
  const primitive = (text: string, type: string, ...predicates: string[]) =>
    ({ text, literal: text, types: [type], predicates }) as Subject;
  const plain = [
    primitive("2", "number", "${isEven}", "${isPositive}"),
    primitive("-4", "number", "${isEven}"),
    primitive("3", "number", "${isPositive}"),
    ...classTypes(program, file).map((type) => ({ ...type, text: `{ __struct__: "${type.text}" }` })),
    primitive("-1", "number"),
    primitive('"a"', "string"),
    primitive('"b"', "string"),
    primitive("true", "boolean"),
    primitive("false", "boolean"),
    primitive("1n", "bigint"),
    primitive("null", "null"),
    ...NATIVES.map((type) => ({ ...type, text: `new ${type.text}()` })),
    { text: "{}", types: [] },
    { text: `{ base: () => "own" }`, types: [], implements: "Base" },
    { text: `Object.assign(new Native(), { upper: () => "own" })`, types: ["Native"], implements: "Upper" },
  ];
  const arrayOf = (element: Subject) => ({ text: `[${element.text}]`, types: ["Array<T>"], element });
  return [...plain, ...plain.map(arrayOf), ...plain.slice(0, 5).map(arrayOf).map(arrayOf)];
}

/** The types to summon by, from the first file. */
export function typesOf(program: TypeClassProgram): Subject[] {
  const [number, string] = ["number", "string"].map((text) => ({ text, types: [text] }));
  const last = classTypes(program, 0).at(-1)!;
  const arrayOf = (element: Subject) => ({ text: `${element.text}[]`, types: ["Array<T>"], element });
  return [number, NATIVES[1], last, arrayOf(last), arrayOf(arrayOf(string))];
}
