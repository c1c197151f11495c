import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { createProject } from "./support/project.ts";
import { startServer } from "./support/tsserver.ts";

const files = {
  "src/animal.ts": `import { defclass } from "classy.macro";

/** Anything alive. */
export const Animal = defclass\`
  /** How many it stands on. */
  legs = 4;
  /** What it says. */
  sound(this) { return "..." }
  describe(this) { return this.sound() + this.legs }
  limp(this) { return { ...this, legs: 3 } }
\`;
`,
  "src/dog.ts": `import { defclass } from "classy.macro";
import { Animal } from "./animal.js";

export const Dog = defclass\`
  extends Animal;
  legs = 5;
  breed = "";
  sound(this) { return super.sound() + this.breed }
  wag(this): number { return 1 }
\`;
`,
  "src/show.ts": `import { definst, deftypeclass } from "classy.macro";
import { Dog } from "./dog.js";

export const Show = deftypeclass\`
  lawless;
  abstract show(a: T): string;
\`;
definst(Show)\`for Dog; show(dog) { return dog.breed }\`;
`,
  "src/main.ts": `#!/usr/bin/env node
import { Animal } from "./animal.js";
import { Dog } from "./dog.js";
import { Show } from "./show.js";

const rex: Dog = Dog.struct({ legs: 2 });
Animal.dispatch.sound(rex);
Dog.sound(rex).repeat(rex.legs);
Show.show(rex);
`,
};

