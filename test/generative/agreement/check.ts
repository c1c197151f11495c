import assert from "node:assert/strict";
import { createRequire } from "node:module";
import fc from "fast-check";
import { compile, ENGINES, ROOT } from "../../support/engines.ts";
import { assertAgree } from "../outcome.ts";
import { printWorld } from "./print.ts";
import { type Program, programs } from "./programs.ts";
import { questionsFor } from "./questions.ts";
import { DECLARATIONS } from "./types.ts";
import { refusalsOf } from "./verdicts.ts";

/** How many programs share a file, and so one run of each compiler. */
const PROGRAMS_IN_A_FILE = 25;
/** In turn. The first is the quickest. */
const COMPILERS = ["typescript-7", "typescript", "typescript-5.9"];

const HEAD = [
  'import { defclass, definst, deftypeclass, summon } from "classy.macro";',
  'import { NotNullable, Nullable } from "classy.macro/prelude";',
  ...DECLARATIONS,
  "export const calls: (() => unknown)[] = [];",
];

/** A call by value, `summon` and `classy check` must each say what the model does. */
export function checkAgreement(seed: number, count: number): Record<string, number> {
  const all = fc.sample(programs, { seed, numRuns: count, unbiased: true });
  const tally = { answered: 0, thrown: 0, accepted: 0, refused: 0 };
  for (let file = 0; file * PROGRAMS_IN_A_FILE < count; file++)
    checkFile(all.slice(file * PROGRAMS_IN_A_FILE, (file + 1) * PROGRAMS_IN_A_FILE), file, tally);
  return tally;
}

function checkFile(batch: Program[], file: number, tally: Record<string, number>): void {
  const lines = [...HEAD];
  const questions = batch.flatMap((program, index) => {
    const world = printWorld(`Kind${index}`, program.world);
    lines.push(...world);
    const context = `With instances for ${program.world.instances.map(({ label }) => label).join("; ")}`;
    return questionsFor(`Kind${index}`, program).map((question) => ({
      ...question,
      label: `${context}${program.world.hasChain ? ", and the chain" : ""}:\n${question.text}`,
      line: lines.push(`calls.push(() => ${question.text});`) - 1,
    }));
  });
  const source = lines.join("\n");
  const exports = { calls: [] as (() => unknown)[] };
  const code = compile(ENGINES.at(-1 - (file % ENGINES.length))!, source, { format: "commonjs" });
  new Function("exports", "require", code)(exports, createRequire(`${ROOT}/package.json`));
  const refusals = refusalsOf(source, COMPILERS[file % COMPILERS.length]);

  questions.forEach(({ label, line, answer, isValid }, index) => {
    let outcome = "thrown";
    assertAgree(label, answer, () => {
      const result = exports.calls[index]();
      outcome = "answered";
      return label.endsWith("make()") ? describe(result) : result;
    });
    const refusal = refusals.get(line);
    refusals.delete(line);
    if (refusal) assert.match(refusal, /\[no-(instance|prerequisite)\]/, label);
    if (isValid !== undefined)
      assert(isValid === !refusal, `${label}\nclassy check ${refusal ? `says ${refusal}` : "accepts it"}`);
    tally[outcome]++;
    tally[refusal ? "refused" : "accepted"]++;
  });
  for (const [line, refusal] of refusals) assert.fail(`${lines[line]}\nclassy check says ${refusal}`);
}

/** A value as the model writes it. */
function describe(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(describe)}]`;
  const { __struct__: tag, value: item } = Object(value);
  return tag === "Box" ? `Box<${describe(item)}>` : (tag ?? JSON.stringify(value));
}
