import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { BUDGET, type Row } from "../results.ts";
import { type Files, MACRO_IMPORT } from "../scratch.ts";
import { buildApp } from "./build.ts";

const PEER = "all the scripts of a page with no classes";
const PRELUDE = 'import { Eq, Json } from "classy.macro/prelude";\n';
const LINE = 'import { Line } from "./line.js";\n';

const serverPage = (value: string): string => `import { Product } from "../../model/index.js";
  import { Label } from "./label.js";
  export default () => <Label line={${value}} />;`;
const label = (imports: string, text: string): string =>
  `"use client";\n${imports}\nexport const Label = ({ line }) => <p>{${text}}</p>;`;

/** Three routes: one with no classes in the browser, one that dispatches there, and one that decodes there. */
const APP: Files = {
  "model/line.js": `${MACRO_IMPORT}${PRELUDE}export const Line = defclass\`
    deriving \${Eq}, \${Json}; title: string; added: Date; abstract amount(this): number;\`;`,
  "model/product.js": `${MACRO_IMPORT}${LINE}export const Product = defclass\`
    extends \${Line}; price: number; count = 1; amount(this) { return this.price * this.count; }\`;`,
  "model/service.js": `${MACRO_IMPORT}${LINE}export const Service = defclass\`
    extends \${Line}; rate: number; hours = 1; amount(this) { return this.rate * this.hours; }\`;`,
  "model/index.js": ["line", "product", "service"].map((name) => `export * from "./${name}.js";`).join("\n"),
  ...Object.fromEntries(
    Object.entries({
      plain: label("", "line.price * line.count"),
      dispatches: label('import { Line } from "../../model/index.js";', "Line.dispatch.amount(line)"),
      decodes: label(
        `import { summon } from "classy.macro";\n${PRELUDE}import { Line } from "../../model/index.js";`,
        "Line.dispatch.amount(summon(Json)`${Line}`.decode(line))",
      ),
    }).flatMap(([route, text]) => [
      [`app/${route}/label.js`, text],
      [
        `app/${route}/page.js`,
        serverPage('Product.new({ title: "Tea", added: new Date(0), price: 3, count: 2 })'),
      ],
    ]),
  ),
};

export async function measureClientSize(): Promise<Row[]> {
  const { folder } = await buildApp(APP, true);
  /** Each script that the page loads, gzipped on its own as a server would send it. */
  const sizeOf = (route: string): number => {
    const page = readFileSync(join(folder, `.next/server/app/${route}.html`), "utf8");
    if (!page.includes("<p>6</p>")) throw new Error(`/${route} shows something else`);
    const scripts = [...new Set(page.match(/static\/[\w/.~-]+\.js/g))];
    return scripts.reduce((sum, name) => sum + gzipSync(readFileSync(join(folder, ".next", name))).length, 0);
  };
  const [plain, dispatches, decodes] = ["plain", "dispatches", "decodes"].map(sizeOf) as [
    number,
    number,
    number,
  ];
  const row = { group: "Client code that classes add to a Next.js page, gzipped", unit: "B" as const };
  const label = "dispatches on deriving classes, while another route decodes";
  return [
    { ...row, label, ours: dispatches - plain, peer: BUDGET, theirs: 5000, target: 1 },
    { ...row, label, ours: dispatches - plain, peer: PEER, theirs: plain },
    { ...row, label: "decodes them", ours: decodes - plain, peer: PEER, theirs: plain },
  ];
}