describe.each(["5.9", "6"] as const)("the tsserver plugin on TypeScript %s", (version) => {
  let project: ReturnType<typeof createProject>;
  let server: ReturnType<typeof startServer>;
  const reset = async () => {
    for (const file of Object.keys(files)) await server.open(file);
  };
  const edit = (file: string, from: string, to: string) =>
    server.open(
      file,
      files[file].replace(from, () => to),
    );

  async function errors(file: string) {
    const ask = (command: string) => server.request(command, { file: project.resolve(file) });
    const found = [...(await ask("syntacticDiagnosticsSync")), ...(await ask("semanticDiagnosticsSync"))];
    return found.map((error) => [server.show(project.resolve(file), error), error.text.split("\n")[0]]);
  }
  const hover = (file: string, marked: string) => server.request("quickinfo", server.at(file, marked));
  async function complete(file: string, marked: string) {
    const { entries } = await server.request("completionInfo", server.at(file, marked));
    return entries.map(({ name }) => name).sort();
  }
  async function define(file: string, marked: string) {
    const places = await server.request("definition", server.at(file, marked));
    return [...new Set(places.map((place) => server.show(place.file, place)))];
  }
  async function rename(file: string, marked: string) {
    const { locs } = await server.request("rename", server.at(file, marked));
    return locs.flatMap((group) => group.locs.map((place) => server.show(group.file, place))).sort();
  }

  beforeAll(async () => {
    project = createProject(version, {
      plugins: [{ name: "classy.macro/tsserver" }],
      noUnusedLocals: true,
    }).write(files);
    server = startServer(project);
    await reset();
  });
  afterEach(reset);
  afterAll(() => void server.stop());

  test("finds no error, and nothing unused, in correct files", async () => {
    for (const file of Object.keys(files)) {
      expect(await errors(file)).toEqual([]);
      expect(await server.request("suggestionDiagnosticsSync", { file: project.resolve(file) })).toEqual([]);
    }
  });

  test("reports type errors, the build's errors and errors across files, each at its place", async () => {
    await edit("src/dog.ts", "return 1", "return this.tail");
    expect(await errors("src/dog.ts")).toEqual([
      ["dog.ts: wag(this): number { return this.[tail] }", "Property 'tail' does not exist on type 'Dog'."],
    ]);
    await edit("src/dog.ts", "return 1", "return this.legs++");
    expect(await errors("src/dog.ts")).toEqual([
      ["dog.ts: wag(this): number { return [this.legs]++ }", expect.stringContaining("[receiver-mutated]")],
    ]);
    await edit("src/dog.ts", "super.sound() + this.breed", "1");
    expect(await errors("src/dog.ts")).toEqual([
      ["dog.ts: [sound](this) { return 1 }", expect.stringContaining("[override-incompatible]")],
    ]);
    await reset();
    await edit("src/main.ts", "Show.show(rex)", "Show.show(1)");
    expect(await errors("src/main.ts")).toEqual([
      ["main.ts: [Show].show(1);", "no Show for number [no-instance]"],
    ]);
  });

  test("sees a template that is typed into a file that had none", async () => {
    await edit(
      "src/main.ts",
      "Show.show(rex);",
      'import { defclass } from "classy.macro";\nShow.show(rex);\ndefclass("A")`a: string = 1;`;',
    );
    expect(await errors("src/main.ts")).toEqual([
      ['main.ts: defclass("A")`[a]: string = 1;`;', "Type 'number' is not assignable to type 'string'."],
    ]);
  });

  test("hovers with types and JSDoc", async () => {
    expect(await hover("src/animal.ts", "this.le|gs")).toMatchObject({
      displayString: expect.stringMatching(/legs: number$/),
      documentation: "How many it stands on.",
    });
    expect(await hover("src/main.ts", "dispatch.so|und")).toMatchObject({
      displayString: expect.stringContaining("(self: Animal)"),
      documentation: "What it says.",
    });
    expect((await hover("src/dog.ts", "th|is.breed")).displayString).toBe("(parameter) self: Dog");
    expect((await hover("src/dog.ts", "extends Ani|mal")).documentation).toBe("Anything alive.");
    expect((await hover("src/show.ts", "show(d|og)")).displayString).toBe("(parameter) dog: Dog");
  });

  test.each([
    ["before a brace", "return this. }", "return this.| }"],
    ["before another statement", "this.\n return 1 }", "this.|\n return"],
    ["in a half-written name", "return this.br }", "return this.br| }"],
    ["in a condition", "if (this.) return 1; return 2 }", "(this.|)"],
  ])("completes fields and methods after `this.` %s", async (_, typed, marked) => {
    await edit("src/dog.ts", "return 1 }", typed);
    expect(await complete("src/dog.ts", marked)).toEqual([
      "__struct__",
      "breed",
      "describe",
      "legs",
      "limp",
      "sound",
      "wag",
    ]);
  });

  test("completes a class's members, and keeps its type while its template or its file is broken", async () => {
    const members = ["describe", "dispatch", "is", "limp", "new", "sound", "struct", "wag"];
    await edit("src/dog.ts", "return 1 }", "return 1 + }");
    await edit("src/main.ts", "Show.show(rex);", "Dog.;");
    expect(await complete("src/main.ts", "Dog.|;")).toEqual(members);
    await server.open("src/dog.ts", `${files["src/dog.ts"]}console.log(Dog.);\nconst next = ;\n`);
    expect(await complete("src/dog.ts", "(Dog.|)")).toEqual(members);
    await edit("src/main.ts", "{ legs: 2 }", "{  }");
    expect(await complete("src/main.ts", "{ | }")).toEqual(["__struct__", "breed", "legs"]);
  });

  test("offers no generated names", async () => {
    const names = await complete("src/dog.ts", "return |1");
    expect(names).toContain("Animal");
    expect(names.filter((name) => name.includes("$"))).toEqual([]);
  });

  test("goes to definitions, within and across templates", async () => {
    expect(await define("src/animal.ts", "this.so|und")).toEqual([
      'animal.ts: [sound](this) { return "..." }',
    ]);
    expect(await define("src/dog.ts", "super.so|und")).toEqual(['animal.ts: [sound](this) { return "..." }']);
    expect(await define("src/dog.ts", "extends Ani|mal")).toEqual([
      "animal.ts: export const [Animal] = defclass`",
    ]);
    expect(await define("src/main.ts", "rex.le|gs")).toEqual(["dog.ts: [legs] = 5;"]);
    expect(await define("src/main.ts", "rex: D|og")).toEqual(["dog.ts: export const [Dog] = defclass`"]);
    expect(await define("src/main.ts", "Show.sh|ow")).toEqual(["show.ts: abstract [show](a: T): string;"]);
  });

  test("renames a method with its overrides and callers, from either end", async () => {
    const places = [
      'animal.ts: [sound](this) { return "..." }',
      "animal.ts: describe(this) { return this.[sound]() + this.legs }",
      "dog.ts: [sound](this) { return super.sound() + this.breed }",
      "dog.ts: sound(this) { return super.[sound]() + this.breed }",
      "main.ts: Animal.dispatch.[sound](rex);",
      "main.ts: Dog.[sound](rex).repeat(rex.legs);",
    ];
    expect(await rename("src/animal.ts", "so|und(this)")).toEqual(places);
    expect(await rename("src/main.ts", "Dog.so|und")).toEqual(places);
  });

  test("renames a field", async () => {
    expect(await rename("src/animal.ts", "le|gs = 4")).toEqual([
      "animal.ts: [legs] = 4;",
      "animal.ts: describe(this) { return this.sound() + this.[legs] }",
      "animal.ts: limp(this) { return { ...this, [legs]: 3 } }",
      "dog.ts: [legs] = 5;",
      "main.ts: Dog.sound(rex).repeat(rex.[legs]);",
      "main.ts: const rex: Dog = Dog.struct({ [legs]: 2 });",
    ]);
  });

  test("renames a class as a value and as a type", async () => {
    expect(await rename("src/dog.ts", "const D|og")).toEqual([
      "dog.ts: export const [Dog] = defclass`",
      "main.ts: [Dog].sound(rex).repeat(rex.legs);",
      "main.ts: const rex: Dog = [Dog].struct({ legs: 2 });",
      "main.ts: const rex: [Dog] = Dog.struct({ legs: 2 });",
      'main.ts: import { [Dog] } from "./dog.js";',
      "show.ts: definst(Show)`for [Dog]; show(dog) { return dog.breed }`;",
      'show.ts: import { [Dog] } from "./dog.js";',
    ]);
  });

  test("renames a type class's method in its instances", async () => {
    expect(await rename("src/main.ts", "Show.sh|ow")).toEqual([
      "main.ts: Show.[show](rex);",
      "show.ts: abstract [show](a: T): string;",
      "show.ts: definst(Show)`for Dog; [show](dog) { return dog.breed }`;",
    ]);
  });

  test("organizes imports without losing those that only a template uses", async () => {
    await edit(
      "src/dog.ts",
      'import { Animal } from "./animal.js";',
      'import { Animal } from "./animal.js";\nimport { Show } from "./show.js";',
    );
    const file = project.resolve("src/dog.ts");
    const [{ textChanges }] = await server.request("organizeImports", {
      scope: { type: "file", args: { file } },
    });
    const written = textChanges.map(({ newText }) => newText).join("");
    expect(written).toBe('import { defclass } from "classy.macro";\nimport { Animal } from "./animal.js";\n');
    expect(textChanges.map(({ start }) => start.line)).toEqual([1, 2, 3]);
  });

  test("formats the code around a template and leaves its text alone", async () => {
    await server.open("src/dog.ts", `${files["src/dog.ts"]}export const  a = 1;\n`);
    const edits = await server.request("format", {
      file: project.resolve("src/dog.ts"),
      line: 1,
      offset: 1,
      endLine: 12,
      endOffset: 1,
    });
    expect(edits.map(({ start, newText }) => [start.line, newText])).toEqual([[11, " "]]);
  });
});
