import { traverseFast } from "@babel/types";
import fc from "fast-check";
import { parseSource } from "../../../src/compiler/module/parse-source.ts";
import { errorFixtures, programFixtures } from "../../support/fixtures.ts";
import { printedAs } from "../modules.ts";
import type { Source } from "../twins.ts";
import { PIECES } from "./pieces.ts";

/** A fixture, cut around one stretch of template text. */
interface Seed {
  filename: string;
  before: string;
  tokens: string[];
  after: string;
}

function seedsIn([filename, source]: [string, string]): Seed[] {
  const seeds: Seed[] = [];
  traverseFast(parseSource(source, filename), (node) => {
    if (node.type !== "TaggedTemplateExpression") return;
    for (const { start, end } of node.quasi.quasis) {
      const tokens = source.slice(start!, end!).match(/[\w$]+|\\[^]|\s+|[^]/gu) ?? [];
      seeds.push({ filename, before: source.slice(0, start!), tokens, after: source.slice(end!) });
    }
  });
  return seeds;
}

const programSeeds = programFixtures.flatMap(({ files }) => Object.entries(files)).flatMap(seedsIn);
const errorSeeds = errorFixtures
  // Once a `name-erased` file loses its macro import, SWC no longer strips it as it would a module.
  .filter(({ code }) => !/^(source-syntax|name-erased|too-.*)$/.test(code))
  .flatMap(({ filename, source }) => seedsIn([filename, source]));
// Methods hold the most syntax, and are where most of the pieces fit.
const methodSeeds = programSeeds.filter(({ tokens }) => tokens.includes("return") && tokens.includes("this"));
const seed = fc.oneof(...[programSeeds, methodSeeds, errorSeeds].map((seeds) => fc.constantFrom(...seeds)));

type Mutation = (tokens: string[]) => string[];

const place = fc.noBias(fc.nat(9999));
const pick = (pieces: string[]) => fc.noBias(fc.constantFrom(...pieces));

const splice = (inserted: fc.Arbitrary<string>, removed: fc.Arbitrary<number>) =>
  fc.tuple(place, removed, inserted).map(
    ([at, count, text]): Mutation =>
      (tokens) =>
        tokens.toSpliced(at % (tokens.length + 1), count, text),
  );

/** Inserts a whole construct where it is likely to parse, so that mutants reach the phases after the parser. */
const insertAfter = (marks: RegExp, pieces: string[], ending = "") =>
  fc.tuple(place, pick(pieces)).map(([at, piece]): Mutation => (tokens) => {
    const places = tokens.flatMap((token, index) => (marks.test(token) ? [index + 1] : []));
    const parts = ` ${piece}${ending} `.match(/\$\{.*?\}|[\w$]+|\\[^]|[^]/gu)!;
    return tokens.toSpliced(places[at % places.length] ?? tokens.length, 0, ...parts);
  });

const borrowed = fc.tuple(seed, place, fc.nat(12)).map(([{ tokens }, at, count]) =>
  tokens
    .slice(at % (tokens.length + 1))
    .slice(0, count)
    .join(""),
);

const mutation = fc.oneof(
  splice(fc.constant(""), fc.integer({ min: 1, max: 4 })),
  splice(pick(PIECES.tokens), fc.nat(1)),
  splice(pick(PIECES.tokens.map((token) => ` ${token} `)), fc.nat(1)),
  splice(borrowed, fc.nat(2)),
  insertAfter(/^[;}]$|\n/, PIECES.members),
  insertAfter(/^\{$/, PIECES.statements, "\n"),
  insertAfter(/^return$/, PIECES.expressions, ","),
);

export const mutants: fc.Arbitrary<Source> = fc
  .tuple(seed, fc.oneof(fc.tuple(mutation), fc.array(mutation, { minLength: 2, maxLength: 3 })))
  .map(([{ filename, before, tokens, after }, mutations]) => {
    const mutated = mutations.reduce((text, mutate) => mutate(text), tokens).join("");
    const source = { filename, text: before + mutated + after };
    return printedAs(source, () => [source]);
  });
