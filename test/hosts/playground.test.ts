// With CLASSY_SCREENSHOT=1, the first test also makes docs/playground.png again.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { beforeAll, expect, inject, onTestFinished, test } from "vitest";
import classy from "../../src/tools/bundlers/esbuild.ts";
import { openInFirefox } from "./support/browser.ts";
import { checkout } from "./support/paths.ts";
import { hashOf, openPlayground } from "./support/playground.ts";
import { Project } from "./support/project.ts";

const tsx = path.join(checkout, "node_modules/.bin/tsx");
const script = (name: string) => path.join(checkout, "playground/scripts", name);
const site = pathToFileURL(path.join(checkout, "playground/dist/index.html")).href;
const macros = 'import { defclass, definst, deftypeclass } from "classy.macro";\n';

beforeAll(() => void execFileSync(tsx, [script("build.ts")]));

const examples = {
  Classes: "{ __struct__: 'Dog', legs: 4 }\nWoof!",
  Mixins: '{"__struct__":"Player","name":"Ada","score":3}\nI am Ada, with 3',
  "Type classes": /^<b>7<\/b>\n<p><b>1<\/b> <b>2<\/b> <b>3<\/b><\/p>\n.*there is no Html for string/,
  Deriving: /minor: 9 }\n.*minor: 10 }\nVersion { major: 2, minor: 0 }\ntrue$/,
  "Stored data": /title: 'Tea',\n {2}due: 2031-05-04T[^]*Json at due: expected an ISO 8601 date/,
  "Sealed families": "3 9\n2 3.141592653589793",
  Laws: /1 law held, 1 failed[^]*Merge.orderDoesNotCount is broken/,
  "A mistake": "Cat does not implement sound",
};

test("from a file, it shows what a template becomes, and every example does what it says", async () => {
  const { page, errors, texts, poll, status, expansion, weight, ended, choose } = await openPlayground(site);
  expect(await ended()).toBe(examples.Classes);
  await page.getByText('"Woof!"').first().click();
  await poll(() => texts(".related-line")).toEqual(['  return "Woof!";']);
  if (process.env.CLASSY_SCREENSHOT) {
    await weight();
    await page.setViewportSize({ width: 1080, height: 640 });
    await page.locator("#source .cm-line").nth(4).click();
    await page.locator(":focus").blur();
    await page.screenshot({ path: path.join(checkout, "docs/playground.png") });
  }

  expect(await expansion()).toContain("function Dog$sound(self) {");
  expect(await expansion()).not.toContain("function classy$");
  await page.getByRole("button", { name: /Show \d+ helpers/ }).click();
  await poll(expansion).toContain("function classy$unknownTag(");

  expect(await texts("#picker option")).toEqual(Object.keys(examples));
  for (const [title, printed] of Object.entries(examples)) {
    const isMistake = title === "A mistake";
    expect(await choose(title)).toMatch(printed);
    expect(await status()).toMatch(isMistake ? "Not run" : "Finished");
    expect(await texts(".problem-note")).toHaveLength(isMistake ? 1 : 0);
  }
  expect(await texts(".problem-range")).toEqual(["Animal"]);
  expect((await texts(".problem-note"))[0]).toMatch(/abstract-method-missing.*hint: add sound\(this\)/);
  expect(errors).toEqual([]);
});

