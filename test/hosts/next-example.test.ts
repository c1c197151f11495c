import { cpSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { openPage } from "./support/browser.ts";
import { checkout } from "./support/paths.ts";
import { Project, type Toolchain } from "./support/project.ts";

/** examples/next. Its shapes/figures.ts names its imports from ./geometry only in template text. */
function example(name: string, toolchain?: Toolchain) {
  const project = new Project(name, toolchain);
  cpSync(path.join(checkout, "examples/next"), project.directory, {
    recursive: true,
    filter: (file) => !["node_modules", ".next"].includes(path.basename(file)),
  });
  return project;
}

async function sendItRound(url: string) {
  const { page, errors } = await openPage(url);
  const caption = (stop: string) => page.textContent(`#${stop} p:not(:empty)`);
  const fills = (stop: string) =>
    page.evaluate(
      `[...document.querySelectorAll("#${stop} [fill]")].map((path) => path.getAttribute("fill"))`,
    );
  expect(await caption("component")).toBe("A 5-pointed star with 6 moons, area 3272");

  // A click does nothing until React has hydrated the page.
  await page.waitForFunction(
    'Object.keys(document.querySelector("main button")).some((key) => key.startsWith("__reactProps"))',
  );
  await page.click("main button");
  expect(await caption("store")).toBe("A 5-pointed star with 6 moons, area 3272");
  expect(await page.getAttribute("#store svg > g", "style")).toContain("30deg");
  expect(await caption("worker")).toBe("A 6-pointed star with 6 moons, area 4529");
  expect(await caption("action")).toBe("A 6-pointed star with 6 moons, area 4529");
  expect([(await fills("worker"))[0], (await fills("action"))[0]]).toEqual([
    "oklch(0.76 0.16 85)",
    "oklch(0.76 0.16 155)",
  ]);
  expect(errors).toEqual([]);
  return { page, errors };
}

test("the example passes classy check", async () => {
  const project = example("next check").write({ "next-env.d.ts": '/// <reference types="next" />' });
  expect(await project.run("classy check --noEmit")).toBe("");
});

describe.each(["--turbopack", "--webpack"])("Next.js 16 %s", (bundler) => {
  // Redux Toolkit runs its checks only in development.
  test("develops the example, and sees a subclass's new method and a parent's new default", async () => {
    const project = example(`next dev ${bundler}`);
    const url = await project.serve(`next dev ${bundler} -H 127.0.0.1 -p`);
    const { page, errors } = await sendItRound(url);
    project.edit("shapes/figures.ts", "-pointed star", "-rayed star");
    await expect.poll(() => fetch(url).then((response) => response.text())).toContain("5-rayed star");
    // The value in the store is from before the edit.
    await expect.poll(() => page.getAttribute("#store svg", "aria-label")).toContain("5-rayed star");
    expect(errors.join()).not.toContain("Two classes");
    project.edit("shapes/shape.ts", "angle = 0", "angle = 17");
    await expect.poll(async () => (await fetch(url)).text()).toContain("rotate:17deg");
  });

  test("builds the example, and with a warm cache sees a parent's new default", async () => {
    const project = example(`next build ${bundler}`);
    await project.run(`next build ${bundler}`);
    await sendItRound(await project.serve("next start -H 127.0.0.1 -p"));

    project.edit("shapes/shape.ts", "angle = 0", "angle = 17");
    await project.run(`next build ${bundler}`);
    const rotations = project.read(".next/server/app/index.html").match(/rotate:\d+deg/g);
    expect(new Set(rotations)).toEqual(new Set(["rotate:17deg"]));
  });
});
