import { rmSync } from "node:fs";
import { expect, test } from "vitest";
import { openPage } from "./support/browser.ts";
import { documented } from "./support/documented.ts";
import { moveNote, nextApp, textOf } from "./support/next.ts";

const page = (code: string) => `import { defclass, infix } from "classy.macro";
import { Join } from "../model";
${code}
export default function Page() { return <p>{String(show())}</p>; }`;

const action = (text: string, before = "") => `${before}async function show(user = "Ada") {
  async function greet() { "use server"; return infix(Join)\`"Hi " <> ${text}\`; }
  return greet();
}`;
const method = (body: string) => `const { show } = defclass("A")\`static async show() { ${body} }\`;`;

/** Each is an error, whose text follows. */
const REFUSED = {
  "app/closure.js": [action("user"), "name-lost.* user is"],
  "app/shadowed.js": [action("user", 'const user = "guest"; '), "name-lost.* user is"],
  "app/cache.js": [method('"use cache"; return 1;'), 'directive-lost.*"use cache"'],
  "app/action.js": [method('"use server"; return 1;'), 'directive-lost.*"use server"'],
  "app/import.js": [
    method('return import(/* turbopackIgnore: true */ "./no.js");'),
    "comment-lost.*turbopackIgnore",
  ],
  "app/require.js": [
    method('return require(/* webpackIgnore: true */ "./no.js");'),
    "comment-lost.*webpackIgnore",
  ],
};

const ACCEPTED = `import { defclass, infix } from "classy.macro";
import { Join } from "../../model";
const opening = "Hi ";
const Chunks = defclass\`static load() { return import(/* webpackChunkName: "model" */ "../../model"); }\`;
async function show(user) {
  async function greet(mark) { "use server"; return infix(Join)\`opening <> \${user} <> mark\`; }
  return greet(Object.keys(await Chunks.load()).includes("Note") ? "!" : "?");
}
export default async function Page() { return <p>{await show("Ada")}</p>; }`;

function withPlugin(name: string) {
  const project = nextApp(name);
  for (const file of ["next.config.ts", "app/facts"]) rmSync(project.file(file), { recursive: true });
  return project.write({
    "public/favicon.ico": "",
    ...documented("The SWC plugin", "next.md"),
    "app/hole/page.js": ACCEPTED,
  });
}

test("under Turbopack, the SWC plugin refuses what it cannot get right", async () => {
  const project = withPlugin("next plugin refuses").write({
    "app/all/page.js": `${Object.keys(REFUSED)
      .map((file) => `import "../../${file}";`)
      .join("")} export default () => null;`,
  });
  for (const [file, [code]] of Object.entries(REFUSED)) project.write({ [file]: page(code!) });
  const output = await project.fail("next build");
  for (const [file, [, text]] of Object.entries(REFUSED)) {
    expect(output).toMatch(
      new RegExp(`turbopack-${text}.*\\s+--> \\S*${file}:\\d+:\\d+\\s+hint: .*withClassy`),
    );
  }
  expect(output).not.toMatch(/--> \S*(hole|model)\//);
});

test("under Turbopack, the SWC plugin serves the rest, and follows a moved subclass", async () => {
  const project = withPlugin("next plugin dev").write({
    // Next deletes from the browser's code what only `getServerSideProps` seems to use.
    "pages/shared.js": page(`const user = "Ada", show = () => infix(Join)\`"Hi " <> user\`;
      export const getServerSideProps = () => ({ props: { user } });`),
  });
  const url = await project.serve("next dev -H 127.0.0.1 -p");
  expect(await textOf(`${url}/hole`)).toContain("<p>Hi Ada!</p>");
  const shared = await openPage(`${url}/shared`);
  expect([await shared.page.textContent("p"), shared.errors]).toEqual(["Hi Ada", []]);
  expect(await textOf(`${url}/label`)).toBe("note 1");
  moveNote(project);
  await expect.poll(() => textOf(`${url}/label`)).toBe("sticky 1");
});

test("under webpack, the SWC plugin needs none of those limits", async () => {
  const project = withPlugin("next plugin webpack").write({
    "app/hole/page.js": ACCEPTED.replace("${user}", "user").replace(
      'webpackChunkName: "model" */ "../../model"',
      'webpackIgnore: true */ "./no.js").catch(() => ({ Note: 1 })',
    ),
  });
  const url = await project.serve("next dev --webpack -H 127.0.0.1 -p");
  expect(await textOf(`${url}/hole`)).toContain("<p>Hi Ada!</p>");
});
