import type { Source } from "../twins.ts";
import { type Field, type Method, methodsOf } from "./model.ts";
import type { ClassProgram, Placed } from "./programs.ts";

/** Each module hands its classes to the global `expose`, and a default that is `observed` calls `observe`. */
export function printClasses({ classes, files, freeze }: ClassProgram): Source[] {
  return files.map(({ extension }, file) => {
    const own = classes.filter((placed) => placed.file === file);
    const isImported = (placed: Placed) =>
      classes.some((child) => child.file > placed.file && child.parents.includes(placed));
    const imported = new Set(own.flatMap(({ parents }) => parents).filter((parent) => parent.file < file));
    const lines = [
      `import { defclass } from "classy.macro";`,
      ...[...imported].map((parent) => `import { ${parent.name} } from "./file${parent.file}.js";`),
    ];
    let depth = 0;
    own.forEach((placed, index) => {
      if (placed.opensScope && !own.slice(index).some(isImported)) lines.push(depth++ % 2 ? "{" : "(() => {");
      const isExported = isImported(placed) || (placed.reach === "exported" && depth === 0);
      lines.push(`${isExported ? "export " : ""}const ${placed.name} = ${definition(placed)};`);
      if (!placed.isPlainObject) lines.push(`expose("${placed.name}", ${exposed(placed)});`);
    });
    while (depth > 0) lines.push(--depth % 2 ? "}" : "})();");
    lines.push(`export const file = ${file};`);
    return { filename: `file${file}.${extension}`, text: `${lines.join("\n")}\n`, options: { freeze } };
  });
}

function definition(placed: Placed): string {
  const { name, tag, parents, fields, methods } = placed;
  if (placed.isPlainObject) {
    const data = fields.map((field) => `${field.name}: ${initialValue(placed, field)}`);
    const functions = methods.map(
      (method) => `${method.name}: (self, x) => ${trace(placed, method, "self")}`,
    );
    return `{ ${[...data, ...functions].join(", ")} }`;
  }
  const parentNames = parents.map((parent) =>
    placed.namesParentsInHoles ? `\${${parent.name}}` : parent.name,
  );
  const lines = [
    ...(parents.length > 0 ? [`extends ${parentNames.join(", ")};`] : []),
    ...(placed.isAbstract ? ["abstract;"] : []),
    ...fields.map((field) => printField(placed, field)),
    ...(placed.hasNew ? [`new() { return "${name}.new" }`] : []),
    ...methods.map((method) => printMethod(placed, method)),
  ];
  return `defclass${tag === name ? "" : `("${tag}")`}\`${lines.map((line) => `\n  ${line}`).join("")}\n\``;
}

function initialValue(owner: Placed, { name, kind }: Field): string {
  const label = `"${owner.name}.${name}"`;
  return kind === "observed" ? `observe(${label})` : kind === "array" ? `[${label}]` : label;
}

function printField(owner: Placed, field: Field): string {
  const ending = { bare: "", optional: "?: string", required: ": string" }[field.kind as string];
  return `${field.name}${ending ?? ` = ${initialValue(owner, field)}`};`;
}

function printMethod(owner: Placed, method: Method): string {
  const { name, kind } = method;
  const body = `{ return ${trace(owner, method, owner.receiver)} }`;
  if (kind === "static") return `${owner.mask % 2 ? "static " : ""}${name}(x) ${body}`;
  const signature = `${name}(${owner.receiver}, x: string): string`;
  if (kind === "abstract") return `abstract ${signature};`;
  return `${kind === "private" ? "private " : ""}${signature} ${body}`;
}

function trace(owner: Placed, { name, kind, calls }: Method, receiver: string): string {
  const printed = calls.map(({ via, name }) => {
    if (typeof via !== "string") return `${via.name}.${name}(${receiver}, x)`;
    return `${via === "this" ? receiver : via}.${name}(x)`;
  });
  const tag = kind === "static" ? `""` : `${receiver}.__struct__`;
  return `[${[`"${owner.name}.${name}"`, tag, "x", ...printed].join(", ")}].join(" ")`;
}

/** The methods that can be probed: a closed class names only some, which lets the compiler drop the others. */
export function exposedMethods(placed: Placed) {
  return methodsOf(placed).filter((_, index) => placed.reach !== "closed" || placed.mask & (2 << index));
}

function exposed(placed: Placed): string {
  if (placed.reach !== "closed") return placed.name;
  const pick = (from: string, names: string[]) => names.map((name) => `${name}: ${from}.${name}`).join(", ");
  const methods = exposedMethods(placed);
  const names = ["struct", "new", "is", ...methods.map(({ name }) => name)];
  const dispatched = methods.filter(({ kind }) => kind !== "static").map(({ name }) => name);
  return `{ ${pick(placed.name, names)}, dispatch: { ${pick(`${placed.name}.dispatch`, dispatched)} } }`;
}
