// Apps with a file for each class, and the same schemas in zod and valibot.
import { type Files, MACRO_IMPORT, range } from "../scratch.ts";

type Kind = "string" | "number" | "boolean" | "strings";

interface Field {
  name: string;
  kind: Kind;
  initial?: string;
}

const NOUNS = "account basket channel device event folder gateway invoice journal ledger".split(" ");
const SAMPLES: Record<Kind, unknown> = { string: "text", number: 7, boolean: true, strings: ["a", "b"] };

/** Three required fields and two with defaults. One of the names is the class's own. */
function fieldsOf(index: number): Field[] {
  const noun = NOUNS[index % NOUNS.length]!;
  return [
    { name: "id", kind: "string" },
    { name: "name", kind: "string" },
    { name: `${noun}Count`, kind: "number" },
    { name: "active", kind: "boolean", initial: "false" },
    { name: "labels", kind: "strings", initial: "[]" },
  ];
}

function dataOf(index: number): Record<string, unknown> {
  return Object.fromEntries(fieldsOf(index).map(({ name, kind }) => [name, SAMPLES[kind]]));
}

function members(index: number): string {
  const member = ({ name, kind, initial }: Field): string =>
    `  ${name}: ${kind === "strings" ? "string[]" : kind}${initial ? ` = ${initial}` : ""};\n`;
  return fieldsOf(index).map(member).join("");
}

/** `main.js` loads `count` modules and gives the decoder of each one's export to the global `use`. */
function app(count: number, header: string, module: (index: number) => string, decoder: string): Files {
  const names = range(count).map((index) => `Model${index}`);
  const main = `${header}${names.map((name) => `import { ${name} } from "./${name}.js";\n`).join("")}
    for (const model of [${names.join(", ")}]) use(${decoder});`;
  return {
    ...Object.fromEntries(names.map((name, index) => [`${name}.js`, module(index)])),
    "main.js": main,
  };
}

const JSON_IMPORT = 'import { Json } from "classy.macro/prelude";\n';
const SUMMON_IMPORT = `import { summon } from "classy.macro";\n${JSON_IMPORT}`;

export function classy(count: number): Files {
  const module = (index: number): string =>
    `${MACRO_IMPORT}${JSON_IMPORT}export const Model${index} = defclass\`\n  deriving \${Json};\n${members(index)}\`;\n`;
  return app(count, SUMMON_IMPORT, module, "summon(Json)`${model}`.decode");
}

/** Each has a method of its own, and is decoded through its parent. */
export function subclasses(count: number): Files {
  const parentImport = 'import { Entity } from "./Entity.js";\n';
  const module = (index: number): string =>
    `${MACRO_IMPORT}${parentImport}export const Model${index} = defclass\`\n  extends \${Entity};\n${members(index)}  kind(this) { return ${index} }\n\`;\n`;
  const decoder = `(data) => {
    const value = summon(Json)\`\${Entity}\`.decode({ __struct__: model.__classy__.tag, ...data });
    return Entity.dispatch.kind(value) >= 0 && value;
  }`;
  return {
    ...app(count, SUMMON_IMPORT + parentImport, module, decoder),
    "Entity.js": `${MACRO_IMPORT}${JSON_IMPORT}export const Entity = defclass\`deriving \${Json}; abstract kind(this): number;\`;\n`,
  };
}

function schemas(count: number, header: string, schema: (field: Field) => string, decoder: string): Files {
  const module = (index: number): string => {
    const entries = fieldsOf(index).map((field) => `${field.name}: ${schema(field)}`);
    return `${header}export const Model${index} = s.object({ ${entries.join(", ")} });\n`;
  };
  return app(count, header, module, decoder);
}

const typeOf = ({ kind }: Field): string => (kind === "strings" ? "s.array(s.string())" : `s.${kind}()`);

export function zod(count: number): Files {
  const schema = (field: Field): string =>
    typeOf(field) + (field.initial ? `.default(${field.initial})` : "");
  return schemas(count, 'import * as s from "zod";\n', schema, "(data) => model.parse(data)");
}

export function zodMini(count: number): Files {
  const schema = (field: Field): string =>
    field.initial ? `s._default(${typeOf(field)}, ${field.initial})` : typeOf(field);
  return schemas(count, 'import * as s from "zod/mini";\n', schema, "(data) => s.parse(model, data)");
}

export function valibot(count: number): Files {
  const schema = (field: Field): string =>
    field.initial ? `s.optional(${typeOf(field)}, ${field.initial})` : typeOf(field);
  return schemas(count, 'import * as s from "valibot";\n', schema, "(data) => s.parse(model, data)");
}

/** One value of each class, as it would arrive. */
export function dataFor(count: number): string {
  return JSON.stringify(range(count).map(dataOf));
}
