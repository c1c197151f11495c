import { bestOfRounds } from "../cells.ts";
import type { Row } from "../results.ts";
import { range, writeFolder } from "../scratch.ts";
import { type Build, build, PLUGINS } from "./engines.ts";
import { type Sketch, sketchApp, writeModule } from "./sources.ts";

/** Each level adds a field and a method, and overrides one, which is the worst case for flattening. */
function chain(depth: number): Sketch[] {
  return range(depth).map((level) => ({
    name: `Level${level}`,
    parent: level > 0 ? `Level${level - 1}` : undefined,
    fields: [[`field${level}`, String(level)]],
    methods: [
      ["depth", [], `return ${level};`],
      [`method${level}`, [], `return this.field${level} + this.depth();`],
    ],
  }));
}

function withMethods(count: number): Sketch[] {
  return chain(3).map((sketch) => ({
    ...sketch,
    methods: range(count).map((index) => [
      `method${index}`,
      ["input"],
      `return this.field0 + input * ${index};`,
    ]),
  }));
}

const AXES: [string, number, (size: number) => Sketch[]][] = [
  ["classes", 24, sketchApp],
  ["levels", 10, chain],
  ["methods", 30, withMethods],
];

const ENGINES: [string, Build][] = [
  ["Babel", { engine: "babel", plugin: true, warmUp: 5 }],
  ["SWC", { engine: "swc", plugin: PLUGINS.classy, warmUp: 5 }],
];

export async function measureScaling(): Promise<Row[]> {
  return AXES.flatMap(([axis, size, sketch]) => {
    const folderOf = (size: number): string => {
      const source = writeModule("classy", sketch(size));
      return writeFolder(Object.fromEntries(range(5).map((file) => [`${file}.js`, source])));
    };
    const folders = { small: folderOf(size), large: folderOf(size * 10) };
    return ENGINES.flatMap(([engine, settings]) => {
      const row = (what: string, unit: Row["unit"], small: number, large: number): Row => ({
        group: "Ten times the input",
        label: `${size * 10} ${axis} against ${size}, ${what}`,
        unit,
        ours: large,
        peer: "a tenth of the input",
        theirs: small,
        target: 12,
      });
      const time = bestOfRounds(["small", "large"], (name) => build(folders[name], settings).eachFile);
      const [small, large] = [build(folders.small, settings), build(folders.large, settings)];
      return [
        row(`${engine} time`, "ms", time.small, time.large),
        row(`${engine} peak memory of the process`, "kB", small.peakKilobytes, large.peakKilobytes),
        ...(engine === "SWC" ? [row("output", "kB", small.bytes / 1000, large.bytes / 1000)] : []),
      ];
    });
  });
}
