import { expect, test } from "vitest";
import { openPage } from "./support/browser.ts";
import { documented } from "./support/documented.ts";
import { breakTemplate, post, report } from "./support/post.ts";
import { Project } from "./support/project.ts";

const site = (name: string) => post(name).withApp("browser", ".").write(documented("Vite and Vitest"));
const listen = "--host 127.0.0.1 --strictPort --port";

test("dev runs a page and a worker, and gives an old value the methods of a reloaded subclass", async () => {
  const project = site("vite dev");
  const { page, errors } = await openPage(await project.serve(`vite ${listen}`));
  await expect.poll(() => page.textContent("#page")).toBe("<b>Greetings</b> Postcard 200");
  await expect.poll(() => page.textContent("#worker")).toBe("Letter to Oslo €2.00");

  await page.evaluate("globalThis.samePage = true");
  project.edit("src/postcard.tsx", "Greetings", "Hello");
  await expect.poll(() => page.textContent("#page")).toBe("<b>Hello</b> Postcard 200");
  expect(await page.evaluate("globalThis.samePage")).toBe(true);
  expect(errors).toEqual([]);

  const error = breakTemplate(project);
  expect(await page.textContent("vite-error-overlay .message-body")).toMatch(error);
});

test("a minified build reads what dev wrote, and its worker knows a subclass that it never constructs", async () => {
  const project = site("vite build");
  const development = await openPage(await project.serve(`vite ${listen}`));
  const stored = await development.page.textContent("#stored:not(:empty)");

  await project.run("vite build");
  const url = await project.serve(`vite preview ${listen}`);
  const { page, errors } = await openPage(`${url}/#${encodeURIComponent(stored)}`);
  await expect.poll(() => page.textContent("#stored")).toBe("Letter to Lima €2.00");
  await expect.poll(() => page.textContent("#worker")).toBe("Letter to Oslo €2.00");
  expect(errors).toEqual([]);
});

test("a build covers every kind of file", async () => {
  const project = site("vite ssr");
  await project.run("vite build --ssr src/main.ts");
  expect(await project.run("node dist/main.js")).toBe(`${report}\n`);
});

test.each([
  ["8", "current"],
  ["7", "runtimes"],
])(
  "Vite %s pre-bundles a package that has templates, and one that only their text names",
  async (_, toolchain) => {
    const project = new Project("vite scan", toolchain).write({
      ...documented("Vite and Vitest"),
      "index.html": '<link rel="icon" href="data:,"><script type="module" src="./main.ts"></script>',
      "main.ts": `
      import { defclass } from "classy.macro";
      import { Cat } from "kit";
      import { shout } from "only-text";
      const Lion = defclass\`extends Cat; sound(this) { return shout(super.sound()) }\`;
      document.title = Cat.dispatch.sound(Lion.new());`,
      "node_modules/only-text/package.json": { type: "module" },
      "node_modules/only-text/index.js": "export const shout = (text) => text.toUpperCase();",
      "node_modules/kit/package.json": { type: "module" },
      "node_modules/kit/index.js": 'export * from "./cat.js";',
      "node_modules/kit/animal.js":
        'import { defclass } from "classy.macro"; export const Animal = defclass`sound(this) { return "" }`;',
      "node_modules/kit/cat.js": `import { defclass } from "classy.macro"; import { Animal } from "./animal.js";
      export const Cat = defclass\`extends Animal; sound(this) { return "meow" }\`;`,
    });
    await project.run("vite optimize");
    expect(project.read("node_modules/.vite/deps/_metadata.json")).toMatch(/"kit"[^]*"only-text"/);
    const { page, errors } = await openPage(await project.serve(`vite ${listen}`));
    expect([await page.title(), errors]).toEqual(["MEOW", []]);
  },
);

test("checkLaws fails the build on a broken law, even when the output has no laws", async () => {
  const project = new Project("vite laws").withApp("laws").write({
    "vite.config.js": `
      import classy from "classy.macro/vite";
      export default {
        resolve: { alias: { "~": import.meta.dirname + "/src" } },
        plugins: [classy({ checkLaws: { seed: 42 }, laws: false })],
      };`,
    "index.html": '<script type="module" src="./src/main.js"></script>',
  });
  expect(await project.run("vite build")).toMatch(/Merge.*bigint/);
  await project.fail("grep -r commutative dist");

  project.edit("src/combine.js", "a + b", "a - b");
  expect(await project.fail("vite build")).toMatch(/commutative[^]*42/);
});
