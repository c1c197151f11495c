import path from "node:path";
import { pathToFileURL } from "node:url";
import type * as Lsp from "vscode-languageserver-protocol";
import { loadCompiler } from "../../compilers/load.ts";
import { isMendable, quickFix } from "../../fix/fixes.ts";
import type { Document } from "../document.ts";
import type { View } from "../view.ts";
import { editsFor } from "./workspace-edit.ts";

/** What `classy fix` would do for each of these reports. The server lends no checker, so a second one reads the file. */
export async function typeFixes(
  view: View,
  { uri, file, written }: Document,
  all: readonly Lsp.Diagnostic[],
): Promise<Lsp.CodeAction[]> {
  const reports = all.filter(({ message }) => isMendable(String(message)));
  if (reports.length === 0) return [];
  const info = await view.ask<{ configFilePath?: string }>({ textDocument: { uri } }, "custom/projectInfo");
  const compiler = await loadCompiler(path.dirname(file));
  const uriOf = (name: string): string =>
    view.known(pathToFileURL(name).href)?.uri ?? pathToFileURL(name).href;
  try {
    const textOf = (name: string): string | undefined => view.known(uriOf(name))?.shownText;
    compiler.setDiskAccess({ unwritten: { textOf, hasFolder: () => false, realPathOf: () => undefined } });
    const project = info?.configFilePath
      ? compiler.readConfig(info.configFilePath, {})
      : compiler.parseArguments([]);
    const files = [file, ...project.files.filter((name) => /\.d\.[cm]?ts$/.test(name))];
    const program = compiler.open({ ...project, configFile: undefined, files }, (_, text) => text, {
      strictNullChecks: true,
    });
    try {
      const host = {
        checker: program.checker(),
        textOf: (name: string) => view.document(uriOf(name)).source,
        typedOf: (name: string) => view.rewritten(uriOf(name))?.typed,
      };
      return reports.flatMap((report): Lsp.CodeAction[] => {
        const fix = quickFix(host, { file, range: written.offsets(report.range) });
        const changes = fix?.changes.map(
          (each) => [uriOf(each.file), editsFor(view.document(uriOf(each.file)), each.edits)] as const,
        );
        return fix
          ? [
              {
                title: fix.title,
                kind: "quickfix",
                diagnostics: [report],
                edit: { changes: Object.fromEntries(changes!) },
              },
            ]
          : [];
      });
    } finally {
      program.close();
    }
  } finally {
    compiler.close();
  }
}
