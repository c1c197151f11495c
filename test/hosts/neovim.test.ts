import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { checkout } from "./support/paths.ts";
import { Project } from "./support/project.ts";

const manual = readFileSync(path.join(checkout, "docs/typescript.md"), "utf8");
const ANIMAL = `import { defclass } from "classy.macro";
export const Animal = defclass\`legs = 4; abstract sound(this): string;\`;`;
const DOG = `import { defclass } from "classy.macro";
import { Animal } from "./animal.js";
export const Dog = defclass\`
  extends Animal;
  run(this) { return "🐕".repeat(this.legs) }
\`;
`;

test("Neovim, set up as the manual says, edits templates on TypeScript 7", async () => {
  const project = new Project("neovim").withApp("neovim", ".").write({
    "init.lua": /^```lua\n([^]*?)^```/m.exec(manual)![1],
    "tsconfig.json": { compilerOptions: { strict: true, module: "nodenext", lib: ["es2023"], types: [] } },
    "src/animal.ts": ANIMAL,
    "src/dog.ts": DOG,
  });
  mkdirSync(project.file("node_modules"));
  for (const name of ["classy.macro", ".bin"])
    symlinkSync(path.join(project.modules, name), project.file(`node_modules/${name}`));
  symlinkSync(path.join(checkout, "node_modules/typescript-7"), project.file("node_modules/typescript"));

  const home = ["CACHE", "STATE", "DATA", "CONFIG"].map((kind) => `XDG_${kind}_HOME="$PWD/.home"`).join(" ");
  const seen = JSON.parse(
    await project.run(`${home} nvim --headless -n -i NONE -u init.lua -c "luafile session.lua"`),
  );
  expect(seen).toEqual({
    error: { line: 3, column: 10, message: expect.stringContaining("Dog does not implement sound") },
    hover: expect.stringContaining("Animal.legs: number"),
    outline: ["run", "sound"],
    animal: ANIMAL.replace("legs", "paws"),
    afterChange: "Property 'paws' does not exist on type 'Dog'.",
  });
  const added = '  sound(this): string { throw new Error("Not implemented") }\n';
  expect(project.read("src/dog.ts")).toBe(DOG.replace("legs", "paws").replace(/`;\n$/, `${added}$&`));
});
