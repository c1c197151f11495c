import { parse } from "@babel/parser";
import { getBindingIdentifiers, isDeclaration } from "@babel/types";
import type { Program } from "./programs.ts";

/** Makes a module of each declaration of a file, with the statements after it, so that every parent is imported. */
export function splitIntoModules(source: string): Program {
  const { body } = parse(source, { sourceType: "module", plugins: ["typescript"] }).program;
  const program: Program = {};
  let imports = "";
  let current = "";
  let count = 0;
  for (const statement of body) {
    const text = source.slice(statement.start!, statement.end!);
    const names = isDeclaration(statement) ? Object.keys(getBindingIdentifiers(statement, false, true)) : [];
    if (statement.type === "ImportDeclaration") {
      imports += `${text}\n`;
    } else if (names.length > 0) {
      current = `part${count++}`;
      program[`${current}.ts`] = `${imports}export ${text.replace(/^export /, "")}\n`;
      imports += `import "./${current}.js";\nimport { ${names.join(", ")} } from "./${current}.js";\n`;
    } else {
      program[`${current}.ts`] += `${text}\n`;
    }
  }
  return { ...program, "main.ts": `import "./${current}.js";\n` };
}
