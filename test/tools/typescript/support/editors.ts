// The two servers behind one interface, so that the same tests hold both to the same answers.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { TextDocument } from "vscode-languageserver-textdocument";
import { startClient } from "./language-client.ts";
import type { createProject } from "./project.ts";
import { PREFERENCES, startServer } from "./tsserver.ts";

type Project = ReturnType<typeof createProject>;

/** The files' texts, in which a place is given as a piece of the text with a `|` in it. */
export function textsOf(project: Project) {
  const opened = new Map<string, string>();
  const documentOf = (file: string) =>
    TextDocument.create("", "", 0, opened.get(file) ?? readFileSync(project.resolve(file), "utf8"));
  return {
    opened,
    at(file: string, marked: string) {
      const start = documentOf(file).getText().indexOf(marked.replaceAll("|", ""));
      if (start === -1) throw new Error(`${file} does not contain ${marked}`);
      return documentOf(file).positionAt(start + marked.indexOf("|"));
    },
    edited: (file: string, edits) => TextDocument.applyEdits(documentOf(file), edits),
    /** `file: the line, with [the range] marked`. */
    show(absolute: string, { start, end }) {
      const file = absolute.slice(project.folder.length + 1);
      const line = documentOf(file).getText().split("\n")[start.line];
      const marked = `${line.slice(0, start.character)}[${line.slice(start.character, end.character)}]${line.slice(end.character)}`;
      return `${file.replace("src/", "")}: ${marked.trim()}`;
    },
  };
}

const WHOLE = { start: { line: 0, character: 0 }, end: { line: 1000, character: 0 } };
const outlined = (name: string, children: string[]) =>
  children.length > 0 ? `${name} { ${children.join(", ")} }` : name;
const hintIn = (message: string) => /hint: (.*)/.exec(message)?.[1];
const hintEdit = (position, label: string) => ({
  range: { start: position, end: position },
  newText: `«${label}»`,
});

export async function languageServer(project: Project) {
  const client = await startClient(project);
  const texts = textsOf(project);
  const askAt = (method: string, file: string, marked: string, more = {}) =>
    client.ask(method, file, { position: texts.at(file, marked), ...more });
  const show = (uri: string, range) => texts.show(fileURLToPath(uri), range);
  const diagnose = async (file: string) => (await client.ask("diagnostic", file)).items;
  async function actions(file: string, range, diagnostics, shown = file) {
    const found = await client.ask("codeAction", file, { range, context: { diagnostics } });
    return found.map(({ title, edit }) => [title, texts.edited(shown, edit.changes[client.uriOf(shown)])]);
  }
  const outline = ({ name, children }) => outlined(name, children.map(outline));
  return {
    client,
    texts,
    stop: client.stop,
    open: (file: string, text: string) => (texts.opened.set(file, text), client.open(file, text)),
    errors: async (file: string) =>
      (await diagnose(file)).map(({ range, message }) => [
        show(client.uriOf(file), range),
        message.split("\n")[0],
      ]),
    hintsOfErrors: async (file: string) => (await diagnose(file)).map(({ message }) => hintIn(message)),
    hover: async (file: string, marked: string) =>
      (await askAt("hover", file, marked)).contents.value.split("\n")[0],
    /** All that is shown at a position: the hover, and the help for a call. */
    async shownAt(file: string, position, isCall: boolean) {
      const answer = await client.ask(isCall ? "signatureHelp" : "hover", file, { position });
      return isCall ? (answer?.signatures ?? []).map(({ label }) => label) : [answer?.contents.value ?? ""];
    },
    async details(file: string, marked: string) {
      const { items } = await askAt("completion", file, marked);
      const resolved = items.map((item) => client.connection.sendRequest("completionItem/resolve", item));
      return (await Promise.all(resolved)).map(({ detail }) => detail);
    },
    async complete(file: string, marked: string) {
      const { items } = await askAt("completion", file, marked);
      return items.map(({ label, textEdit }) => ({ name: label, text: textEdit?.newText }));
    },
    define: async (file: string, marked: string) =>
      (await askAt("definition", file, marked)).map((link) =>
        show(link.targetUri, link.targetSelectionRange),
      ),
    async rename(file: string, marked: string) {
      const { changes } = await askAt("rename", file, marked, { newName: "renamed" });
      return Object.entries(changes)
        .flatMap(([uri, edits]) => edits.map(({ range }) => show(uri, range)))
        .sort();
    },
    /** The text of `changed` once the name is `renamed`. */
    async renamed(file: string, marked: string, changed: string) {
      const { changes } = await askAt("rename", file, marked, { newName: "renamed" });
      return texts.edited(changed, changes[client.uriOf(changed)]);
    },
    outline: async (file: string) => (await client.ask("documentSymbol", file)).map(outline),
    folds: async (file: string) =>
      (await client.ask("foldingRange", file)).map(({ startLine, endLine }) => [startLine, endLine]),
    search: async (query: string) =>
      (await client.connection.sendRequest("workspace/symbol", { query })).map(({ name }) => name),
    async signature(file: string, marked: string) {
      const help = await askAt("signatureHelp", file, marked);
      return help && [help.signatures[0].label, help.signatures[0].parameters[help.activeParameter]?.label];
    },
    async hints(file: string) {
      const hints = await client.ask("inlayHint", file, { range: WHOLE });
      return texts.edited(
        file,
        hints.map(({ position, label }) => hintEdit(position, label.map(({ value }) => value).join(""))),
      );
    },
    /** Each fix for the file's first error, with what it makes of the file `shown`. */
    async fixes(file: string, shown = file) {
      const [error] = await diagnose(file);
      return actions(file, error.range, [error], shown);
    },
    actionsAt: (file: string, marked: string) =>
      actions(file, { start: texts.at(file, marked), end: texts.at(file, marked) }, []),
  };
}

