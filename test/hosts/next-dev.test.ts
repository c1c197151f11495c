import { expect, test } from "vitest";
import { expectApp, moveNote, nextApp, setUps, textOf } from "./support/next.ts";

test.each(setUps)(
  "next dev $version under $bundler follows a moved subclass and an edited parent, and refuses a copy",
  async ({ version, toolchain, flag }) => {
    const project = nextApp(`next dev ${version} ${flag}`, toolchain);
    const url = await project.serve(`next dev ${flag} -H 127.0.0.1 -p`);
    const { page, errors } = await expectApp(url);

    moveNote(project);
    await expect.poll(() => page.textContent("#client")).toBe("sticky 1");
    await expect.poll(() => textOf(`${url}/label`)).toBe("sticky 1");
    expect(await textOf(url)).toContain("sticky 1");
    expect(errors.join()).not.toMatch(/two (classes|\w+ instances)/i);

    project.edit("model/shape.ts", "size = 1", "size = 17");
    await expect.poll(() => textOf(`${url}/label`)).toBe("sticky 17");

    project.write({ "model/copy.ts": project.read("model/sticky.ts") });
    project.edit("model/index.ts", 'export * from "./shape";', 'export * from "./shape";\nimport "./copy";');
    await expect.poll(() => textOf(url)).toContain("Two classes in one family");
  },
);
