import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { describe, expect, test, vi } from "vitest";
import { createProject, diagnosticsIn, programs, versions } from "./support/project.ts";

const zoo = {
  "src/zoo/food.ts": "export class Food { private calories = 1 }",
  "src/zoo/animal.ts": `import { defclass, type Struct } from "classy.macro";
import { Food } from "./food.js";
export const Animal = defclass\`legs = 4; lunch = new \${Food}(); sound(this) { return "..." }\`;
export type Animal = Struct<typeof Animal>;
`,
  "src/zoo/index.ts": 'export { Animal } from "./animal.js";',
  "src/dog.ts": `import { defclass, type Struct } from "classy.macro";
import { Animal } from "./zoo/index.js";
export const Dog = defclass("Dog")\`extends \${Animal}; breed: string;\`;
export type Dog = Struct<typeof Dog>;
export const Trick = defclass.sealed("Trick")\`abstract;\`;
export const Sit = defclass("Sit")\`extends \${Trick}; static SECONDS = 3;\`;
`,
  "src/main.ts": `import { Dog, Sit, Trick } from "./dog.js";
import { Food } from "./zoo/food.js";
const rex: Dog = Dog.struct({ breed: "Pug", lunch: new Food() });
export const sounds: string[] = [rex].map(Dog.dispatch.sound);
export const sits = (value: unknown): number => (Trick.is(value) && value.__struct__ === "Sit" ? Sit.SECONDS : 0);
export const breedOf = (value: unknown): string => (Dog.is(value) ? value.breed : "");
`,
};
const wrong = { "src/wrong.ts": 'import { Dog } from "./dog.js";\nDog.struct({ breed: "Pug", legs: "4" });' };
const wrongLegs = "src/wrong.ts(2,28): error TS2322: Type 'string' is not assignable to type 'number'.\n";
const SMALL = { lib: ["es2015"], exactOptionalPropertyTypes: false, noEmit: true };

