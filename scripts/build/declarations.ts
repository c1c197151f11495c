import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import type { Entry } from "./entries.ts";
import { root, type Files } from "./output.ts";

const relativeImport = /\b(from |import |import\()"(\.\.?\/[^"]+?)(?:\.d)?\.[jt]s"/g;

/** The declarations that the typed entries reach. */
export function declarations(entries: [string, Entry][]): Files {
  const typed = entries.filter(([, entry]) => entry.typed);
  const files: Files = new Map();
  if (typed.length === 0) return files;
  const emitted = mkdtempSync(path.join(tmpdir(), "classy-declarations-"));
  try {
    emit(
      typed.map(([, entry]) => entry.source),
      emitted,
    );
    for (const [name, entry] of typed) {
      const module = entry.source.replace(/\.ts$/, "");
      collect(module, emitted, files);
      files.set(
        `${name}.d.ts`,
        `export ${entry.plugin ? "{ default }" : "*"} from "./types/${module}.js";\n`,
      );
    }
    return files;
  } finally {
    rmSync(emitted, { recursive: true });
  }
}

/** TypeScript 7 with no checking takes under a second. Checking is the job of `npm run typecheck`. */
function emit(sources: string[], directory: string): void {
  const compiler = path.join(root, "node_modules/typescript-7/bin/tsc");
  const flags = "--ignoreConfig --noCheck --declaration --emitDeclarationOnly --module nodenext --types node";
  const options = [...flags.split(" "), "--rootDir", ".", "--outDir", directory];
  execFileSync(process.execPath, [compiler, ...options, ...sources], { cwd: root, stdio: "inherit" });
}

function collect(module: string, emitted: string, files: Files): void {
  if (files.has(`types/${module}.d.ts`)) return;
  // A declaration file among the sources is not emitted again.
  const directory = existsSync(path.join(emitted, `${module}.d.ts`)) ? emitted : root;
  const text = readFileSync(path.join(directory, `${module}.d.ts`), "utf8");
  files.set(`types/${module}.d.ts`, text.replace(relativeImport, '$1"$2.js"'));
  for (const [, , imported = ""] of text.matchAll(relativeImport)) {
    collect(path.posix.join(path.posix.dirname(module), imported), emitted, files);
  }
}
