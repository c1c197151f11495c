import { existsSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type * as Lsp from "vscode-languageserver-protocol";
import type { Range } from "../../../../compiler/diagnostics/range.ts";
import { OpenProgram } from "../../program/open-program.ts";
import { plainSurvey } from "../../program/plain-survey.ts";
import { type ProgramWarnings, programWarnings } from "../../program/program-warnings.ts";
import { textOf } from "../../text-of.ts";
import { fileOf } from "../document.ts";
import type { View } from "../view.ts";
import { locationOf } from "./navigation.ts";

/** Where each package or alias leads from each folder, for as long as that file is there. */
const resolutions = new Map<string, string>();

/** The server answers later, and the warnings cannot wait. So they are worked out again until no question is new. */
export async function warningsFor(view: View, uri: string): Promise<ProgramWarnings> {
  const templates = new Map(
    view.all.flatMap(({ file, typed }) => (typed?.survey ? [[file, typed.survey]] : [])),
  );
  const answers = new Map<string, unknown>();
  for (;;) {
    const pending: Promise<unknown>[] = [];
    const answer = <Result>(key: string, ask: () => Promise<Result>): Result | undefined => {
      if (!answers.has(key)) {
        answers.set(key, undefined);
        pending.push(ask().then((result) => answers.set(key, result)));
      }
      return answers.get(key) as Result | undefined;
    };
    const program = new OpenProgram({
      templates,
      textOf: (file) => view.known(uriOf(file))?.source ?? textOf(file),
      parse: plainSurvey,
      resolve(file, module) {
        const key = `${path.dirname(file)} ${module}`;
        const known = resolutions.get(key);
        if (known !== undefined && existsSync(known)) return known;
        const found = answer(key, () => resolve(view, file, module));
        if (found !== undefined) resolutions.set(key, found);
        return found;
      },
      classesAt: (file, range) => answer(`${file}:${range.start}`, () => classesAt(view, uri, range)),
    });
    const warnings = programWarnings(program, fileOf(uri));
    if (pending.length === 0) return warnings;
    await Promise.all(pending);
  }
}

function uriOf(file: string): string {
  return pathToFileURL(file).href;
}

async function resolve(view: View, file: string, module: string): Promise<string | undefined> {
  const { uri, shown, shownText } = view.document(uriOf(file));
  const offset = Math.max(shownText.indexOf(`"${module}"`), shownText.indexOf(`'${module}'`));
  const place = { textDocument: { uri }, position: shown.position(offset + 1) };
  // The server refuses a file that is in none of its projects.
  const found = await view
    .ask<Lsp.Definition | Lsp.LocationLink[]>(place, "textDocument/definition")
    .catch(() => null);
  const [target] = [found ?? []].flat();
  return target && fileOf(locationOf(target).uri);
}

/** The protocol gives no types, so the names are read from the hover of the value's last name, or of what it calls. */
async function classesAt(view: View, uri: string, { start, end }: Range): Promise<string[][] | undefined> {
  const { source, written } = view.document(uri);
  const [whole, call] = /[\w$]+!?(\([^()]*\))?!?$/.exec(source.slice(start, end)) ?? [];
  if (whole === undefined) return undefined;
  const place = { textDocument: { uri }, position: written.position(end - whole.length) };
  const { contents } = (await view.askAt<Lsp.Hover>(place, undefined, "textDocument/hover")) ?? {};
  const text = view.tidy(typeof contents === "object" && "value" in contents ? contents.value : "", uri);
  const type = (call ? /.*\)(?::| =>) (.*)/ : /: (.*)/).exec(text)?.[1];
  return type?.split(" | ").map((member) => [/^(?:readonly )?\(?([\w$]*)/.exec(member)![1]!]);
}
