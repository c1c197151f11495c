import { race, runtimes } from "../cells.ts";
import type { Row } from "../results.ts";
import type { Files } from "../scratch.ts";
import * as families from "./families.ts";

const SOURCES = {
  fresh: "makeValues(1000)",
  "from JSON": "JSON.parse(JSON.stringify(makeValues(1000)))",
  cloned: "structuredClone(makeValues(1000))",
};

type Source = keyof typeof SOURCES;

function calling(family: families.Family, source: Source = "fresh", call: string = family.call): Files {
  return families.programWith(family, `const values = ${SOURCES[source]};\n${families.sumOverValues(call)}`);
}

export async function measureStaticCalls(): Promise<Row[]> {
  const leaves = families.leavesOf(1);
  const plain = families.plainFunction();
  return runtimes().flatMap((runtime) => {
    const times = race(runtime, {
      "one file": calling(families.classyInOneFile(leaves), "fresh", "Circle.area(value)"),
      "across files": calling(families.classyAcrossFiles(leaves), "fresh", "Circle.area(value)"),
      "plain, one file": calling(plain),
      "plain, across files": calling({
        ...plain,
        files: { "area.js": `export ${plain.setup}` },
        setup: 'import { area } from "./area.js";',
      }),
    });
    const row = {
      group: "Static call",
      unit: "ns" as const,
      node: runtime.node,
      peer: "plain function",
      target: 1.1,
    };
    return ["one file", "across files"].map((label) => ({
      ...row,
      label,
      ours: times[label]!,
      theirs: times[`plain, ${label}`]!,
    }));
  });
}

function targetOf(peer: string, source: Source, place: string, count: number): number | undefined {
  if (source === "cloned") return peer === "defmulti" ? 1.1 : undefined;
  if (source !== "fresh") return undefined;
  if (count >= 8) return peer === "native" ? (place === "one file" ? 0.9 : 1.3) : undefined;
  return place === "one file" ? { native: 2.2, switch: 1.15 }[peer] : undefined;
}

export async function measureDispatch(): Promise<Row[]> {
  const rows: Row[] = [];
  for (const runtime of runtimes()) {
    for (const source of Object.keys(SOURCES) as Source[]) {
      for (const count of [1, 3, 8, 32]) {
        const leaves = families.leavesOf(count);
        const { native, effect, immutable, handWrittenSwitch, defmulti, tsPattern } = families;
        const peers = {
          // These lose their methods in JSON and in a clone.
          ...(source === "fresh" && { native, Effect: effect, Immutable: immutable }),
          switch: handWrittenSwitch,
          defmulti,
          "ts-pattern": tsPattern,
        };
        const ours = { "one file": families.classyInOneFile, "across files": families.classyAcrossFiles };
        const programs = Object.entries({ ...ours, ...peers }).map(([name, make]) => [
          name,
          calling(make(leaves), source),
        ]);
        const times = race(runtime, Object.fromEntries(programs));
        for (const place of Object.keys(ours)) {
          for (const peer of Object.keys(peers)) {
            rows.push({
              group: `Dynamic call, values ${source}`,
              label: `${count} ${count === 1 ? "class" : "classes"}, ${place}`,
              unit: "ns",
              node: runtime.node,
              ours: times[place]!,
              peer,
              theirs: times[peer]!,
              target: targetOf(peer, source, place, count),
            });
          }
        }
      }
    }
  }
  return rows;
}
