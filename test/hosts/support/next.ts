import { mkdirSync, renameSync, rmSync } from "node:fs";
import { expect } from "vitest";
import { openPage } from "./browser.ts";
import { Project } from "./project.ts";

export const versions = [
  { version: "15.5", toolchain: "other" },
  { version: "16.3", toolchain: "next-16-3" },
  { version: "16.5", toolchain: "current" },
];

/** Each version under each bundler. Next.js 15 has no flag for webpack. */
export const setUps = versions.flatMap((each) => [
  { ...each, bundler: "Turbopack", flag: "--turbopack" },
  { ...each, bundler: "webpack", flag: each.version.startsWith("15") ? "" : "--webpack" },
]);

/** apps/next, with its folder kit/ installed as a package. */
export function nextApp(name: string, toolchain?: string) {
  const project = new Project(name, toolchain).withApp("next", ".");
  mkdirSync(project.file("node_modules"));
  renameSync(project.file("kit"), project.file("node_modules/kit"));
  return project;
}

export const textOf = async (url: string) => (await fetch(url)).text();

/** Expects all that the app shows, and gives its open front page. */
export async function expectApp(url: string) {
  expect(await textOf(`${url}/label`)).toBe("note 1");
  const facts = /<p>(\{.*?\})<\/p>/.exec(await textOf(`${url}/facts`))?.[1];
  expect(JSON.parse(facts!.replaceAll("&quot;", '"'))).toEqual({
    greeting: "Hi Ada, not guest",
    isCached: true,
    plugin: "absent",
    hasSubclass: true,
    isFrozen: true,
    ownLoader: "second",
  });
  const { page, errors } = await openPage(url);
  expect(await page.$eval("#client", (text) => getComputedStyle(text).color)).toBe("rgb(1, 2, 3)");
  await page.click("#ask");
  expect([await page.textContent("#worker"), await page.textContent("#client")]).toEqual([
    "note 1",
    "note 1",
  ]);
  expect(errors).toEqual([]);
  return { page, errors };
}

/** Moves Note to another file and changes its label, in one step as far as the server can tell. */
export function moveNote(project: Project) {
  project.write({ "model/sticky.ts": project.read("model/note.ts").replace('"note "', '"sticky "') });
  project.edit("model/index.ts", "./note", "./sticky");
  rmSync(project.file("model/note.ts"));
}
