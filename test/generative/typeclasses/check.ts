import { Modules } from "../modules.ts";
import { assertAgree } from "../outcome.ts";
import { resolve, type World } from "./model.ts";
import { printTypeClasses } from "./print.ts";
import type { TypeClassProgram } from "./programs.ts";
import { typesOf, valuesOf } from "./subjects.ts";

type Instance = Record<string, (...values: unknown[]) => string>;
type Exposed = Record<"Base" | "Upper" | "Pair", Instance> & {
  Native: unknown;
  NativeChild: unknown;
  summons: (() => Instance)[];
};

/** The first values are the ones that the instances of `Pair` tell apart. */
const PAIR_VALUES = 7;

/** Calls between the instances too, so that an answer that is remembered for too long shows. */
export function checkTypeClasses(program: TypeClassProgram): "ran" | "refused" {
  const { chains, structural, files } = program;
  let exposed: Exposed;
  const modules = new Modules({
    expose: (definitions: Exposed) => (exposed = definitions),
    checkpoint: (index: number) => {
      if ((chains.length - 1 - index) % 5 !== 0 || chains[index].mistake) return;
      probe(program, { structural, chains: chains.slice(0, index + 1) }, exposed, chains[index].file);
    },
  });
  for (const [file, source] of printTypeClasses(program).entries()) {
    const mistake = chains.find((chain) => chain.file === file && chain.mistake)?.mistake;
    if (mistake) {
      modules.refuse(source, files[file].engine, [mistake]);
      return "refused";
    }
    modules.load(source, files[file].engine);
  }
  return "ran";
}

function probe(program: TypeClassProgram, world: World, exposed: Exposed, file: number): void {
  const { Base, Upper, Pair, Native, NativeChild, summons } = exposed;
  const subjects = valuesOf(program, file);
  const make = new Function("Native", "NativeChild", `return [${subjects.map(({ text }) => text)}]`);
  const values: unknown[] = make(Native, NativeChild);
  const when = `after ${world.chains.length} instances`;
  subjects.forEach((subject, index) => {
    const [value, label] = [values[index], `(${subject.text}) ${when}`];
    const upper = () => resolve(world, "Upper", [subject]);
    assertAgree(
      `Base.base${label}`,
      () => resolve(world, "Base", [subject]),
      () => Base.base(value),
    );
    assertAgree(`Upper.upper${label}`, upper, () => Upper.upper(value));
    assertAgree(
      `Upper.second${label}`,
      () => `!${upper()}`,
      () => Upper.second("!", value),
    );
  });
  for (const [left, first] of subjects.slice(0, PAIR_VALUES).entries()) {
    for (const [right, second] of subjects.slice(0, PAIR_VALUES).entries()) {
      assertAgree(
        `Pair.pair(${first.text}, ${second.text}) ${when}`,
        () => resolve(world, "Pair", [first, second]),
        () => Pair.pair(values[left], values[right]),
      );
    }
  }
  typesOf(program).forEach((type, index) => {
    const label = `summon(Upper)\`${type.text}\` ${when}`;
    assertAgree(
      label,
      () => resolve(world, "Upper", [type]),
      () => summons[index]().upper(),
    );
  });
}
