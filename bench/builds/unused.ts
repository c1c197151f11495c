import type { Row } from "../results.ts";
import { type Files, MACRO_IMPORT } from "../scratch.ts";
import { BUNDLERS } from "./bundlers.ts";
import { sketchApp, writeModule } from "./sources.ts";

export async function measureUnusedCode(): Promise<Row[]> {
  const used = (module: string): Files => ({
    // Read twice, so that no minifier inlines it in one bundle and not in the other.
    "main.js": 'import { used } from "./module.js";\nconsole.log(used, used);',
    "module.js": `${module}\nexport const used = Date.now();`,
  });
  const withMethod = (method: string): Files =>
    used(`${MACRO_IMPORT}const Point = defclass\`x = 1; norm(this) { return this.x } ${method}\`;
      console.log(Point.dispatch.norm(Point.new()));`);
  const family = writeModule("classy", sketchApp(6));
  const cases = [
    ...Object.keys(BUNDLERS).flatMap((bundler) => [
      ["an exported family", bundler, used(family), used("")] as const,
      ["a family that is not exported", bundler, used(family.replaceAll("export ", "")), used("")] as const,
    ]),
    [
      "a method of a class that is not exported",
      "Rollup",
      withMethod("unused(this) { return -this.x }"),
      withMethod(""),
    ] as const,
  ];
  const rows: Row[] = [];
  for (const [what, bundler, including, excluding] of cases) {
    const [ours, theirs] = [
      (await BUNDLERS[bundler]!(including)).length,
      (await BUNDLERS[bundler]!(excluding)).length,
    ];
    rows.push({
      group: "Bundle size with unused code",
      label: `${what}, ${bundler}`,
      unit: "B",
      ours,
      peer: "without that code",
      theirs,
      target: 1,
    });
  }
  return rows;
}