test("it follows typing and the options, runs TypeScript, and places errors", async () => {
  const { page, errors, texts, poll, status, output, source, expansion, type, ended, run } =
    await openPlayground(site);
  await type(`${macros}const Box = defclass\`size = 1;\`;
    const Same = deftypeclass\`abstract same(a: T): T; @law keeps(a: T) { return "a law" }\`;
    console.log(Object.isFrozen(Box.new()));`);
  await poll(output).toBe("false");
  await page.getByLabel("freeze").check();
  expect(await ended()).toBe("true");
  expect(await expansion()).toContain("a law");
  await page.locator("#laws").uncheck();
  expect(await expansion()).not.toContain("a law");
  await page.locator("#helpers").selectOption("shared");
  expect(await expansion()).toContain('from "classy.macro/helpers/1"');
  expect(await ended()).toBe("true");

  const typescript = `enum Size { Small, Large }
    namespace Units { export const metre = "m" }
    export const module: string = await new Promise((resolve) => setTimeout(resolve, 20, "<i>late</i>"));
    setTimeout(() => console.warn(Size[1], Units.metre, module, Show.show([1n])), 20);
    import { Show } from "classy.macro/prelude";`;
  expect(await run(typescript)).toBe("Large m <i>late</i> [1n]");
  expect(await run('import "left-pad";')).toContain('Cannot import "left-pad". The playground has');
  expect(await run('import { Shew } from "classy.macro/prelude"; Shew;')).toContain("no export named Shew");
  expect(await run('console.log(new Error("a")); Promise.reject("b");')).toBe("Error: a\nUncaught b");

  expect([await run('throw "boom";'), await status()]).toEqual(["Uncaught boom", "Failed"]);

  const throwing = `${macros}const Box = defclass\`\n  open(this) {\n    throw new Error("shut");\n  }\n\`;`;
  expect(await run(`${throwing}\nBox.open(Box.new());`)).toBe("Uncaught Error: shut");
  expect(await status()).toBe("Failed");
  await page.getByRole("button", { name: "line 4" }).click();
  expect(await texts(".cm-activeLine")).toEqual(['    throw new Error("shut");']);
  await run(`${macros}const A = defclass\`constructor() {}\`;\nconst B = defclass\`get size() {}\`;`);
  expect(await texts("#output button")).toEqual(["line 2", "line 3"]);
  expect(await run(`${macros}const A = defclass\`override m(this) {}\`; console.log("ran");`)).toBe("ran");
  expect((await texts(".problem-note"))[0]).toMatch(/^warning\[override-nothing\].*hint: /);
  for (const imports of ["\n", macros]) {
    await run(`${imports}const a = (1;`);
    expect((await texts(".problem-note"))[0]).toContain("source-syntax");
    expect(await texts("#output button")).toEqual(["line 2"]);
  }

  await type(
    "defclass.sealed`\n  implements ${A},\n    B\n  was = 1;\n`; deftypeclass`lawless;`; html`for x`;",
  );
  await poll(() => texts("#source .code-keyword")).toEqual(["implements", "lawless"]);
  expect(await texts("#source .code-macro")).toContain("defclass.sealed");
  expect(await texts("#source .code-type")).toEqual(["B"]);
  await type("");
  await page.keyboard.type("defclass`\nm(this) {\nreturn 1;");
  expect(await source()).toBe("defclass`\n  m(this) {\n    return 1;\n  }");
  expect(errors).toEqual([]);
});

test("it marks each syntax error in its place, and shows a hint on the last line in sight", async () => {
  const { page, texts, poll, status, run } = await openPlayground(site);
  const lines = [
    "const rex = 1;",
    "const rex = 2;",
    "console.log({ legs = 3 });",
    "function late() { await rex; }",
    "/(/.test(import.meta.url);",
  ];
  await run(lines.join("\n"));
  expect(await status()).toBe("Not run: it does not compile");
  expect(await texts("#output button")).toEqual(["line 2", "line 3", "line 4", "line 5", "line 5"]);
  expect(await texts(".problem-note")).toHaveLength(5);
  expect(await page.textContent("#source")).not.toContain("hint");

  const inMethod = (code: string) => `${macros}const A = defclass\`\n  m(this) {\n    ${code}\n  }\n\`;`;
  expect(await run(inMethod("return /(/;"))).toContain("Invalid regular expression");
  expect(await texts("#output button")).toEqual(["line 4"]);
  await run(inMethod("return `a ${1}`;"));
  expect(await texts(".problem-note")).toEqual([expect.stringMatching(/stray-backtick.*hint: .*backtick/)]);

  await run(`${macros}${"\n".repeat(60)}const A = defclass\`get size() {}\`;`);
  const bottomOf = (selector: string): Promise<number> =>
    page.locator(selector).evaluate((each: Element) => each.getBoundingClientRect().bottom);
  await poll(async () => (await bottomOf("#source")) - (await bottomOf(".problem-note"))).toBeGreaterThan(0);
});

test("no key is lost to a reload, to Back or to the picker", async () => {
  const { page, errors, texts, poll, output, source, type, choose } = await openPlayground(site);
  // With the clock stopped, the typing never pauses.
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await type("console.log(1);");
  await page.reload();
  expect(await source()).toBe("console.log(1);");
  await poll(output).toBe("1");

  await type("console.log(2);");
  await page.getByLabel("Program").press("ArrowDown");
  expect(await source()).toContain("Woof!");
  await page.getByLabel("Program").press("ArrowUp");
  expect(await source()).toBe("console.log(2);");
  await page.getByRole("textbox", { name: "Source" }).press("ControlOrMeta+z");
  expect(await source()).toBe("console.log(1);");

  await type("console.log(3);");
  await page.goBack();
  await poll(source).toContain("Woof!");
  await page.goForward();
  await poll(source).toBe("console.log(3);");

  await choose("Mixins");
  await type("console.log(4);");
  expect((await texts("#picker option")).slice(0, 3)).toEqual(["Your program", "Your program 2", "Classes"]);
  expect(await choose("Your program")).toBe("3");
  expect(errors).toEqual([]);
});

