import { race, runtimes } from "../cells.ts";
import { ROUTES } from "../many/routes.ts";
import type { Row } from "../results.ts";
import { type Files, range } from "../scratch.ts";
import * as families from "./families.ts";

const BODY = `const values = makeValues(1000);\n${families.sumOverValues("Shape.dispatch.area(value)")}`;

/** Five other families run first, as in an app, so that V8 cannot tune the shared helpers to this one. */
function afterOtherFamilies(family: families.Family): Files {
  const files = families.programWith(family, BODY);
  const imports = [2, 4, 5, 7, 12].map((count) => {
    const leaves = families.leavesOf(count).map((leaf) => ({ ...leaf, tag: leaf.tag + count }));
    const other = families.programWith(
      families.classyAcrossFiles(leaves),
      `${BODY}\n${range(300)
        .map(() => "run();")
        .join("")}`,
    );
    for (const [name, text] of Object.entries(other)) files[`other${count}/${name}`] = text;
    return `import "./other${count}/main.js";\n`;
  });
  return { ...files, "main.js": imports.join("") + files["main.js"] };
}

export async function measureAcrossFiles(): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [route, build] of Object.entries(ROUTES)) {
    for (const count of [3, 8]) {
      const leaves = families.leavesOf(count);
      const programs = {
        across: { "main.js": await build(afterOtherFamilies(families.classyAcrossFiles(leaves))) },
        together: { "main.js": await build(afterOtherFamilies(families.classyInOneFile(leaves))) },
      };
      for (const runtime of runtimes()) {
        const { across, together } = race(runtime, programs);
        rows.push({
          group: "Dynamic call in a bundle, a file for each class",
          label: `${count} classes, ${route}`,
          unit: "ns",
          node: runtime.node,
          ours: across!,
          peer: "the family in one file",
          theirs: together!,
          target: 1.3,
        });
      }
    }
  }
  return rows;
}
