import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { expect, test } from "vitest";
import { COMPONENT } from "../../src/tools/bundlers/vite-components.ts";
import { transform } from "../../src/tools/transform.ts";

const head = 'import { defclass, summon } from "classy.macro";';
const dog = 'const Dog = defclass`extends Animal; sound(this) { return "woof" }`;';
const script = `${head}\nimport { Animal } from "./animal.js";\n${dog}\n`;
const expand = (filename, source) => transform(source, { filename, helpers: "inline" });

test.each([
  ["a.vue", "<template><p>é🐶</p></template>\r\n<script setup>", "</script>\n<style>p {}</style>"],
  ["a.vue", "<!-- <script setup>x</script> --><script src='a.js' /><script setup lang=ts>", "</script >"],
  [
    "a.svelte",
    "<svelte:head><script>let a</script></svelte:head><script generics='T extends A<B>'>",
    "</script>",
  ],
  ["a.svelte", "{@html `<script>${a}</script>`}<script context='module'>", "</script><script>let b</script>"],
  ["a.astro", "\n---\n", "---\n<script>import { defclass } from 'classy.macro'; defclass`x = 1;`</script>"],
])("%s keeps all but its script as it was: %s", (filename, before, after) => {
  const { code } = expand(filename, before + script + after);
  expect([code.slice(0, before.length), code.slice(-after.length)]).toEqual([before, after]);
  expect(code.slice(before.length, -after.length)).toMatch(/sound\(self\)[^]*function classy\$link/);
});

test("a component that only shows an import is left alone", () => {
  expect(expand("a.vue", `<template><pre>${script}</pre></template>`)).toBeNull();
  expect(expand("a.astro", `<pre>${script}</pre>`)).toBeNull();
});

test("the map leads from a method, and from the markup after the helpers, to their places", () => {
  const { code, map } = expand("a.svelte", `<script>\n${script}</script>\n<p>{markup}</p>`);
  const origin = (word) => {
    const lines = code.slice(0, code.indexOf(word)).split("\n");
    return originalPositionFor(new TraceMap(map), { line: lines.length, column: lines.at(-1).length });
  };
  expect(origin("woof")).toMatchObject({ line: 4, column: dog.indexOf("woof") });
  expect(origin("markup}")).toMatchObject({ line: 6, column: 4 });
});

test.each([
  [
    "a.vue",
    `<template />\n<script>${head}\nconst A = defclass\`x: 1;\`</script>`,
    /field-literal-type[^]*a\.vue:3:/,
  ],
  [
    "a.vue",
    `<script>${head}</script>\n<template>{{ summon(Show)\`A\` }}</template>`,
    /macro-in-markup[^]*:2:14/,
  ],
  ["a.vue", `<script>${head}</script><template><p :a="summon(Show)\`A\`" /></template>`, /macro-in-markup/],
  ["a.svelte", `<script>${head}</script>{f({ a }, summon(Show)\`A\`)}`, /macro-in-markup/],
  ["a.svelte", `<script>${head}</script>{defclass.sealed("A")\`\`}`, /macro-in-markup/],
  ["a.astro", `---\n${head}\nexport const A = defclass\`x = 1;\`;\n---`, /macro-in-astro-export[^]*:3:18/],
])("%s is refused, with the place: %s", (filename, source, error) => {
  expect(() => expand(filename, source)).toThrow(error);
});

test("prose may show a template", () => {
  const prose = "<p>{a} <code>defclass`x = 1;`</code></p>";
  expect(expand("a.svelte", `<script>${script}</script>${prose}`).code).toContain(prose);
});

test("Vite's plugin takes a whole component, and not its blocks or its text", () => {
  const taken = ["a.vue", "a.svelte?v=12", "a.vue?macro=true"];
  const left = ["a.vue?raw", "a.vue?vue&type=style", "a.astro?astro&type=script&lang.ts", "a.svelte.js"];
  expect([...taken, ...left].filter((id) => COMPONENT.test(id))).toEqual(taken);
});