export async function tsserver(project: Project) {
  const server = startServer(project);
  await server.request("configure", { preferences: PREFERENCES });
  const texts = textsOf(project);
  const positionOf = ({ line, offset }) => ({ line: line - 1, character: offset - 1 });
  const rangeOf = ({ start, end }) => ({ start: positionOf(start), end: positionOf(end) });
  const ask = (command: string, file: string, more = {}) =>
    server.request(command, { file: project.resolve(file), ...more });
  const between = (start, end) => ({
    startLine: start.line,
    startOffset: start.offset,
    endLine: end.line,
    endOffset: end.offset,
  });
  const edited = (file: string, changes) => {
    const own = changes.filter(({ fileName }) => fileName === project.resolve(file));
    return texts.edited(
      file,
      own
        .flatMap(({ textChanges }) => textChanges)
        .map((change) => ({ range: rangeOf(change), newText: change.newText })),
    );
  };
  const diagnose = async (file: string) => [
    ...(await ask("syntacticDiagnosticsSync", file)),
    ...(await ask("semanticDiagnosticsSync", file)),
  ];
  const outline = ({ text, childItems = [] }) => outlined(text, childItems.map(outline));
  const printed = (parts) => parts.map(({ text }) => text).join("");

  /** Each refactoring that is offered between the two bars, or at the one, with the file after it. */
  async function refactors(file: string, marked: string) {
    const bare = marked.replaceAll("|", "");
    const [start, end] = [marked.indexOf("|"), marked.replace("|", "").indexOf("|")].map(
      (index, _, [first]) => {
        const at = index === -1 ? first : index;
        return server.at(file, `${bare.slice(0, at)}|${bare.slice(at)}`);
      },
    );
    const offered = await ask("getApplicableRefactors", file, between(start, end));
    const results = offered.flatMap(({ name: refactor, actions }) =>
      actions.map(async ({ name: action, description }) => {
        const { edits } = await ask("getEditsForRefactor", file, {
          ...between(start, end),
          refactor,
          action,
        });
        return [description, edited(file, edits)];
      }),
    );
    return Promise.all(results);
  }

  return {
    server,
    refactors,
    stop: server.stop,
    open: (file: string, text: string) => (texts.opened.set(file, text), server.open(file, text)),
    errors: async (file: string) =>
      (await diagnose(file)).map((error) => [
        server.show(project.resolve(file), error),
        error.text.split("\n")[0],
      ]),
    hintsOfErrors: async (file: string) => (await diagnose(file)).map(({ text }) => hintIn(text)),
    hover: async (file: string, marked: string) =>
      (await server.request("quickinfo", server.at(file, marked))).displayString,
    async shownAt(file: string, { line, character }, isCall: boolean) {
      const place = { line: line + 1, offset: character + 1 };
      const answer = await ask(isCall ? "signatureHelp" : "quickinfo", file, place).catch(() => undefined);
      if (!isCall) return [answer?.displayString ?? ""];
      return (answer?.items ?? []).map(({ prefixDisplayParts, parameters, suffixDisplayParts }) =>
        printed(
          [
            prefixDisplayParts,
            ...parameters.map(({ displayParts }) => displayParts),
            suffixDisplayParts,
          ].flat(),
        ),
      );
    },
    async details(file: string, marked: string) {
      const place = server.at(file, marked);
      const entryNames = (await server.request("completionInfo", place)).entries.map(({ name }) => name);
      const details = await server.request("completionEntryDetails", { ...place, entryNames });
      return details.map(({ displayParts }) => printed(displayParts));
    },
    async complete(file: string, marked: string) {
      const { entries } = await server.request("completionInfo", server.at(file, marked));
      return entries.map(({ name, insertText }) => ({ name, text: insertText }));
    },
    async define(file: string, marked: string) {
      const { definitions } = await server.request("definitionAndBoundSpan", server.at(file, marked));
      return definitions.map((place) => server.show(place.file, place));
    },
    async rename(file: string, marked: string) {
      const { locs } = await server.request("rename", server.at(file, marked));
      return locs.flatMap((group) => group.locs.map((place) => server.show(group.file, place))).sort();
    },
    async renamed(file: string, marked: string, changed: string) {
      const { locs } = await server.request("rename", server.at(file, marked));
      const places = locs.find((group) => group.file === project.resolve(changed)).locs;
      const newText = ({ prefixText = "", suffixText = "" }) => `${prefixText}renamed${suffixText}`;
      return texts.edited(
        changed,
        places.map((place) => ({ range: rangeOf(place), newText: newText(place) })),
      );
    },
    outline: async (file: string) =>
      (await ask("navtree", file)).childItems.filter(({ kind }) => kind !== "alias").map(outline),
    folds: async (file: string) =>
      (await ask("getOutliningSpans", file)).map(({ textSpan: { start, end } }) => [
        start.line - 1,
        end.line - 1,
      ]),
    search: async (searchValue: string) =>
      (await server.request("navto", { searchValue })).map(({ name }) => name),
    async signature(file: string, marked: string) {
      const help = await server.request("signatureHelp", server.at(file, marked)).catch(() => null);
      if (!help) return null;
      const [{ prefixDisplayParts, parameters, suffixDisplayParts }] = help.items;
      const labels = parameters.map(({ displayParts }) => printed(displayParts));
      return [
        printed(prefixDisplayParts) + labels.join(", ") + printed(suffixDisplayParts),
        labels[help.argumentIndex],
      ];
    },
    async hints(file: string) {
      const hints = await ask("provideInlayHints", file, { start: 0, length: texts.opened.get(file).length });
      return texts.edited(
        file,
        hints.map(({ position, text }) => hintEdit(positionOf(position), text)),
      );
    },
    async fixes(file: string, shown = file) {
      const [{ start, end, code }] = await diagnose(file);
      const fixes = await ask("getCodeFixes", file, { ...between(start, end), errorCodes: [code] });
      return fixes.map(({ description, changes }) => [description, edited(shown, changes)]);
    },
    actionsAt: refactors,
  };
}