describe.each(versions)("stock tsc %s", (version) => {
  test("accepts a correct program with nothing set up", async () => {
    const project = createProject(version, SMALL).write(zoo);
    project.write({
      "src/show.ts": `import { definst, deftypeclass, infix, summon } from "classy.macro";
import { Eq, Monoid } from "classy.macro/prelude";
import { Dog } from "./dog.js";
const Show = deftypeclass\`@operator("+") abstract show(a: T, b: T): string;\`;
definst(Show)\`for \${Dog}; show() { return "" }\`.else\`for unknown; show() { return "?" }\`;
definst(Eq)\`orphan; for RegExp; equal(a, b) { return a.source === b.source }\`;
export const texts: string[] = [Show.show(1, 2), infix(Show)\`1 + 2\`, summon(Monoid)\`string\`.empty()];
export const same: boolean = Eq.equal(/a/, /a/);
`,
    });
    expect(await project.tsc()).toEqual({ output: "", code: 0 });
  });

  test("makes loose declarations, on which classy check can still build", async () => {
    const library = createProject(version, {
      ...SMALL,
      noEmit: false,
      declaration: true,
      rootDir: "src",
      outDir: "out",
    });
    library.write({
      "src/index.ts": `import { defclass, deftypeclass } from "classy.macro";
export const Box = defclass\`<T>; value: T; get(this) { return this.value }\`;
export const Size = deftypeclass\`abstract size(a: T): number;\`;`,
    });
    expect(await library.tsc()).toEqual({ output: "", code: 0 });
    const user = createProject(version, SMALL).copy(library.resolve("out/index.d.ts"), "src/library.d.ts");
    user.write({
      "src/main.ts": `import { defclass, definst, deftypeclass, summon } from "classy.macro";
import { Box, Size } from "./library.js";
const Bag = defclass\`extends Box<number>; deriving Size; label = ""; twice(this) { return this.get() + this.value }\`;
const Weight = deftypeclass\`extends Size; lawless; abstract weight(a: T): number;\`;
definst(Size)\`orphan; for T[]; where T: Size; size(items) { return T.size(items[0]) }\`;
definst(Weight)\`for Bag; weight(bag) { return this.size(bag) }\`;
summon(Size)\`string\`.size(Weight.weight(Bag.new({ value: Bag.dispatch.get(Bag.new()) })));
export const label: number = Bag.new().label;`,
    });
    expect(diagnosticsIn((await user.classy("check")).output)).toMatchObject([{ place: "8:14" }]);
  });

  test("types the users of a named class after classy types", async () => {
    const project = createProject(version, SMALL).write({ ...zoo, ...wrong });
    expect(await project.classy("types")).toEqual({
      output: `Wrote ${path.join("src", "classy-env.d.ts")} for 3 definitions.\n`,
      code: 0,
    });
    expect((await project.tsc()).output).toBe(wrongLegs);
    expect((await project.classy("check")).output).toBe(wrongLegs);
  });

  test("uses a published library without classy.macro, which classy check can also extend", async () => {
    const library = createProject(version, {
      rootDir: "src",
      outDir: "out",
      declaration: true,
      emitDeclarationOnly: true,
    });
    library
      .copy(path.join(programs, "accepted"), "src")
      .write(zoo)
      .copy(path.join(programs, "accepted/dog.ts"), "src/dog.ts");
    for (const file of ["main.ts", "prelude.ts"]) rmSync(library.resolve(`src/${file}`));
    const { output, code } = await library.classy("check");
    // Each of the two programs has an Animal.
    expect([code, output.match(/^src.*/gm)]).toEqual([
      0,
      Array(2).fill(expect.stringContaining("[tag-shares-instances]")),
    ]);

    const install = (user: string) =>
      createProject(version, { noEmit: true })
        .copy(path.join(programs, "library-users", user), `src/${user}`)
        .copy(library.resolve("out"), "node_modules/pets")
        .write({ "node_modules/pets/package.json": { name: "pets", type: "module" } });
    const imports = `import { Animal, Shape } from "pets/animal.js"; import { Dog } from "pets/dog.js"; \
import { Box } from "pets/classes.js"; import { Show } from "pets/show.js"; import "pets/type-classes.js";\n`;

    const user = install("stock.ts").write({
      "src/main.ts": `${imports}import type { Animal as Other } from "pets/zoo/index.js";
const pet: Animal = Dog.new("Pug");
export const texts: string[] = [Animal.dispatch.sound(pet), Box.get(Box.new("a")), Show.show(new Date())];
export const shape: Shape = pet;
export const legs = (other: Other): string => other.legs;
import { Price } from "pets/constants.js"; import { type Figure, Pong, Signal } from "pets/sealed.js";
export const size = (it: Figure): number => (it.__struct__ === "Orb" ? it.radius : it.width + Price.ZERO.cents);
export const age: number = Signal.dispatch.age(Pong.touch(Pong.new(), 1));`,
    });
    rmSync(user.resolve("node_modules/classy.macro"));
    const places = (output: string) => diagnosticsIn(output).map(({ file, place }) => `${file}:${place}`);
    expect(places((await user.tsc()).output)).toEqual(["src/main.ts:5:14", "src/main.ts:6:47"]);

    const extender = install("classy.ts").write({
      "src/main.ts": `${imports}import { defclass } from "classy.macro";
const Puppy = defclass\`extends Dog; age = 0; sound(this) { return super.sound() + this.breed + this.age }\`;
export const text: string = Show.show<Animal>(Puppy.new({ breed: "Pug" }));
export const Blob = defclass\`extends Shape; grow(this): this { return this }\`;
Show.show(new Date());
import { Orb } from "pets/sealed.js";
export const Ring = defclass\`extends Orb;\`;`,
    });
    expect(places((await extender.classy("check")).output)).toEqual([
      "src/main.ts:5:38",
      "src/main.ts:6:1",
      "src/main.ts:8:38",
    ]);
  });
});

