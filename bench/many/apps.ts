import { join } from "node:path";
import { bestOfRounds, ROUNDS, runScript } from "../cells.ts";
import type { Row } from "../results.ts";
import { BENCH, type Files, writeFolder } from "../scratch.ts";
import * as programs from "./programs.ts";
import { bundle, gzipped, ROUTES } from "./routes.ts";

/** Milliseconds to load each bundle and decode a value of each of its classes. */
function timeStarts(bundles: Record<string, [text: string, count: number]>): Record<string, number> {
  const folders = new Map(
    Object.entries(bundles).map(([name, [text, count]]) => [
      name,
      writeFolder({ "bundle.js": text, "data.json": programs.dataFor(count) }),
    ]),
  );
  const start = (name: string): number =>
    runScript(process.execPath, [join(BENCH, "many/start.js"), "bundle.js"], folders.get(name));
  return bestOfRounds([...folders.keys()], start, ROUNDS.short);
}

async function againstSchemas(route: string, ours: string, peers: Record<string, string>): Promise<Row[]> {
  const all = Object.entries({ ours, ...peers }).map(([name, text]) => [name, [text, 200]]);
  const times = timeStarts(Object.fromEntries(all));
  return Object.entries(peers).flatMap(([peer, theirs]) => {
    const row = (what: string, unit: Row["unit"], pair: [number, number], target?: number): Row => ({
      group: "200 classes that derive Json, a file for each",
      label: `${what}, ${route}`,
      unit,
      ours: pair[0],
      peer,
      theirs: pair[1],
      target: peer === "zod" ? target : undefined,
    });
    return [
      row("minified", "B", [ours.length, theirs.length]),
      row("minified and gzipped", "B", [gzipped(ours), gzipped(theirs)], 0.5),
      row("loading them and decoding one of each", "ms", [times.ours!, times[peer]!], 0.5),
    ];
  });
}

async function scaling(route: string, label: string, program: (count: number) => Files): Promise<Row> {
  const build = ROUTES[route]!;
  const times = timeStarts({
    few: [await build(program(100)), 100],
    many: [await build(program(1000)), 1000],
  });
  return {
    group: "Start of ten times the classes",
    label: `1,000 ${label}, ${route}`,
    unit: "ms",
    ours: times.many!,
    peer: "100 of them",
    theirs: times.few!,
    target: 12,
  };
}

export async function measureManyFiles(): Promise<Row[]> {
  const peers = {
    zod: await bundle(writeFolder(programs.zod(200))),
    "zod/mini": await bundle(writeFolder(programs.zodMini(200))),
    valibot: await bundle(writeFolder(programs.valibot(200))),
  };
  const rows: Row[] = [];
  for (const [route, build] of Object.entries(ROUTES)) {
    rows.push(
      ...(await againstSchemas(route, await build(programs.classy(200)), peers)),
      await scaling(route, "classes that derive Json", programs.classy),
      await scaling(route, "subclasses of one parent", programs.subclasses),
    );
  }
  return rows;
}
