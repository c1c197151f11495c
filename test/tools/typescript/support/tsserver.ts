import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import type { createProject } from "./project.ts";

export const PREFERENCES = {
  includeCompletionsForModuleExports: true,
  includeCompletionsWithInsertText: true,
  providePrefixAndSuffixTextForRename: true,
  allowTextChangesInNewFiles: true,
  includeInlayParameterNameHints: "all",
  includeInlayParameterNameHintsWhenArgumentMatchesName: true,
  includeInlayFunctionParameterTypeHints: true,
  includeInlayVariableTypeHints: true,
  includeInlayPropertyDeclarationTypeHints: true,
  includeInlayFunctionLikeReturnTypeHints: true,
};

/** A real tsserver on the project, spoken to as an editor would. */
export function startServer(project: ReturnType<typeof createProject>, ...more: string[]) {
  // tsserver looks for plugins beside its own real path, which here is in the checkout.
  const flags = ["--disableAutomaticTypingAcquisition", "--pluginProbeLocations", project.folder, ...more];
  const child = spawn(
    process.execPath,
    [project.resolve("node_modules/typescript/lib/tsserver.js"), ...flags],
    {
      cwd: project.folder,
      stdio: ["pipe", "pipe", "inherit"],
    },
  );
  const waiting = new Map();
  const texts = new Map<string, string>();
  let sequence = 0;

  createInterface({ input: child.stdout }).on("line", (line) => {
    const message = line.startsWith("{") && JSON.parse(line);
    if (message?.type === "response") waiting.get(message.request_seq)?.(message);
  });

  async function request(command: string, args?: object) {
    const seq = ++sequence;
    const answered = new Promise((resolve) => waiting.set(seq, resolve));
    child.stdin.write(`${JSON.stringify({ seq, type: "request", command, arguments: args })}\n`);
    const { success, message, body } = await answered;
    if (!success) throw new Error(`${command}: ${message}`);
    return body;
  }

  const textOf = (file: string) => texts.get(file) ?? readFileSync(project.resolve(file), "utf8");

  return {
    request,
    stop: () => child.kill(),
    /** Opens the file, or replaces its text with an unsaved one. */
    async open(file: string, fileContent = readFileSync(project.resolve(file), "utf8")) {
      texts.set(file, fileContent);
      await request("updateOpen", { openFiles: [{ file: project.resolve(file), fileContent }] });
    },
    /** The place of the `|` in `marked`, which is a piece of the file's text. */
    at(file: string, marked: string) {
      const start = textOf(file).indexOf(marked.replace("|", ""));
      if (start === -1) throw new Error(`${file} does not contain ${marked}`);
      const lines = textOf(file)
        .slice(0, start + marked.indexOf("|"))
        .split("\n");
      return { file: project.resolve(file), line: lines.length, offset: lines.at(-1).length + 1 };
    },
    /** `file: the line, with [the span] marked`. */
    show(absolute: string, { start, end }) {
      const file = absolute.slice(project.folder.length + 1);
      const line = textOf(file).split("\n")[start.line - 1];
      const marked = `${line.slice(0, start.offset - 1)}[${line.slice(start.offset - 1, end.offset - 1)}]${line.slice(end.offset - 1)}`;
      return `${file.replace("src/", "")}: ${marked.trim()}`;
    },
  };
}
