import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";

const FOLDER = join(import.meta.dirname, "../src/compiler/diagnostics/messages");

const TITLES: Record<string, string> = {
  templates: "Templates and options",
  classes: "Classes",
  typeclasses: "Type classes and deriving",
  components: "Vue, Svelte and Astro components",
  project: "Found by `classy check`",
  "instance-checks": "Type constructors and derived fields, in `classy check`",
  pitfalls: "Warnings of `classy check`, the editor and ESLint",
  swc: "The SWC plugin",
};

const INTRODUCTION = `# Errors

<!-- Made from src/compiler/diagnostics/messages/ by \`npm run docs\`. -->

A compile error has a code, a place and a hint, and they are the same on every engine. Only the wording and the column
of a plain syntax error are the parser's own. Below, \`{name}\` stands for a part that comes from your program.
`;

export function readCatalogue(area: string): Record<string, { message: string; hint: string }> {
  return JSON.parse(readFileSync(join(FOLDER, `${area}.json`), "utf8"));
}

export function errorPage(): string {
  const untitled = readdirSync(FOLDER).find((file) => !TITLES[basename(file, ".json")]);
  if (untitled) throw new Error(`${untitled} needs a title in scripts/error-page.ts.`);
  const sections = Object.entries(TITLES).map(([area, title]) => {
    const entries = Object.entries(readCatalogue(area)).map(
      ([code, { message, hint }]) => `### ${code}\n\n\`\`\`text\n${message}\nhint: ${hint}\n\`\`\`\n`,
    );
    return [`## ${title}\n`, ...entries].join("\n");
  });
  return [INTRODUCTION, ...sections].join("\n");
}
