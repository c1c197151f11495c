import { cpSync, mkdirSync } from "node:fs";
import path from "node:path";
import { expect, inject, test } from "vitest";
import { readPage } from "./support/documented.ts";
import { Project } from "./support/project.ts";

const blocks = [...readPage("guide.md").matchAll(/^```(\w*)\n([^]*?)^```$/gm)];

/** The page's own text, in which a line `…` stands for any lines. */
function patternOf(shown: string) {
  const parts = shown.split("…\n").map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  return new RegExp(`^${parts.join("(?:.*\\n)*")}$`);
}

test("each step of the guide does what the page shows", async () => {
  const project = new Project("guide", "none");
  const tarball = inject("tarball");
  cpSync(tarball, project.file(`classy.macro/${path.basename(tarball)}`));
  mkdirSync(project.file("ledger"));
  // The checkout and the toolchains have put all that the page installs in npm's cache.
  const settings = "npm_config_prefer_offline=true npm_config_audit=false npm_config_update_notifier=false";
  const inFolder = (command: string) => `export ${settings}; cd ledger && ${command}`;

  function writeFile(text: string) {
    const heading = /^\/\/ (At the end of )?(\S+)\n/.exec(text);
    if (!heading) throw new Error(`This block names no file:\n${text}`);
    const file = `ledger/${heading[2]}`;
    project.write({ [file]: (heading[1] ? project.read(file) : "") + text });
  }

  async function replay(session: string) {
    for (const [, command, shown] of session.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
      const line = inFolder(`${command} 2>&1`);
      const printed = await (/error/i.test(shown!) ? project.fail(line) : project.run(line));
      expect(printed, command).toMatch(patternOf(shown!));
    }
  }

  for (const [, language, text] of blocks) {
    if (language === "sh") await project.run(inFolder(text!.trim().replaceAll("\n", " && ")));
    else if (language === "console") await replay(text!);
    else writeFile(text!);
  }
  expect(JSON.parse(project.read("ledger/ledger.json"))).toHaveLength(2);
  expect(await project.run(inFolder("npx classy expand src/entries.ts"))).toContain("function Trip$change(");
});
