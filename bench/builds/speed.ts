import { statSync } from "node:fs";
import { bestOfRounds, ROUNDS } from "../cells.ts";
import type { Row } from "../results.ts";
import { range, writeFolder } from "../scratch.ts";
import { type Build, build, PLUGINS } from "./engines.ts";
import { sketchApp, type Style, writeModule } from "./sources.ts";

const FILES = Number(process.env.BENCH_FILES ?? 1000);
const options = { helpers: "shared" };
const BABEL: Build = { engine: "babel", plugin: true, options };
const SWC: Build = { engine: "swc", plugin: PLUGINS.classy, options };

function project(style: Style, classes: number, files: number = FILES): string {
  return writeFolder(
    Object.fromEntries(
      range(files).map((file) => [`${file}.js`, writeModule(style, sketchApp(classes, `${file}`))]),
    ),
  );
}

function timeEachFile<Name extends string>(
  builds: Record<Name, [folder: string, Build]>,
  rounds?: number,
): Record<Name, number> {
  return bestOfRounds(Object.keys(builds) as Name[], (name) => build(...builds[name]).eachFile, rounds);
}

function row(group: string, label: string, ours: number, peer: string, theirs: number, target?: number): Row {
  return { group, label, unit: "ms", ours, peer, theirs, target };
}

/** The rows, and the time that SWC saves on each file. */
function withClasses(classes: number): [Row[], number] {
  const [classy, native] = [project("classy", classes), project("native", classes)];
  const times = timeEachFile({
    babel: [classy, BABEL],
    swc: [classy, SWC],
    bundler: [classy, { engine: "bundler" }],
    nativeBabel: [native, { engine: "babel" }],
    nativeSwc: [native, { engine: "swc" }],
  });
  const group = "Build time for each file";
  const size = `${classes} ${classes === 1 ? "class" : "classes"}`;
  const rows = [
    row(
      group,
      `SWC plugin, ${size}`,
      times.swc,
      "Babel macro",
      times.babel,
      classes === 12 ? 1 / 8 : undefined,
    ),
    row(group, `SWC plugin, ${size}`, times.swc, "native classes, same host", times.nativeSwc),
    row(group, `Babel macro, ${size}`, times.babel, "native classes, same host", times.nativeBabel),
    row(group, `bundler plugin, ${size}`, times.bundler, "Babel macro", times.babel),
  ];
  return [rows, times.babel - times.swc];
}

function withNoMacro(): Row[] {
  const folder = project("native", 12);
  const { alone, classy, ...peers } = timeEachFile(
    {
      alone: [folder, { engine: "swc" }],
      classy: [folder, SWC],
      Lingui: [folder, { engine: "swc", plugin: PLUGINS.Lingui }],
      Emotion: [folder, { engine: "swc", plugin: PLUGINS.Emotion }],
    },
    ROUNDS.short,
  );
  return Object.entries(peers).map(([peer, theirs]) =>
    row(
      "Cost of the SWC plugin",
      "time added to a file with no macro",
      classy - alone,
      peer,
      theirs - alone,
      peer === "Lingui" ? 0.65 : undefined,
    ),
  );
}

function starting(savedOnEachFile: number): Row[] {
  const folder = project("classy", 12, 1);
  const plain = project("native", 12, 1);
  const names = Object.keys(PLUGINS) as (keyof typeof PLUGINS)[];
  const cold = bestOfRounds(
    names,
    (name) => build(plain, { engine: "swc", plugin: PLUGINS[name], cacheRoot: writeFolder({}) }).firstFile,
    ROUNDS.start,
  );
  const first = bestOfRounds(
    ["babel", "cached", "cold"],
    (name) =>
      name === "babel"
        ? build(folder, BABEL).firstFile
        : build(folder, name === "cold" ? { ...SWC, cacheRoot: writeFolder({}) } : SWC).firstFile,
    ROUNDS.start,
  );
  const breakEven = (start: number): number =>
    1 + Math.max(0, Math.ceil((start - first.babel) / savedOnEachFile));
  const kilobytes = (name: keyof typeof PLUGINS): number => statSync(PLUGINS[name]).size / 1000;
  return [
    ...(["Lingui", "Emotion"] as const).flatMap((peer) => {
      const target = peer === "Lingui" ? 1 : undefined;
      return [
        row("Cost of the SWC plugin", "cold start", cold.classy, peer, cold[peer], target),
        {
          ...row("Cost of the SWC plugin", "size", kilobytes("classy"), peer, kilobytes(peer), target),
          unit: "kB" as const,
        },
      ];
    }),
    row(
      "First file of a build",
      `SWC, empty cache: wins from file ${breakEven(first.cold)}`,
      first.cold,
      "Babel macro",
      first.babel,
    ),
    row(
      "First file of a build",
      `SWC, plugin cached: wins from file ${breakEven(first.cached)}`,
      first.cached,
      "Babel macro",
      first.babel,
    ),
  ];
}

export async function measureBuilds(): Promise<Row[]> {
  const [twelve, saved] = withClasses(12);
  return [...twelve, ...withClasses(1)[0], ...withNoMacro(), ...starting(saved)];
}