describe("classy types", () => {
  const create = () => createProject("7", SMALL).write(zoo);
  const written = (project: ReturnType<typeof create>) =>
    readdirSync(project.resolve("src"), { recursive: true, encoding: "utf8" }).filter((name) =>
      /\.d\.ts$|\.tmp$/.test(name),
    );

  test.each(["src/classy-env.d.ts", "src/.classy/src/dog.d.ts"])(
    "leaves %s alone if it did not write it",
    async (file) => {
      const project = create().write({ [file]: "// Mine." });
      expect(await project.classy("types")).toEqual({
        output: expect.stringContaining("left alone"),
        code: 1,
      });
      expect(readFileSync(project.resolve(file), "utf8")).toBe("// Mine.");
      expect(written(project)).toHaveLength(1);
    },
  );

  test("keeps what it wrote while a template is wrong, and removes only its own stale files", async () => {
    const project = create();
    await project.classy("types");
    const before = readFileSync(project.resolve("src/.classy/src/dog.d.ts"), "utf8");
    project.write({ "src/dog.ts": zoo["src/dog.ts"].replace("breed: string;", "breed: 1;") });
    expect(await project.classy("types")).toEqual({
      output: expect.stringContaining("[field-literal-type]"),
      code: 1,
    });
    expect(readFileSync(project.resolve("src/.classy/src/dog.d.ts"), "utf8")).toBe(before);

    project.write({ "src/dog.ts": "", "src/.classy/mine.d.ts": "" });
    await project.classy("types");
    expect(written(project).sort()).toEqual([path.join(".classy", "mine.d.ts"), "classy-env.d.ts"]);
  });

  test("warns of a name used twice, and of an output that the project does not include", async () => {
    const project = create().write({
      "src/other.ts": 'import { defclass } from "classy.macro";\ndefclass("Dog")``;',
    });
    const { output, code } = await project.classy("types", "--out", "types/env.d.ts");
    expect(diagnosticsIn(output).map(({ file, severity }) => [file, severity])).toEqual(
      expect.arrayContaining([
        ["src/dog.ts", "warning"],
        ["src/other.ts", "warning"],
      ]),
    );
    expect(output).toContain('Add it to "include" in tsconfig.json');
    expect([code, existsSync(project.resolve("types/env.d.ts"))]).toEqual([0, true]);
  });

  test("follows edits under --watch", async () => {
    const project = create();
    const watcher = project.watch("types", "--watch");
    const declares = (text: string) =>
      vi.waitFor(
        () =>
          expect(readFileSync(project.resolve("src/.classy/src/zoo/animal.d.ts"), "utf8")).toContain(text),
        {
          timeout: 120_000,
        },
      );
    await declares("legs: number");
    project.write({ "src/zoo/animal.ts": zoo["src/zoo/animal.ts"].replace("legs = 4", "legs = 4n") });
    await declares("legs: bigint");
    watcher.stop();
  });
});

describe.each(versions)("classy types in a workspace, on TypeScript %s", (version) => {
  const config = { compilerOptions: { ...SMALL, strict: true, module: "nodenext", types: [] } };
  function workspace(dog = "legs = 4;") {
    const project = createProject(version).write({
      "pets/package.json": { name: "pets", type: "module", exports: "./index.ts" },
      "pets/tsconfig.json": config,
      "pets/index.ts": 'export * from "./dog.js";',
      "pets/node_modules/kit/package.json": { type: "module", exports: "./index.js" },
      "pets/node_modules/kit/index.d.ts": "export interface Lead { length: number }",
      "pets/dog.ts": `import { defclass } from "classy.macro";
import type { Lead } from "kit";
export const Dog = defclass("Dog")\`${dog}\`;`,
      "app/package.json": { name: "app", type: "module" },
      "app/tsconfig.json": config,
      "app/main.ts": 'import { Dog } from "pets";\nDog.new().lges;',
    });
    return project.link("pets", project.resolve("pets"));
  }
  const misspelt = /^app\/main\.ts\(2,11\): error TS2339: .*\n$/;

  test("declares the classes of a package that is imported as source", async () => {
    const project = workspace();
    expect((await project.classy("types", "-p", "app")).output).toContain("for 1 definition.");
    expect((await project.tsc("-p", "app")).output).toMatch(misspelt);
  });

  test.runIf(version === "7")(
    "says what to do where their types need a package that only they have",
    async () => {
      const project = workspace("lead?: Lead;");
      const { output } = await project.classy("types", "-p", "app");
      expect(output).toMatch(
        /for 0 definitions.\nSkipped pets.dog.ts: its types need kit, .* Run classy types in/,
      );

      await project.classy("types", "-p", "pets");
      project.write({ "app/tsconfig.json": { ...config, include: [".", "../pets/classy-env.d.ts"] } });
      expect((await project.classy("types", "-p", "app")).output).not.toContain("Skipped");
      expect((await project.tsc("-p", "app")).output).toMatch(misspelt);
    },
  );
});
