import fc from "fast-check";
import { type FilePlan, filePlan, printedAs, rarely } from "../modules.ts";
import type { Mistake } from "../outcome.ts";
import type { Branch } from "./model.ts";
import { printTypeClasses } from "./print.ts";

export interface Chain {
  typeClass: string;
  branches: Branch[];
  file: number;
  isOrphan: boolean;
  mistake?: Mistake;
}

/** The first file holds the type classes `Base`, `Upper` and `Pair`, two predicates and two native classes. */
export interface TypeClassProgram {
  classes: { name: string; parents: string[]; file: number }[];
  chains: Chain[];
  structural: string[];
  files: FilePlan[];
}

const CLASSES = ["K0", "K1", "K2", "K3", "K4"];
const PRIMITIVES = ["2", '"a"', "true", "number", "string", "boolean", "bigint", "null"];
const OTHERS = ["${isEven}", "${isPositive}", "Native", "NativeChild", "unknown"];
const TYPES = [...PRIMITIVES, ...OTHERS, ...CLASSES, "Array<T>", "Array<T>", "T"];
// Fewer, so that two instances often fit one call.
const PAIR_TYPES = ["2", "number", "${isEven}", "unknown", "unknown", "K0", "K1", "K2"];

const branch = fc.record({
  type: fc.constantFrom(...TYPES),
  pair: fc.tuple(fc.constantFrom(...PAIR_TYPES), fc.constantFrom(...PAIR_TYPES)),
  where: fc.constantFrom(undefined, "Base", "itself"),
});

const draft = fc.record({
  typeClass: fc.constantFrom("Base", "Upper", "Pair"),
  branches: fc.oneof(
    { arbitrary: fc.tuple(branch), weight: 3 },
    { arbitrary: fc.array(branch, { minLength: 2, maxLength: 3 }), weight: 1 },
  ),
  opensFile: rarely(12),
  keepsMistakes: rarely(15),
});

type Draft = typeof draft extends fc.Arbitrary<infer Value> ? Value : never;

export const typeClassPrograms: fc.Arbitrary<TypeClassProgram> = fc
  .record({
    parents: fc.tuple(...CLASSES.map(() => fc.uniqueArray(fc.nat(3), { maxLength: 3 }))),
    classesInFirstFile: fc.integer({ min: 3, max: CLASSES.length }),
    drafts: fc.array(draft, { minLength: 1, maxLength: 20, size: "max" }),
    structural: fc.subarray(["Base", "Upper"]),
    files: fc.array(filePlan, { minLength: 3, maxLength: 3 }),
  })
  .map(({ parents, classesInFirstFile, drafts, structural, files }) => {
    const classes = CLASSES.map((name, index) => ({
      name,
      parents: parents[index].filter((parent) => parent < index).map((parent) => CLASSES[parent]),
      file: index < classesInFirstFile ? 0 : 1,
    }));
    const program: TypeClassProgram = { classes, chains: [], structural, files };
    for (const next of drafts) if (!program.chains.at(-1)?.mistake) addChain(program, next);
    program.files = files.slice(0, (program.chains.at(-1)?.file ?? 0) + 1);
    program.classes = classes.filter(({ file }) => file < program.files.length);
    return printedAs(program, () => printTypeClasses(program));
  });

/** `for T` and `for unknown` are one type. */
const keyOf = ({ types }: Branch) => types.join().replace(/^T$/, "unknown");

function addChain({ chains, classes, files }: TypeClassProgram, next: Draft): void {
  const { typeClass, keepsMistakes } = next;
  const file = Math.min((chains.at(-1)?.file ?? 0) + Number(next.opensFile), files.length - 1);
  const fileOf = (type: string) => classes.find(({ name }) => name === type)?.file ?? 0;
  const drafted = next.branches
    .map((one, index) => ({ label: `i${chains.length}.${index}`, ...headOf(typeClass, one) }))
    .filter(({ types }) => types.every((type) => fileOf(type) <= file));
  const rivalOf = (one: Branch) =>
    chains.find((chain) => chain.typeClass === typeClass && chain.branches.map(keyOf).includes(keyOf(one)));
  const rival = drafted.length === 1 && !drafted[0].where ? rivalOf(drafted[0]) : undefined;
  const isDuplicate = keepsMistakes && rival?.branches.length === 1 && !rival.branches[0].where;
  const branches = isDuplicate ? drafted : drafted.filter((one) => !rivalOf(one));
  if (branches.length === 0) return;
  const isOrphan = file > 0 && branches.some(({ types }) => !types.some((type) => fileOf(type) === file));
  const chain: Chain = { typeClass, branches, file, isOrphan };
  if (isDuplicate) {
    const isVisible = rival.file === file;
    const names = isVisible ? [] : [`file${rival.file}`, `file${file}`];
    chain.mistake = { code: "instance-duplicate", words: [typeClass, ...names], isVisible };
  } else if (keepsMistakes && isOrphan) {
    Object.assign(chain, {
      isOrphan: false,
      mistake: { code: "orphan", words: [typeClass], isVisible: true },
    });
  }
  chains.push(chain);
}

/** A prerequisite is on a smaller type or a lower type class, so every search ends. */
function headOf(typeClass: string, { type, pair, where }: Draft["branches"][number]): Omit<Branch, "label"> {
  if (typeClass === "Pair") return { types: pair };
  if (type === "Array<T>") return { types: [type], where: where === "itself" ? typeClass : where };
  if (type !== "T") return { types: [type] };
  return typeClass === "Upper" ? { types: [type], where: "Base" } : { types: ["unknown"] };
}
