import { execFileSync } from "node:child_process";
import { chmodSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { createProject, diagnosticsIn, versions } from "./support/project.ts";

/** In these samples `~` stands for a backtick, `#{` begins a hole, and `#s` is `~s`. */
const spell = (text: string) => text.replaceAll("~", "`").replaceAll("#{", "${").replaceAll("#s", "~s");
const crlf = (text: string) => `\uFEFF${text.replaceAll("\n", "\r\n")}`;

const PRELUDE = `import { codec, Json } from "classy.macro/prelude";`;

/** Each file as it is before, and as it must be after. */
const FILES: Record<string, [string, string?]> = {
  "node_modules/db/package.json": [
    '{ "name": "db", "type": "module", "main": "index.js", "types": "index.d.ts" }',
  ],
  "node_modules/db/index.d.ts": [
    `export type Data = string | null | Data[] | { [key in string]?: Data };
export declare class Decimal { round(): Decimal }
type Select<T> = { [Key in keyof T]: T[Key] };
export type Account = Select<{ opened: Date; balance: Decimal; notes: Data }>;
export declare const Email: { "#standard": { types?: { output: string }; validate(value: unknown): unknown } };
export type Infer<Schema extends typeof Email> = NonNullable<Schema["#standard"]["types"]>["output"];
`,
  ],
  "node_modules/db/index.js": [
    'export const Email = { "#standard": { validate: (value) => (/@/.test(value) ? { value } : { issues: [{ message: "no" }] }) } };',
  ],
  "src/api.ts": [
    `// This file was auto-generated.
export interface Schemas {
  branch: { "short-name": ~b_#{number}~; at?: [number, number?]; parent?: Schemas["branch"] };
}
`,
  ],
  "src/person.ts": [
    `import { defclass } from "classy.macro";
import { Json } from "classy.macro/prelude";
export const Person = defclass~deriving #{Json}; name: string;~;
`,
  ],
  "src/place.ts": [
    crlf(`/** Where it is. */\nexport type Place = { city: string } // so far\nexport type Other = 1\n`),
    crlf(
      `import { deftype } from "classy.macro"\n\n/** Where it is. */\nexport type Place = { city: string } // so far\nexport const Place = deftype~Place~\nexport type Other = 1\n`,
    ),
  ],
  "src/index.ts": [
    `export type { Other, Place } from "./place.js";\n`,
    `export { type Other, Place } from "./place.js";\n`,
  ],
  "src/types.ts": [
    `import type { Person } from "./person.js";

export interface Page<T = Date> { items: T[] }
export interface Visit { by: Person; days: Page }
export type Blank<T> = { [Key in keyof T]: T[Key] | null };
export enum Level { Low, High }
`,
    `import { Person } from "./person.js";
import { deftype } from "classy.macro";

export interface Page<T = Date> { items: T[] }
export const Page = deftype~<T = Date>; Page<T>~;
export interface Visit { by: Person; days: Page }
export const Visit = deftype<Visit>~{ by: #{Person}; days: Page<Date> }~;
export type Blank<T> = { [Key in keyof T]: T[Key] | null };
export enum Level { Low, High }
`,
  ],
  "src/main.ts": [
    `import { defclass, summon } from "classy.macro";
${PRELUDE}
import { type Account, Email, type Infer } from "db";
import type { Schemas } from "./api.js";
import type { Place } from "./index.js";
import type { Blank, Level, Page, Visit } from "./types.js";

type Sides = Exclude<"in" | "out" | "up", "up">;

// A comment stays with its class.
export const Trip = defclass~
  deriving #{Json};
  visits: Page<Visit>;
  level: Level;
  city: Place["city"];
  draft: Blank<Place>;
  side: Sides;
  email: Infer<typeof Email>;
  account: Omit<Account, "balance">;
  branch: Schemas["branch"];
~;
export const trips = codec(summon(Json)~Trip~);

export const Job = defclass~
  deriving #{Json};
  account: Account;
  run: () => void;
  // @ts-expect-error
  later: Schemas;
~;
`,
    `import { defclass, deftype, summon } from "classy.macro";
${PRELUDE}
import { type Account, Email } from "db";
import type { Schemas } from "./api.js";
import { Place } from "./index.js";
import { type Blank, Level, Page, Visit } from "./types.js";

type Sides = Exclude<"in" | "out" | "up", "up">;
const Sides = deftype<Sides>~"in" | "out"~;

const BlankType = deftype<Blank<Place>>~{ city: string | null }~;

const NotesType = deftype~{
  [key: string]: string | DataType[] | NotesType | null | undefined;
}~;

const DataType = deftype~string | DataType[] | NotesType | null~;

const AccountType = deftype<Omit<Account, "balance">>~{ opened: Date; notes: DataType }~;

const BranchType = deftype<Schemas["branch"]>~{
  "short-name": \\~b_\\#{number}\\~;
  at?: [number, number?];
  parent?: BranchType;
}~;

// A comment stays with its class.
export const Trip = defclass~
  deriving #{Json};
  visits: #{Page}<#{Visit}>;
  level: #{Level};
  city: #{Place}["city"];
  draft: #{BlankType};
  side: Sides;
  email: #{Email};
  account: #{AccountType};
  branch: #{BranchType};
~;
export const trips = codec(summon(Json)~Trip~);

export const Job = defclass~
  deriving #{Json};
  account: Account;
  run: () => void;
  // @ts-expect-error
  later: Schemas;
~;
`,
  ],
};

const DAY = "2031-04-05T00:00:00.000Z";
const TRIP = {
  visits: { items: [{ by: { name: "Ada" }, days: { items: [DAY] } }] },
  level: 1,
  city: "Ghent",
  draft: { city: null },
  side: "in",
  email: "a@b",
  account: { opened: DAY, notes: [{ a: ["b"] }] },
  branch: { "short-name": "b_1", parent: { "short-name": "b_2" } },
};
const RUN = `import { trips } from "./out/main.js";
const trip = ${JSON.stringify(TRIP)};
const { visits, account } = trips.decode(trip);
const wrong = { ...Object.fromEntries(Object.keys(trip).map((key) => [key, 7])), branch: { "short-name": "b_1", parent: { "short-name": "b" } } };
console.log(visits.items[0].days.items[0].getUTCDate(), account.opened.getUTCDate(), trips["~standard"].validate(wrong).issues.map(({ path }) => path.join(".")).join(" "));`;

describe.each(versions)("classy fix on TypeScript %s", (version) => {
  const project = createProject(version, {
    rootDir: "src",
    outDir: "out",
    noUnusedLocals: true,
    skipLibCheck: true,
  });
  const texts = () => Object.keys(FILES).map((file) => [file, readFileSync(project.resolve(file), "utf8")]);
  const before = Object.entries(FILES).map(([file, [text]]) => [file, spell(text)]);
  const codesIn = (output: string) =>
    diagnosticsIn(output).map(
      ({ severity, text }) => `${severity} ${/\[([\w-]+)\]\n/.exec(text)?.[1] ?? text}`,
    );

  test("mends what it can, says what it did and left, and keeps the rest of each file", async () => {
    project.write(Object.fromEntries(before));
    chmodSync(project.resolve("src/place.ts"), 0o640);
    const { output, code } = await project.classy("fix");
    expect(Object.fromEntries(texts())).toEqual(
      Object.fromEntries(Object.entries(FILES).map(([file, versions]) => [file, spell(versions.at(-1)!)])),
    );
    expect(statSync(project.resolve("src/place.ts")).mode & 0o777).toBe(0o640);
    expect(code).toBe(1);
    expect(output).toContain("src/index.ts\n  The export of Place is now a value export");
    expect(output).toContain('The import of Person from "./person.js" is now a value import');
    const line = spell(FILES["src/main.ts"][1]!).split("\n").indexOf("  account: Account;") + 1;
    expect(output).toContain(`src/main.ts:${line}: left, since its property balance holds the class Decimal`);
    expect(output).toContain("left, since it holds a function");
    expect(output).toContain("Changed 4 files, and left 2 types.");
  });

  test("after which the project checks, and its codec checks every field", async () => {
    expect(codesIn((await project.classy("check")).output)).toEqual(Array(2).fill("warning type-unfollowed"));
    expect((await project.write({ "run.js": RUN }).node("run.js")).output).toBe(
      "5 5 visits level city draft side email account branch.parent.short-name\n",
    );
  });

  if (version !== "7") return;

  test("changes nothing the second time", async () => {
    const mended = texts();
    expect((await project.classy("fix")).output).toContain("Changed 0 files, and left 2 types.");
    expect(texts()).toEqual(mended);
  });

  test("writes a deftype out again when its type has changed", async () => {
    const api = project.resolve("src/api.ts");
    writeFileSync(api, readFileSync(api, "utf8").replace("at?: [number, number?]", "open: boolean"));
    expect((await project.classy("fix")).output).toContain("Wrote out the deftype BranchType again");
    expect(readFileSync(project.resolve("src/main.ts"), "utf8")).toBe(
      spell(FILES["src/main.ts"][1]!.replace("at?: [number, number?]", "open: boolean")),
    );
  });

  test("with --dry-run, prints a diff of the same changes and writes nothing", async () => {
    project.write(Object.fromEntries(before));
    const { output } = await project.classy("fix", "--dry-run");
    expect(texts()).toEqual(before);
    // What it says follows the diff, which is all that it prints to standard output.
    const input = output.slice(0, output.search(/^src\/\S+\n {2}\w/m));
    execFileSync("git", ["apply", "--whitespace=nowarn"], { cwd: project.folder, input });
    for (const [file, text] of texts()) expect(text).toBe(spell(FILES[file].at(-1)!));
  });

  test("writes no file if one of them is not UTF-8", async () => {
    project.write(Object.fromEntries(before));
    writeFileSync(project.resolve("src/index.ts"), Buffer.from(`${FILES["src/index.ts"][0]}// é`, "latin1"));
    const unmended = texts();
    expect(await project.classy("fix")).toEqual({
      code: 1,
      output: expect.stringContaining("index.ts is not UTF-8"),
    });
    expect(texts()).toEqual(unmended);
  });
});
