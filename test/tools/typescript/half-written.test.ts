import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { typeFile } from "../../../src/tools/typescript/typed-file.ts";
import { programs } from "./support/project.ts";

const folder = path.join(programs, "accepted");
const files = readdirSync(folder).map((name) => [name, readFileSync(path.join(folder, name), "utf8")]);
const TYPED = [
  "",
  ".",
  "(",
  ")",
  "{",
  "}",
  "<",
  ">",
  ",",
  ";",
  ":",
  "=",
  "@",
  "\n",
  "this",
  "this.",
  "${a}",
  "<>",
];

// An editor asks for the typed form after every keystroke, and an exception would leave the project with no types.
test("any edit gives a typed form whose copies are the file's own text", () => {
  const edit = fc.tuple(
    fc.constantFrom(...files),
    fc.noBias(fc.nat()),
    fc.nat(12),
    fc.constantFrom(...TYPED),
  );
  fc.assert(
    fc.property(edit, ([[name, text], place, removed, typed]) => {
      const offset = place % text.length;
      const source = text.slice(0, offset) + typed + text.slice(offset + removed);
      const result = typeFile(`/project/${name}`, source, true);
      const copies = result?.segments.filter(({ role }) => role === "copy") ?? [];
      const wrong = copies.filter(
        (copy) =>
          result.text.slice(copy.start, copy.end) !== source.slice(copy.source.start, copy.source.end),
      );
      expect(wrong).toEqual([]);
    }),
    { seed: 1, numRuns: 300 },
  );
});
