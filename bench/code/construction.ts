import { join } from "node:path";
import { race, runScript, runtimes } from "../cells.ts";
import type { Row } from "../results.ts";
import { expandAll, type Files, writeFolder } from "../scratch.ts";
import * as families from "./families.ts";

const PLACES = [
  { place: "one file", make: families.classyInOneFile, target: 0.5 },
  { place: "across files", make: families.classyAcrossFiles, target: 0.8 },
];

/** The values go into an array that outlives the loop, so that their allocation cannot be optimised away. */
function constructing(family: families.Family): Files {
  const statements = family.constructors.map((constructor) => `kept[x] = ${constructor}; x++;`);
  return families.programWith(
    family,
    `export const count = 960;
    export const kept = new Array(count).fill(null);
    export function run() {
      for (let x = 0; x < count; ) { ${statements.join(" ")} }
      return kept[count - 1].x;
    }`,
  );
}

export async function measureConstruction(): Promise<Row[]> {
  return runtimes().flatMap((runtime) =>
    [1, 3, 8, 32].flatMap((count) => {
      const leaves = families.leavesOf(count);
      const times = race(runtime, {
        ...Object.fromEntries(PLACES.map(({ place, make }) => [place, constructing(make(leaves))])),
        native: constructing(families.native(leaves)),
        Effect: constructing(families.effect(leaves)),
        Immutable: constructing(families.immutable(leaves)),
      });
      return PLACES.flatMap(({ place, target }) =>
        ["native", "Effect", "Immutable"].map((peer) => ({
          group: "Construction",
          label: `${count} ${count === 1 ? "class" : "classes"}, ${place}`,
          unit: "ns" as const,
          node: runtime.node,
          ours: times[place]!,
          peer,
          theirs: times[peer]!,
          target: peer === "native" ? target : undefined,
        })),
      );
    }),
  );
}

const WORD = 8;

export async function measureHeap(): Promise<Row[]> {
  const leaves = families.leavesOf(8);
  const body = `makeValues(1000);
    const used = () => (gc(), gc(), process.memoryUsage().heapUsed);
    const before = used();
    const values = makeValues(500000);
    console.log(Math.round((used() - before) / values.length) - ${WORD} /* its slot in the array */);`;
  return runtimes().flatMap(({ node, binary }) => {
    const bytes = (family: families.Family): number =>
      runScript(binary, [
        "--expose-gc",
        join(writeFolder(expandAll(families.programWith(family, body))), "main.js"),
      ]);
    const theirs = bytes(families.native(leaves)) + WORD;
    const row = {
      group: "Heap for each value",
      unit: "B" as const,
      peer: "native + 1 word",
      theirs,
      target: 1,
      node,
    };
    return PLACES.map(({ place, make }) => ({ ...row, label: place, ours: bytes(make(leaves)) }));
  });
}
