import { cpSync, mkdirSync } from "node:fs";
import path from "node:path";
import { expect, inject, test } from "vitest";
import { readPage } from "./support/documented.ts";
import { Project } from "./support/project.ts";

const blocks = [...readPage("guide.md").matchAll(/^```(\w*)\n([^]*?)^```$/gm)];

/** The checkout and the toolchains have put all that the pages install in npm's cache. */
const SETTINGS = "npm_config_prefer_offline=true npm_config_audit=false npm_config_update_notifier=false";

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
  const inFolder = (command: string) => `export ${SETTINGS}; cd ledger && ${command}`;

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

test("the README's first screen gets a new project running", async () => {
  const readme = readPage("../README.md");
  const program = /^```js\n(\/\/ main\.mjs\n[^]*?)^```$/m.exec(readme)![1]!;
  const commands = /^```sh\n([^]*?)^```$/m.exec(readme)![1]!.replace(/ *#.*/g, "").trim().split("\n");
  const project = new Project("readme", "none").write({ "app/package.json": {}, "app/main.mjs": program });
  // The first line makes the tarball, which these tests have done.
  expect(commands[0]).toContain("npm pack");
  const tarball = inject("tarball");
  cpSync(tarball, project.file(`classy.macro/${path.basename(tarball)}`));
  const printed = await project.run(`export ${SETTINGS}; cd app && ${commands.slice(1).join(" && ")}`);
  expect(printed).toMatch(/^Woof!$/m);
});
