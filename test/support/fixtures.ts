import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "./engines.ts";

export const FIXTURES = join(ROOT, "__fixtures__");

const paths = readdirSync(FIXTURES, { recursive: true, encoding: "utf8" })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => /\.(c?js|jsx|tsx?)$/.test(path) && !path.includes(".expanded."))
  .sort();

const read = (path: string) => readFileSync(join(FIXTURES, path), "utf8");

/** Each folder with a `main` module, and the options in its `options.json`. */
export const programFixtures = paths
  .filter((path) => /^(?!errors\/)[^/]+\/[^/]+\/main\.\w+$/.test(path))
  .map(dirname)
  .map((name) => ({
    name,
    options: existsSync(join(FIXTURES, name, "options.json")) ? JSON.parse(read(`${name}/options.json`)) : {},
    files: Object.fromEntries(
      paths
        .filter((path) => path.startsWith(`${name}/`))
        .map((path) => [path.slice(name.length + 1), read(path)]),
    ),
  }));

/** Each file under `errors/`. Its name starts with the code that it must fail with. */
export const errorFixtures = paths
  .filter((path) => path.startsWith("errors/"))
  .map((path) => {
    const filename = path.split("/").at(-1)!;
    return { name: path.replace(/\.\w+$/, ""), filename, code: filename.split(".")[0], source: read(path) };
  });
