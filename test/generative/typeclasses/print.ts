import type { Source } from "../twins.ts";
import type { Branch } from "./model.ts";
import type { Chain, TypeClassProgram } from "./programs.ts";
import { typesOf } from "./subjects.ts";

const SHARED = "Base, Upper, Pair, Native, NativeChild, isEven, isPositive";

/** The first file hands its definitions to the global `expose`, and each instance is followed by `checkpoint`. */
export function printTypeClasses(program: TypeClassProgram): Source[] {
  const { classes, chains, files } = program;
  return files.map(({ extension }, file) => {
    const lines = [`import { defclass, deftypeclass, definst, summon } from "classy.macro";`];
    if (file > 0) lines.push(`import { ${SHARED} } from "./file0.js";`);
    for (const { name, parents, file: home } of classes) {
      const clause = parents.length > 0 ? `extends ${parents.join(", ")}` : "";
      if (home < file) lines.push(`import { ${name} } from "./file${home}.js";`);
      if (home === file) lines.push(`export const ${name} = defclass\`${clause}\`;`);
    }
    if (file === 0) lines.push(...sharedDefinitions(program));
    chains.forEach((chain, index) => {
      if (chain.file === file) lines.push(printChain(chain), `checkpoint(${index});`);
    });
    return { filename: `file${file}.${extension}`, text: `${lines.join("\n")}\n` };
  });
}

function sharedDefinitions(program: TypeClassProgram): string[] {
  const clause = (name: string) => (program.structural.includes(name) ? "structural; " : "");
  const summons = typesOf(program).map(({ text }) => `() => summon(Upper)\`${text}\``);
  return [
    `export const Base = deftypeclass\`${clause("Base")}abstract base(a: T): string;\`;`,
    `export const Upper = deftypeclass\`${clause("Upper")}abstract upper(a: T): string;`,
    `  second(mark: string, a: T) { return mark + this.upper(a) }\`;`,
    "export const Pair = deftypeclass`<A, B>; abstract pair(a: A, b: B): string;`;",
    "export class Native {}",
    "export class NativeChild extends Native {}",
    `export const isEven = (x) => typeof x === "number" && x % 2 === 0;`,
    `export const isPositive = (x) => typeof x === "number" && x > 0;`,
    `expose({ ${SHARED}, summons: [${summons.join(", ")}] });`,
  ];
}

function printChain({ typeClass, branches, isOrphan }: Chain): string {
  const printBranch = ({ label, types, where }: Branch) => {
    const clauses = [`for ${types.join(", ")}`, where && `where T: ${where}`, isOrphan && "orphan"];
    const inner = where ? ` + " " + T.${where.toLowerCase()}(${types[0] === "T" ? "a" : "a?.[0]"})` : "";
    return `\`${clauses.filter(Boolean).join("; ")}; ${typeClass.toLowerCase()}(a) { return "${label}"${inner} }\``;
  };
  return `definst(${typeClass})${branches.map(printBranch).join("\n  .else")};`;
}