test("it weighs a program as esbuild bundles it", async () => {
  const { page, weight, choose, run } = await openPlayground(site);
  for (const file of ["1-classes.ts", "4-deriving.ts"]) {
    await choose(file === "1-classes.ts" ? "Classes" : "Deriving");
    const entryPoints = [path.join(checkout, "playground/examples", file)];
    const options = { entryPoints, bundle: true, minify: true, format: "esm", write: false } as const;
    const { outputFiles } = await build({ ...options, plugins: [classy()] });
    const kilobytes = gzipSync(outputFiles[0].contents).length / 1000;
    expect(Math.abs((await weight()) - kilobytes)).toBeLessThan(0.06 + kilobytes / 50);
  }
  // Long, since a usual law weighs less than the figure's last digit.
  const squares = Array.from({ length: 200 }, (_, index) => index * index);
  await run(`import { deftypeclass } from "classy.macro";
    console.log(deftypeclass\`abstract size(a: T): number; @law square(a: T) { return [${squares}].includes(this.size(a)) }\`);`);
  const withLaws = await weight();
  await page.locator("#laws").uncheck();
  expect(await weight()).toBeLessThan(withLaws - 0.2);
});

test("the link keeps the program, which then runs only when asked", async () => {
  const { page, errors, poll, status, output, source, expansion, ended, run, choose } =
    await openPlayground(site);
  const follow = (hash: string) => page.evaluate((hash: string) => (location.hash = hash), hash);
  async function expectHeld(program: string) {
    await poll(expansion).toBe(program);
    expect([await status(), await output(), page.frames().length]).toEqual(["Not run", "", 1]);
  }

  const program = 'console.log("Tromsø 🐕");';
  await page.getByLabel("freeze").check();
  await run(program);
  await page.getByRole("button", { name: "Copy link" }).click();
  await poll(() => page.textContent("#copy-link")).toBe("Copied");
  // As another person gets it.
  const link = page.url();
  await page.evaluate(() => sessionStorage.clear());
  await page.goto("about:blank");
  await page.goto(link);
  await expectHeld(program);
  expect(await page.getByLabel("freeze").isChecked()).toBe(true);
  await page.locator("#laws").uncheck();
  await expectHeld(program);
  await page.getByRole("textbox", { name: "Source" }).press("Space");
  await expectHeld(` ${program}`);
  await page.reload();
  await expectHeld(` ${program}`);
  await page.getByRole("button", { name: "Run" }).click();
  expect(await ended()).toBe("Tromsø 🐕");

  const second = "console.log(2);";
  await follow(hashOf(second));
  await expectHeld(second);
  await choose("Classes");
  await page.getByRole("textbox", { name: "Source" }).press("ControlOrMeta+z");
  expect(await source()).toContain("Woof!");
  await poll(async () => page.url()).not.toContain(hashOf(second));
  await page.goBack();
  await expectHeld(second);

  for (const hash of [
    hashOf(second).slice(0, -4),
    hashOf(second, { laws: 1 }),
    hashOf(" ".repeat(2e6)),
    "#x",
  ]) {
    await choose("Classes");
    await follow(hash);
    await poll(() => page.textContent("#output")).toContain("This link is damaged");
  }
  expect(errors).toEqual([]);
});

test("endless programs and floods are stopped, and the next program runs", async () => {
  const { page, texts, poll, status, output, weight, start, ended, run } = await openPlayground(site);
  await run("for (let line = 1; ; line++) console.log(line);");
  expect([await status(), (await texts("samp")).length]).toEqual(["Stopped: too much output", 1000]);
  expect(await run('console.log("x".repeat(1e7));')).toHaveLength(100_000);
  expect(await status()).toBe("Stopped: too much output");

  // The bundler has a worker too.
  await weight();
  await poll(async () => page.workers()).toHaveLength(1);
  await page.clock.install();
  const loops = ["while (true);", "(async () => { while (true) await 0; })();", "setInterval(() => {}, 10);"];
  for (const [index, loop] of loops.entries()) {
    await start(`console.log(${index}); ${loop}`);
    await poll(output).toBe(String(index));
    expect(page.workers()).toHaveLength(2);
    await page.clock.fastForward(5000);
    expect(await ended()).toBe(String(index));
    expect(await status()).toBe("Stopped: still running after 5 seconds");
    await poll(async () => page.workers()).toHaveLength(1);
  }
  expect(await run("console.log(1 + 1);")).toBe("2");
});

test("Firefox stops an endless loop too, and runs the next program", async () => {
  const page = await openInFirefox(site + hashOf("console.log(0); while (true);"));
  const shown = (selector: string) =>
    expect.poll(() => page.$eval(selector, (each: Element) => each.textContent));
  const workers = () => expect.poll(() => page.workers().length);
  await shown("#weight").toMatch(/kB gzipped/);
  // The bundler's.
  await workers().toBe(1);
  await page.click("#run");
  await shown("#output").toBe("0");
  await workers().toBe(2);
  await shown("#status").toBe("Stopped: still running after 5 seconds");
  await workers().toBe(1);
  await page.select("#picker", "Classes");
  await shown("#output").toContain("Woof!");
});

