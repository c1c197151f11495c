// What deriving costs a whole program, for a class of the usual size in a file of its own.
import { BUDGET, type Row } from "../results.ts";
import { type Files, writeFolder } from "../scratch.ts";
import { bundle, gzipped, ROUTES } from "./routes.ts";

const GROUP = "What deriving costs, minified and gzipped";
const FIELDS = 'title: string; due: Date; points = 0; tags: string[] = []; state?: "open" | "done";';

function imports(text: string, from: string, names: string[]): string {
  const used = names.filter((name) => new RegExp(`\\b${name}\\b`).test(text));
  return used.length > 0 ? `import { ${used.join(", ")} } from "${from}";\n` : "";
}

function withImports(text: string): string {
  const prelude = imports(text, "classy.macro/prelude", ["codec", "Eq", "Json", "Show"]);
  return imports(text, "classy.macro", ["defclass", "definst", "summon"]) + prelude + text;
}

function program(clause: string, main: string, more = ""): Files {
  return {
    "task.js": withImports(
      `${more}export const Task = defclass\`${clause} ${FIELDS}${more && " fee: Money;"}\`;`,
    ),
    "main.js": withImports(`import { Task } from "./task.js";\n${main}`),
  };
}

const MAKE = "console.log(Task.new(globalThis.input));";
const DECODE = "console.log(summon(Json)`${Task}`.decode(globalThis.input));";
const MONEY = `export const Money = defclass\`cents = 0;\`;
  definst(Json)\`for Money; encode(money) { return money.cents } decode(cents) { return Money.new({ cents }) }\`;\n`;

export const DECODES = "derives Json, and decodes";

const PROGRAMS: [label: string, files: Files, budget: number][] = [
  [
    "derives Eq, and compares",
    program("deriving Eq;", "console.log(Eq.equal(Task.new(globalThis.a), Task.new(globalThis.b)));"),
    3500,
  ],
  [DECODES, program("deriving Json;", DECODE), 8000],
  ["the same with a hand-written instance for one class", program("deriving Json;", DECODE, MONEY), 9500],
  [
    "Json, Eq, Show and a codec",
    program(
      "deriving Json, Eq, Show;",
      "const task = codec(summon(Json)`${Task}`).decode(globalThis.input);\nconsole.log(Eq.equal(task, globalThis.other), Show.show(task));",
    ),
    13_000,
  ],
];

const UNCALLED = program("deriving Json, Eq;", MAKE);

/** Each is an exported class that… */
export const DERIVING_PROGRAMS: Record<string, Files> = {
  "derives Eq and Json, and calls neither": UNCALLED,
  [PROGRAMS[0]![0]]: PROGRAMS[0]![1],
  [DECODES]: PROGRAMS[1]![1],
  "derives Json, Eq and Show, and has a codec": PROGRAMS[3]![1],
  "decodes, beside a Json instance for URL": program(
    "deriving Json;",
    `definst(Json)\`orphan; for URL; encode(url) { return url.href } decode(href) { return new URL(href) }\`;\n${DECODE}`,
  ),
};

const SCHEMA = (date: string, optional: string, choice: string): string => `
  const Task = s.object({
    title: s.string(), due: ${date}, points: s.${optional}(s.number(), 0), tags: s.${optional}(s.array(s.string()), []),
    state: s.nullish(s.${choice}(["open", "done"])),
  });
  console.log(s.parse(Task, globalThis.input));`;

const PEERS = {
  zod: `const Task = s.object({
    title: s.string(), due: s.iso.datetime().transform((text) => new Date(text)), points: s.number().default(0),
    tags: s.array(s.string()).default([]), state: s.enum(["open", "done"]).nullish(),
  });
  console.log(Task.parse(globalThis.input));`,
  "zod/mini": SCHEMA("s.pipe(s.iso.datetime(), s.transform((text) => new Date(text)))", "_default", "enum"),
  valibot: SCHEMA(
    "s.pipe(s.string(), s.isoTimestamp(), s.transform((text) => new Date(text)))",
    "optional",
    "picklist",
  ),
};

export async function measureDeriving(): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [route, build] of Object.entries(ROUTES)) {
    const size = async (files: Files): Promise<number> => gzipped(await build(files));
    const within = (label: string, ours: number, budget: number): number =>
      rows.push({
        group: GROUP,
        label: `${label}, ${route}`,
        unit: "B",
        ours,
        peer: BUDGET,
        theirs: budget,
        target: 1,
      });
    for (const [label, files, budget] of PROGRAMS) within(label, await size(files), budget);
    const added = (await size(UNCALLED)) - (await size(program("", MAKE)));
    within("what deriving Json and Eq adds where neither is called", added, 600);
  }
  return rows;
}

/** The size of the program that decodes, when each peer writes it. */
export async function sizesOfPeers(): Promise<[peer: string, size: number][]> {
  const sizes: [string, number][] = [];
  for (const [peer, text] of Object.entries(PEERS))
    sizes.push([
      peer,
      gzipped(await bundle(writeFolder({ "main.js": `import * as s from "${peer}";${text}` }))),
    ]);
  return sizes;
}
