import { FEATURE_SIZES, NOT_GZIPPED } from "../report/headlines.ts";
import type { Row } from "../results.ts";
import { type Files, MACRO_IMPORT } from "../scratch.ts";
import { DECODES, DERIVING_PROGRAMS, sizesOfPeers } from "./deriving.ts";
import { gzipped, ROUTES } from "./routes.ts";

const POINT = "const Point = defclass`x = 0; norm(this) { return this.x }`;\n";
const CALL = "console.log(Point.dispatch.norm(Point.new()));";
const EXPORTED = { "point.js": `${MACRO_IMPORT}export ${POINT}` };
const POINT_IMPORT = 'import { Point } from "./point.js";\n';

/** The smallest program that uses each feature. */
const PROGRAMS: Record<string, Files> = {
  "a class that stays in its file": { "main.js": MACRO_IMPORT + POINT + CALL },
  "an exported class": { ...EXPORTED, "main.js": POINT_IMPORT + CALL },
  "a subclass in another file": {
    ...EXPORTED,
    "main.js": `${MACRO_IMPORT}${POINT_IMPORT}const Pixel = defclass\`extends Point; norm(this) { return -super.norm() }\`;${CALL}`,
  },
  "a type class and an instance": {
    "main.js": `import { definst, deftypeclass } from "classy.macro";
      const Size = deftypeclass\`abstract size(value: T): number;\`;
      definst(Size)\`for string; size(text) { return text.length }\`;
      console.log(Size.size("text"));`,
  },
  ...Object.fromEntries(
    Object.entries(DERIVING_PROGRAMS).map(([what, files]) => [`a class that ${what}`, files]),
  ),
};

export async function measureHelpers(): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [label, files] of Object.entries(PROGRAMS)) {
    const text = await ROUTES["esbuild plugin"]!(files);
    const ours = gzipped(text);
    rows.push({
      group: FEATURE_SIZES,
      label: `${label}, gzipped`,
      unit: "B",
      ours,
      peer: NOT_GZIPPED,
      theirs: text.length,
    });
    for (const [peer, theirs] of label.endsWith(DECODES) ? await sizesOfPeers() : [])
      rows.push({ ...rows.at(-1)!, peer, theirs });
  }
  return rows;
}