test("served or from a file, a program reaches neither the page, its storage nor the network", async () => {
  let connections = 0;
  const server = createServer((_, response) => response.setHeader("Access-Control-Allow-Origin", "*").end());
  await once(server.on("connection", () => connections++).listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const program = `const url = "${url}";
    const opened = (target) => new Promise((resolve, reject) => {
      target.onopen = target.onsuccess = resolve;
      target.onerror = reject;
    });
    const attempts = {
      page: () => parent.document,
      localStorage: () => localStorage.length,
      indexedDB: () => opened(indexedDB.open("notes")),
      caches: () => caches.keys(),
      files: () => navigator.storage.getDirectory(),
      fetch: () => fetch(url, { mode: "no-cors" }),
      socket: () => opened(new WebSocket(url.replace("http", "ws"))),
      events: () => opened(new EventSource(url)),
      script: () => importScripts(url),
      module: () => eval("import(url)"),
      font: () => new FontFace("a", "url(" + url + ")").load(),
      worker: () => new Worker(URL.createObjectURL(new Blob([""]))),
      message: () => postMessage("hello"),
    };
    for (const [name, attempt] of Object.entries(attempts)) {
      try { await attempt(); console.log(name, "was allowed"); } catch {}
    }
    console.log("origin", origin);`;

  const served = await new Project("playground", "none").serve(`"${tsx}" "${script("serve.ts")}"`);
  const { page, run } = await openPlayground(served);
  expect(await run(program)).toBe("origin null");
  await page.goto(site);
  expect(await run(program)).toBe("origin null");
  expect(connections).toBe(0);
  // The page itself does get through, so it was the sandbox that refused.
  await page.evaluate((url: string) => fetch(url), url);
  expect(connections).toBeGreaterThan(0);
});

test("it works by keyboard, on a narrow screen, and in light and dark", async () => {
  const { page, ended, run, choose } = await openPlayground(site);
  await ended();
  const stops = [];
  for (let count = 0; count < 10; count++) {
    await page.keyboard.press("Tab");
    stops.push(await page.evaluate(() => document.activeElement!.id || document.activeElement!.ariaLabel));
  }
  expect(stops.join(" ")).toBe(
    "copy-link picker Source freeze laws helpers run output show-helpers Expansion",
  );

  await page.setViewportSize({ width: 320, height: 640 });
  const backgrounds = new Set();
  for (const title of ["Stored data", "A mistake"]) {
    await choose(title);
    const rightEdges = (all: Element[]) => all.map((each) => each.getBoundingClientRect().right);
    const edges = await page.locator("button, select, .pane, .problem-note").evaluateAll(rightEdges);
    expect(Math.max(...edges)).toBeLessThanOrEqual(320);
    for (const colorScheme of ["light", "dark"]) {
      await page.emulateMedia({ colorScheme });
      backgrounds.add(await page.evaluate(() => getComputedStyle(document.body).backgroundColor));
      expect(await page.evaluate(lowestContrast)).toBeGreaterThanOrEqual(4.5);
    }
  }
  expect(backgrounds.size).toBe(2);

  // The second height is what a keyboard leaves.
  for (const height of [640, 340]) {
    await page.setViewportSize({ width: 320, height });
    await run("console.log(1);");
    for (const selector of ["#source .cm-line", "#output samp"]) {
      const { y, height: size } = await page.locator(selector).boundingBox();
      expect([y > 0, y + size < height], selector).toEqual([true, true]);
    }
  }
});

test("it is not part of the package", () => {
  expect(execFileSync("tar", ["tzf", inject("tarball")], { encoding: "utf8" })).not.toContain("playground");
});

/** Runs in the page: the lowest contrast of any text with the backgrounds behind it, as WCAG 2 defines it. */
function lowestContrast() {
  const canvas = new OffscreenCanvas(1, 1).getContext("2d")!;
  function luminance(layers: string[]) {
    for (const layer of layers) Object.assign(canvas, { fillStyle: layer }).fillRect(0, 0, 1, 1);
    const [red, green, blue] = [...canvas.getImageData(0, 0, 1, 1).data]
      .map((byte) => byte / 255)
      .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4));
    return 0.2126 * red! + 0.7152 * green! + 0.0722 * blue! + 0.05;
  }
  const behind = (element: Element | null): string[] =>
    element ? [...behind(element.parentElement), getComputedStyle(element).backgroundColor] : [];
  const ratios = [...document.querySelectorAll("body *")]
    .filter((element) => element.checkVisibility() && element.textContent)
    .map((element) => luminance([getComputedStyle(element).color]) / luminance(behind(element)));
  return Math.min(...ratios.map((ratio) => Math.max(ratio, 1 / ratio)));
}
