// A program that derives all five type classes for fields of the given types, as each version compiles and bundles it.
import { join } from "node:path";
import { buildSync } from "esbuild";
import { compile, ENGINES, ROOT } from "../../support/engines.ts";
import { hasResolver } from "../../support/programs.ts";
import { compileWith, releaseFolder } from "../../support/releases.ts";
import { DECLARATIONS } from "../stored/types.ts";

/** What else a program may declare for `Point` and `Level`. Only the last two need the resolver. */
const SETTINGS = [
  "const Point = defclass`deriving Json, Ord, Hash, Show; x = 0;`;",
  "const Shape = defclass`abstract; deriving Json, Ord, Hash, Show;`; const Point = defclass`extends Shape; x = 0;`;",
  `const Point = defclass\`x = 0;\`;
   definst(Eq)\`for Point; equal(a, b) { return a.x % 2 === b.x % 2 }\`;
   definst(Ord)\`for Point; compare(a, b) { return Math.sign((b.x % 2) - (a.x % 2)) }\`;
   definst(Hash)\`for Point; hash(point) { return point.x % 2 }\`;
   definst(Show)\`for Point; show(point) { return "@" + point.x }\`;
   definst(Json)\`for Point; encode(point) { return { __struct__: "Point", x: point.x, by: "hand" } }
     decode(data) { if (data?.by !== "hand" || typeof data.x !== "number") throw new Error("no"); return Point.new(data) }\`;`,
  "const Point = defclass`deriving Json, Ord, Hash, Show; x = 0;`; definst(Show)`for ${Level}; derived`;",
  `const Point = defclass\`x = 0;\`;
   definst(Ord)\`for Point; derived\`; definst(Hash)\`for Point; derived\`; definst(Json)\`for Point; derived\`;
   definst(Show)\`for unknown; orphan; show() { return "?" }\`;`,
];

export function sourceFor(seed: number, texts: string[]): string {
  const subject = (text: string, index: number) => `
    const C${index} = defclass\`deriving Json, Ord, Hash, Show; field: ${text} = null!;\`;
    subjects.push({
      make: (field) => ({ ...C${index}.new(), field }),
      json: summon(Json)\`C${index}\`, ord: summon(Ord)\`C${index}\`, show: summon(Show)\`C${index}\`,
    });`;
  return `
    import { defclass, definst, summon } from "classy.macro";
    import { Eq, Hash, Json, Ord, Show } from "classy.macro/prelude";
    ${DECLARATIONS}
    ${SETTINGS[seed % SETTINGS.length]}
    export const point = (x) => Point.new({ x });
    export const byValue = {
      equal: Eq.equal, compare: Ord.compare, hash: Hash.hash, show: Show.show, encode: Json.encode,
    };
    export const subjects = [];
    ${texts.map(subject).join("")}`;
}

type Method = (...values: unknown[]) => unknown;

export interface Loaded {
  point(x: number): unknown;
  byValue: Record<string, Method>;
  subjects: {
    make: Method;
    json: Record<string, Method>;
    ord: Record<string, Method>;
    show: Record<string, Method>;
  }[];
  hasResolver: boolean;
}

/** Bundled, so that it has a prelude of its own, and only what its imports ask for. */
function load(contents: string, folder: string): Loaded {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: folder },
    alias: { "classy.macro/prelude": join(folder, "dist/prelude/index.js") },
    bundle: true,
    format: "cjs",
    write: false,
  });
  const module = { exports: {} };
  new Function("module", outputFiles[0].text)(module);
  return { ...(module.exports as Loaded), hasResolver: hasResolver(outputFiles[0].text) };
}

export function loadReleased(commit: string, source: string): Loaded {
  const folder = releaseFolder(commit);
  return load(compileWith(folder, source, "main.ts"), folder);
}

/** The ways in which the program can meet today's prelude. */
export function loadCurrent(seed: number, source: string): Record<string, Loaded> {
  const code = compile(ENGINES[seed % ENGINES.length], source, { entry: "plugin" });
  const whole = 'export { Eq as E, Hash as H, Json as J, Ord as O, Show as S } from "classy.macro/prelude";';
  return {
    "as compiled today": load(code, ROOT),
    "with the resolver loaded": load(`${code}\n${whole}`, ROOT),
    "as the last release compiled it": load(
      compileWith(releaseFolder("42f444e"), source, "main.ts", { helpers: seed % 2 ? "inline" : "shared" }),
      ROOT,
    ),
  };
}
