import { execFileSync } from "node:child_process";
import { rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import type { Row } from "./results.ts";
import { type Files, MACRO_IMPORT, range, ROOT, writeFolder } from "./scratch.ts";

export const FILES = 200;
const FAMILY = 10;
const RUNS = 5;
const COMPILERS = { "5.9": "typescript-5.9", "6.0": "typescript", "7.1": "typescript-7" };
const CONFIG = {
  target: "es2023",
  module: "nodenext",
  types: [],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
};

const ITEM = `
  name = "item";
  price = 5;
  tags: string[] = [];
  total(this, count: number): number { return this.price * count }
  label(this) { return this.name + " " + this.tags.join(", ") + this.total(1).toFixed(2) }
`;
const STOCK = `
  shelves: number[] = [];
  count(this) { return this.shelves.reduce((sum, each) => sum + each, 0) }
  value(this) { return this.total(this.count()) }
`;
const SALE = `
  discount = 0.1;
  total(this, count: number): number { return super.total(count) * (1 - this.discount) }
`;

/** Code of the kind that stands beside a class. It is the same in both forms. */
const functionsOn = (item: string): string => `
export interface Page<Entry> { entries: Entry[]; next?: string }
export type Outcome = { kind: "found"; item: ${item} } | { kind: "missing"; name: string };

export function byTag(items: readonly ${item}[]): Map<string, ${item}[]> {
  const groups = new Map<string, ${item}[]>();
  for (const item of items) {
    for (const tag of item.tags) groups.set(tag, [...(groups.get(tag) ?? []), item]);
  }
  return groups;
}

export async function loadAll(load: (cursor?: string) => Promise<Page<${item}>>): Promise<${item}[]> {
  const items: ${item}[] = [];
  for (let page = await load(); ; page = await load(page.next)) {
    items.push(...page.entries.filter(({ price }) => price > 0));
    if (!page.next) return items.sort((left, right) => left.name.localeCompare(right.name));
  }
}

export function find(items: ${item}[], names: string[]): Outcome[] {
  const byName = Object.fromEntries(items.map((item) => [item.name, item] as const));
  return names.map((name) => (name in byName ? { kind: "found", item: byName[name] } : { kind: "missing", name }));
}
`;

export const LAYOUTS = {
  "a class and three functions": { bodies: [ITEM], rest: functionsOn },
  "one class alone": { bodies: [ITEM], rest: () => "" },
  "three classes alone": { bodies: [ITEM, STOCK, SALE], rest: () => "" },
};
type Layout = (typeof LAYOUTS)[keyof typeof LAYOUTS];

/** Each class extends the one before. The first file of each family has its root, which the other files extend. */
function sourceOf({ bodies, rest }: Layout, index: number, isNative: boolean): string {
  const first = index - (index % FAMILY);
  const root = index === first ? undefined : `Item${first}`;
  const names = bodies.map((_, level) => `${["Item", "Stock", "Sale"][level]}${index}`);
  const classes = bodies.map((body, level) => {
    const [name, base] = [names[level], names[level - 1] ?? root];
    return isNative
      ? `export class ${name}${base ? ` extends ${base}` : ""} {${body.replace(/\(this(, |(?=\)))/g, "(")}}\n`
      : `export const ${name} = defclass\`${base ? `\n  extends \${${base}};` : ""}${body}\`;\n`;
  });
  const values = names.map((name) => (isNative ? `new ${name}()` : `${name}.new()`));
  return [
    isNative ? "" : MACRO_IMPORT,
    root ? `import { ${root} } from "./module-${first}.js";\n` : "",
    ...classes,
    `export const labels = [${values}].map((each) => ${isNative ? "each.label()" : `${names[0]}.dispatch.label(each)`});\n`,
    rest(names[0]!),
  ].join("");
}

export function projectOf(layout: Layout, compiler: string, isNative: boolean): string {
  const files: Files = Object.fromEntries(
    range(FILES).map((index) => [`module-${index}.ts`, sourceOf(layout, index, isNative)]),
  );
  const folder = writeFolder({ ...files, "tsconfig.json": JSON.stringify({ compilerOptions: CONFIG }) });
  symlinkSync(join(ROOT, "node_modules", compiler), join(folder, "node_modules/typescript"), "junction");
  return folder;
}

/** Throws if the command finds an error, since a check that stops early would look quick. */
function time(folder: string, ...args: string[]): number {
  // Reading extra certificates would add the same wait to both sides, and flatter the ratio.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const start = performance.now();
  execFileSync(process.execPath, args, { cwd: folder, env, stdio: "inherit" });
  return performance.now() - start;
}

/** Whole commands, the best of a few runs taken in turns: `classy check`, and tsc on the same code in native classes. */
export function measureCheck(): Row[] {
  const cases = Object.entries(LAYOUTS).flatMap((layout) =>
    Object.entries(COMPILERS).map((compiler) => [...layout, ...compiler] as const),
  );
  const results = cases.map(([contents, layout, version, compiler]) => {
    const [classy, native] = [projectOf(layout, compiler, false), projectOf(layout, compiler, true)];
    const check = (): number => time(classy, join(ROOT, "dist/cli.js"), "check");
    const runs = range(RUNS).map(() => {
      rmSync(join(classy, "node_modules/.cache"), { recursive: true, force: true });
      return { first: check(), theirs: time(native, "node_modules/typescript/bin/tsc"), cached: check() };
    });
    const best = (key: keyof (typeof runs)[number]): number => Math.min(...runs.map((run) => run[key]));
    const row = {
      label: `${FILES} files of ${contents}, TypeScript ${version}`,
      unit: "ms",
      peer: "tsc, native classes",
      theirs: best("theirs"),
    } as const;
    return {
      first: { ...row, group: "Type checking, with no cache", ours: best("first"), target: 2 },
      cached: { ...row, group: "Type checking again", ours: best("cached") },
    };
  });
  return [...results.map(({ first }) => first), ...results.map(({ cached }) => cached)];
}
