import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { inspect } from "node:util";
import fc from "fast-check";
import { compile, ENGINES, ROOT } from "../../support/engines.ts";
import { annotations, DECLARATIONS, PointAt } from "../stored/types.ts";
import { mutated, rebuild } from "../stored/values.ts";

/** Makes a test of a JSON Schema. */
export type SchemaCompiler = (schema: object) => (data: unknown) => boolean;

const maybe = (...choices: unknown[]) => fc.constantFrom(undefined, ...choices);

const asNumber = {
  decode: (data) => (typeof data === "number" ? String(data) : assert.fail("no number")),
  encode: Number,
  jsonSchema: { type: "number" },
};

const settings = fc.record({
  options: fc.record({
    tagKey: maybe("kind"),
    unknownKeys: maybe("refuse"),
    names: maybe("snake_case", "PascalCase"),
    tags: maybe("needed"),
    empty: maybe("omit"),
    zone: maybe("+02:00"),
    numbers: maybe("finite"),
  }),
  family: fc.record({
    tagKey: maybe("op"),
    names: maybe({ firstOne: "+1" }),
    omit: maybe(["pinCode"]),
    rest: maybe("moreKeys"),
    extra: maybe({ url: () => "/" }),
    fields: maybe({ pinCode: asNumber }),
  }),
  tag: maybe(1, "child", true),
});

const LEAVES = [null, true, 7, "", "x", "7", "NaN", "2030-01-02", "2030-01-02 03:04", "2030-02-30", [], {}];

/** A schema cannot count from the end of a tuple, and does not list the marks and tags that any data may hold. */
const UNSAYABLE = /\[\.\.\.|__type__|classyType|(object|unknown).*"__struct__":[^{]*"x"/;

const throughText = (data: unknown): unknown => JSON.parse(JSON.stringify(data));

function load(seed: number, texts: string[][]) {
  const classes = texts.map(
    ([first, second], index) => `
    const A${index} = defclass("A${seed}_${index}")\`
      deriving \${Json}; firstOne: ${first} = null!; nextOne?: ${second}; pinCode = ""; moreKeys: Record<string, Date> = {};\`;
    const B${index} = defclass("B${seed}_${index}")\`extends A${index}; isLate = true;\`;
    subjects.push({ classes: [A${index}, B${index}], instance: summon(Json)\`Array<A${index} | number>\` });`,
  );
  const source = `
    import { defclass, summon } from "classy.macro";
    import { Json } from "classy.macro/prelude";
    export { codec, compiled, wire } from "classy.macro/prelude";
    ${DECLARATIONS}
    export const Point = defclass("Dot${seed}")\`deriving \${Json}; x = 0;\`;
    export const subjects = [];
    ${classes.join("\n")}`;
  const code = compile(ENGINES[seed % ENGINES.length], source, {
    filename: `wire${seed}.ts`,
    format: "commonjs",
  });
  const exports = {};
  new Function("exports", "require", code)(exports, createRequire(`${ROOT}/package.json`));
  return exports;
}

/**
 * For any class and options, what `encode` writes decodes to the same value, but for what is omitted, and `compiled`
 * answers as the codec does. With `compileSchema`, the data fits the JSON Schemas, which take what `validate` takes.
 */
export function checkWireOptions(
  seed: number,
  count: number,
  compileSchema?: SchemaCompiler,
): Record<string, number> {
  const samples = fc.sample(fc.tuple(annotations, annotations, settings), { seed, numRuns: count });
  const { subjects, Point, codec, compiled, wire } = load(
    seed,
    samples.map(([a, b]) => [a.text, b.text]),
  );
  const tally = { written: 0, taken: 0, refused: 0 };

  samples.forEach(([first, second, { options, family, tag }], index) => {
    const { classes, instance } = subjects[index];
    const plain = codec(instance, {
      ...options,
      classes: [wire(classes[0], family), wire(classes[1], { tag })],
    });
    const quick = compiled(plain);
    const { validate, jsonSchema } = plain["~standard"];
    const [isInput, isOutput] = ["input", "output"].map((side) =>
      compileSchema?.(jsonSchema[side]({ target: "draft-2020-12" })),
    );
    const values = fc.tuple(
      first.values,
      fc.option(second.values),
      fc.nat(1),
      fc.array(fc.nat(999), { minLength: 6, maxLength: 6 }),
    );

    for (const [one, next, which, choices] of fc.sample(values, { seed: seed + index, numRuns: 4 })) {
      const [firstOne, nextOne] = [one, next].map((field) =>
        rebuild(field, (part) => (part instanceof PointAt ? Point.new({ x: part.x }) : part)),
      );
      const value = {
        ...classes[which].new({ pinCode: "1", moreKeys: { seen: new Date(0) } }),
        firstOne,
        nextOne,
      };
      let data: unknown;
      try {
        const shown = inspect(value, { depth: null });
        if (options.numbers && /Infinity/.test(shown)) {
          assert.throws(() => plain.encode([value]), { name: "JsonError" });
          continue;
        }
        // This is the key that no object type lists.
        if (options.unknownKeys && /\bz:/.test(shown)) continue;
        const written = (data = throughText(plain.encode([value])));
        const [read] = plain.decode(written);
        const kept = { ...value, ...(family.omit && { pinCode: "" }) };
        // What was `undefined` may come back missing, or as `null`.
        if (!options.empty || !/undefined/.test(shown)) assert.deepEqual(read, kept);
        assert.deepEqual(throughText(plain.encode([read])), throughText(plain.encode([kept])));
        assert(isOutput?.(written) ?? true, "the output schema refuses it");
        assert(isInput?.(written) ?? true, "the input schema refuses it");
        tally.written++;
        for (const choice of choices) {
          data = throughText(mutated(written, choice, LEAVES[choice % LEAVES.length]));
          const result = validate(data);
          assert.deepEqual(quick["~standard"].validate(data), result);
          tally[result.issues ? "refused" : "taken"]++;
          const text = JSON.stringify([first.text, second.text, data]);
          if (isInput && !UNSAYABLE.test(text))
            assert.equal(
              isInput(data),
              !result.issues,
              `the input schema and validate disagree: ${inspect(result.issues)}`,
            );
        }
      } catch (error) {
        const story = inspect(
          { seed, types: [first.text, second.text], options, family, tag, value },
          { depth: null, breakLength: 200 },
        );
        throw new Error(`${story}\n${JSON.stringify(data)}\n${error}`, { cause: error });
      }
    }
  });
  return tally;
}
