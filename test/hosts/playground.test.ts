// With CLASSY_SCREENSHOT=1, the first test also makes docs/playground.png again.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, inject, onTestFinished, test } from "vitest";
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
  "A mistake": "Cat does not implement sound",
};

test("from a file, it shows what a template becomes, and every example does what it says", async () => {
  const { page, errors, texts, poll, status, expansion, ended, choose } = await openPlayground(site);
  expect(await ended()).toBe(examples.Classes);
  await page.getByText('"Woof!"').first().click();
  await poll(() => texts(".related-line")).toEqual(['  return "Woof!";']);
  if (process.env.CLASSY_SCREENSHOT) {
    await page.setViewportSize({ width: 1080, height: 640 });
    await page.locator("#source .cm-line").nth(4).click();
    await page.locator(":focus").blur();
    await page.screenshot({ path: path.join(checkout, "docs/playground.png") });
  }

  expect(await expansion()).toContain("function Dog$sound(self) {");
  expect(await expansion()).not.toContain("function classy$");
  await page.getByRole("button", { name: /Show \d+ helpers/ }).click();
  await poll(expansion).toContain("function classy$unknownTag(");

  expect(await texts("#example option:enabled")).toEqual(Object.keys(examples));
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
  await page.getByLabel("laws").uncheck();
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
  await page.reload();
  await expectHeld(program);
  expect(await page.getByLabel("freeze").isChecked()).toBe(true);
  await page.getByLabel("laws").uncheck();
  await expectHeld(program);
  await page.getByRole("textbox", { name: "Source" }).press("Space");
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
  const { page, texts, poll, status, output, start, ended, run } = await openPlayground(site);
  await run("for (let line = 1; ; line++) console.log(line);");
  expect([await status(), (await texts("samp")).length]).toEqual(["Stopped: too much output", 1000]);
  expect(await run('console.log("x".repeat(1e7));')).toHaveLength(100_000);
  expect(await status()).toBe("Stopped: too much output");

  await page.clock.install();
  const loops = ["while (true);", "(async () => { while (true) await 0; })();", "setInterval(() => {}, 10);"];
  for (const [index, loop] of loops.entries()) {
    await start(`console.log(${index}); ${loop}`);
    await poll(output).toBe(String(index));
    expect(page.workers()).not.toEqual([]);
    await page.clock.fastForward(5000);
    expect(await ended()).toBe(String(index));
    expect(await status()).toBe("Stopped: still running after 5 seconds");
    await poll(async () => page.workers()).toEqual([]);
  }
  expect(await run("console.log(1 + 1);")).toBe("2");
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
  const { page, ended, choose } = await openPlayground(site);
  await ended();
  const stops = [];
  for (let count = 0; count < 10; count++) {
    await page.keyboard.press("Tab");
    stops.push(await page.evaluate(() => document.activeElement!.id || document.activeElement!.ariaLabel));
  }
  expect(stops.join(" ")).toBe(
    "copy-link example Source freeze laws helpers show-helpers Expansion run output",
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
