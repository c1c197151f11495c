import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { inspect, isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import type { Codec } from "../../../src/library/data/codec/codec.ts";
import { compile, ENGINES, ROOT } from "../../support/engines.ts";
import {
  annotationsWithOperators,
  DECLARATIONS,
  OPERATOR_DECLARATIONS,
  PointAt,
  replacements,
} from "./types.ts";
import { mutated, rebuild } from "./values.ts";
import { verdictsOf } from "./verdicts.ts";

/** Checks more about data that a codec wrote. */
export type DataCheck = (codec: Codec<unknown>, data: unknown) => void;

interface Subject {
  make(field: unknown): unknown;
  codecs: Codec<unknown>[];
}

const throughText = (data: unknown): unknown => JSON.parse(JSON.stringify(data));

/** The types whose values are not their own data. */
const ENCODED = /Date|Set|Map|bigint|7n|undefined|Point|\?|Partial|Tree|Held|Wrap|Shelf/;

/** A class with a field of the type, which is written in place or shared. */
function subjectOf(name: string, text: string, isShared: boolean): string {
  const type = isShared ? `\${deftype\`${text}\`}` : text;
  return `const ${name} = defclass\`deriving \${Json}; field: ${type} = null!;\`; add(${name});`;
}

function load(seed: number, texts: string[]): { point(x: number): unknown; subjects: Subject[] } {
  const source = `
    import { defclass, deftype, summon } from "classy.macro";
    import { codec, Json } from "classy.macro/prelude";
    ${DECLARATIONS}
    ${OPERATOR_DECLARATIONS}
    const Box = defclass("Box${seed}")\`<A>; a: A; k = 0;\`;
    const Held = deftype\`<A>; { a: A; b?: number }\`;
    const Wrap = deftype\`<A>; A[] | Held<A>\`;
    const Point = defclass("Point${seed}")\`deriving \${Json}; x = 0;\`;
    export const point = (x) => Point.new({ x });
    export const subjects = [];
    function add(Class) {
      const instance = summon(Json)\`\${Class}\`;
      const make = (field) => ({ ...Class.new(), field });
      subjects.push({ make, codecs: [codec(instance), codec(instance, { tagKey: "k" })] });
    }
    ${texts.map((text, index) => subjectOf(`C${seed}_${index}`, text, index % 3 === 0)).join("\n")}`;
  const code = compile(ENGINES[seed % ENGINES.length], source, {
    filename: `stored${seed}.ts`,
    format: "commonjs",
  });
  const exports = {};
  new Function("exports", "require", code)(exports, createRequire(`${ROOT}/package.json`));
  return exports as never;
}

function attempt(run: () => unknown): { result: unknown } | undefined {
  try {
    return { result: run() };
  } catch (error) {
    if ((error as Error).name !== "JsonError" || (error as Error).cause) throw error;
    return undefined;
  }
}

/** `encode` must take just the values that TypeScript does, and `decode` must give them back. */
export function checkStoredTypes(seed: number, count: number, checkData?: DataCheck): Record<string, number> {
  const types = fc.sample(annotationsWithOperators, { seed, numRuns: count });
  const pairs = types.flatMap(({ text, values }, index) =>
    fc
      .sample(fc.tuple(values, fc.nat(99), replacements), { seed: seed + index, numRuns: 4 })
      .flatMap(([value, choice, leaf]) => [value, mutated(value, choice, leaf)])
      .map((value) => ({ text, value, index })),
  );
  const verdicts = verdictsOf(pairs);
  const { point, subjects } = load(
    seed,
    types.map(({ text }) => text),
  );

  pairs.forEach(({ text, value, index }, at) => {
    const field = rebuild(value, (part) => (part instanceof PointAt ? point(part.x) : part));
    const { make, codecs } = subjects[index];
    const isJson =
      !/PointAt|\dn|undefined|NaN/.test(inspect(value, { depth: null })) &&
      isDeepStrictEqual(throughText(field), field);
    try {
      for (const codec of codecs) {
        const written = attempt(() => throughText(codec.encode(make(field))));
        assert.equal(Boolean(written), verdicts[at], "encode and TypeScript disagree");
        if (written) assert.deepEqual(codec.decode(written.result), make(field));
        if (written) checkData?.(codec, written.result);
        if (!isJson) continue;
        const read = attempt(() => codec.decode({ field }));
        if (read) codec.encode(read.result);
        if (verdicts[at] || !ENCODED.test(text))
          assert.equal(Boolean(read), verdicts[at], "decode and TypeScript disagree");
      }
    } catch (error) {
      const verdict = verdicts[at] ? "accepts" : "refuses";
      throw new Error(`TypeScript ${verdict} ${inspect(field, { depth: null })} as ${text}\n${error}`, {
        cause: error,
      });
    }
  });
  const accepted = verdicts.filter(Boolean).length;
  return { accepted, refused: verdicts.length - accepted };
}
