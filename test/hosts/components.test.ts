import { describe, expect, test } from "vitest";
import { openPage } from "./support/browser.ts";
import { documented } from "./support/documented.ts";
import { Project } from "./support/project.ts";

const listen = "--host 127.0.0.1 --port";
const components = (name: string) => new Project(name, "components").withApp("components");

/** Opens the page of apps/components, which reads the same in every framework. */
async function expectPage(url: string) {
  const { page, errors } = await openPage(url);
  await expect
    .poll(() => page.locator("p[id]").allTextContents(), { timeout: 30_000 })
    .toEqual(["Rex!", "Cat says meow Cat { lives: 9 }", "4 sides"]);
  expect(errors).toEqual([]);
  return page;
}

const frameworks = {
  vue: {
    plugin: 'import framework from "@vitejs/plugin-vue";',
    mount: 'import { createApp, h } from "vue"; createApp(() => all.map((each) => h(each))).mount("main");',
  },
  svelte: {
    plugin: 'import { svelte as framework } from "@sveltejs/vite-plugin-svelte";',
    mount: 'import { mount } from "svelte"; for (const each of all) mount(each, { target: document.body });',
  },
};

function site(name: string, framework: keyof typeof frameworks, options = "") {
  const { plugin, mount } = frameworks[framework];
  const imports = ["Plain", "Typed", "Both"].map((each) => `import ${each} from "./${each}.${framework}";`);
  return components(`${framework} ${name}`).write({
    "vite.config.js": `${plugin} import classy from "classy.macro/vite";
      export default { plugins: [framework(), classy(${options})] };`,
    "index.html":
      '<link rel="icon" href="data:,"><main></main><script type="module" src="/src/index.js"></script>',
    "src/index.js": `${imports.join("\n")} const all = [Plain, Typed, Both]; ${mount}`,
  });
}

describe.each(["vue", "svelte"] as const)("%s", (framework) => {
  test("dev, where a hot reload changes the markup and then the class", async () => {
    const project = site("dev", framework);
    const page = await expectPage(await project.serve(`vite ${listen}`));
    await page.evaluate("globalThis.samePage = true");
    project.edit(`src/Plain.${framework}`, "Dog.greet(", "Dog.whisper(");
    await expect.poll(() => page.textContent("#plain")).toBe("Rex...");
    project.edit(`src/Plain.${framework}`, '"Rex"', '"Fido"');
    await expect.poll(() => page.textContent("#plain")).toBe("Fido...");
    expect(await page.evaluate("globalThis.samePage")).toBe(true);
  });

  test("a build, with inline helpers, which checks the laws in a component's shared script", async () => {
    const project = site("build", framework, '{ helpers: "inline", checkLaws: true }');
    project.edit(
      `src/Both.${framework}`,
      "sides(this) { return 0 }",
      "deriving Eq; sides(this) { return 0 }",
    );
    project.edit(`src/Both.${framework}`, "import {", 'import { Eq } from "classy.macro/prelude"; import {');
    expect(await project.run("vite build")).toContain("Eq for Shape");
    await expectPage(await project.serve(`vite preview ${listen}`));
  });
});

test("Vue through the loader, in Rsbuild", async () => {
  const project = site("rsbuild", "vue").write({
    "public/favicon.ico": "",
    "rsbuild.config.js": `import { pluginVue } from "@rsbuild/plugin-vue";
      const rules = [{ test: /\\.(js|vue)$/, exclude: /node_modules/, enforce: "pre", loader: "classy.macro/loader" }];
      export default { plugins: [pluginVue()], tools: { rspack: { module: { rules } } } };`,
  });
  project.edit("src/index.js", 'mount("main")', 'mount("#root")');
  await project.run("rsbuild build");
  await expectPage(await project.serve(`vite preview ${listen}`));
});

test("Astro, in dev and in a build", async () => {
  const project = components("astro").write(documented("Vue, Svelte and Astro"));
  await expectPage(await project.serve(`astro dev ${listen}`));
  await project.run("astro build");
  await expectPage(await project.serve(`vite preview ${listen}`));
});
