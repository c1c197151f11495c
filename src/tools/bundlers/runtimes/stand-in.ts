// We must see a file before TypeScript is stripped from it, but tsx and Playwright read it from disk themselves and
// ask no other hook. So, only while Node is loading a file, reading it as text gives its expansion.
import fs from "node:fs";

const standIns = new Set<{ readonly file: string; readonly text: string }>();

let isInstalled = false;

/** Makes `text` stand in for the file until the function that this returns is called. */
export function standIn(file: string, text: string): () => void {
  if (!isInstalled) install();
  const entry = { file, text };
  standIns.add(entry);
  return () => void standIns.delete(entry);
}

/** For when a module begins to run, and may read itself. Says whether the file had one. */
export function endStandIns(file: string): boolean {
  const { size } = standIns;
  for (const entry of standIns) if (entry.file === file) standIns.delete(entry);
  return standIns.size < size;
}

function install(): void {
  isInstalled = true;
  fs.readFileSync = new Proxy(fs.readFileSync, {
    apply(read, self, args: unknown[]) {
      const [file, encoding] = args;
      const isText = encoding === "utf8" || encoding === "utf-8";
      const entry = isText ? [...standIns].find((each) => each.file === file) : undefined;
      return entry ? entry.text : Reflect.apply(read, self, args);
    },
  });
}
