import assert from "node:assert/strict";
import fc from "fast-check";
import { Modules } from "../modules.ts";
import { type OrderProgram, printOrder } from "./programs.ts";

type World = () => { instances: (() => void)[]; questions: Record<string, () => string>[] };

function answerOf(ask: () => string): string {
  try {
    return ask();
  } catch (error) {
    if (error instanceof TypeError && /\bno \w+ for|is not a case/.test(error.message)) return "no instance";
    throw error;
  }
}

/** An answer depends only on the type and the instances that are loaded: not on their order, nor on other questions. */
export function checkOrder(program: OrderProgram): "some answered" | "none answered" {
  const source = { filename: "main.ts", text: printOrder(program) };
  const world = new Modules({}).load(source, "swc").world as World;
  const asked = world().questions.flatMap((forms, index) =>
    Object.keys(forms).map((form) => [index, form] as const),
  );

  const alone = new Map(
    asked.map(([index, form]) => {
      const { instances, questions } = world();
      for (const declare of instances) declare();
      return [`${index} ${form}`, answerOf(questions[index][form])];
    }),
  );
  program.questions.forEach((_, index) =>
    assert.equal(
      alone.get(`${index} alias`),
      alone.get(`${index} field`),
      `question ${index}, through an alias`,
    ),
  );

  const shuffled = <Item>(items: Item[]): Item[] =>
    fc.sample(fc.shuffledSubarray(items, { minLength: items.length }), {
      seed: program.shuffle,
      numRuns: 1,
    })[0];
  const { instances, questions } = world();
  const early = asked.map(
    ([index, form]) =>
      () =>
        answerOf(questions[index][form]),
  );
  for (const step of shuffled([...instances, ...early])) step();
  for (const [index, form] of shuffled(asked))
    assert.equal(
      answerOf(questions[index][form]),
      alone.get(`${index} ${form}`),
      `question ${index} (${form}), among the others`,
    );
  return [...alone.values()].some((answer) => answer !== "no instance") ? "some answered" : "none answered";
}
