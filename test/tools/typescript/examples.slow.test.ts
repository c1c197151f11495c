import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { segmentAt } from "../../../src/tools/typescript/positions.ts";
import { typeFile } from "../../../src/tools/typescript/typed-file.ts";
import { createProject, root, versions } from "./support/project.ts";

const OPTIONS = {
  module: "preserve",
  types: ["node"],
  allowImportingTsExtensions: true,
  skipLibCheck: true,
  noEmit: true,
};

/** Of the Next.js app, only the classes: the rest needs the packages that test/hosts installs. */
function withExamples(project: ReturnType<typeof createProject>) {
  for (const name of readdirSync(path.join(root, "examples"))) {
    const folder = name === "next" ? "next/model" : name;
    project.copy(path.join(root, "examples", folder), `src/${folder}`);
  }
  for (const name of ["@types/node", "fast-check"]) project.link(name, path.join(root, "node_modules", name));
  return project;
}

test.each(versions)("the examples pass classy check on TypeScript %s", async (version) => {
  const project = withExamples(createProject(version, OPTIONS));
  expect(existsSync(project.resolve("src/classes/main.ts"))).toBe(true);
  expect(await project.classy("check")).toEqual({ output: "", code: 0 });
});

test("the prelude passes classy check", async () => {
  const config = {
    extends: path.join(root, "tsconfig.json"),
    include: [path.join(root, "src/library/prelude")],
    exclude: [],
  };
  const project = createProject("7").write({
    "tsconfig.json": { ...config, compilerOptions: { types: [] } },
  });
  expect(await project.classy("check")).toEqual({ output: "", code: 0 });
});

test("nothing that the examples declare has `any` in its type", () => {
  const project = withExamples(createProject("6", OPTIONS));
  project.write({
    "src/control.ts": 'import { defclass } from "classy.macro";\ndefclass("A")`loose = JSON.parse("1");`;',
  });
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(
    project.resolve("tsconfig.json"),
    {},
    ts.sys,
  );
  const typed = new Map(fileNames.map((file) => [file, typeFile(file, ts.sys.readFile(file), false)]));
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => typed.get(file)?.text ?? ts.sys.readFile(file);
  const program = ts.createProgram(fileNames, options, host);
  const checker = program.getTypeChecker();

  const loose: string[] = [];
  for (const file of fileNames) {
    const visit = (node: ts.Node) => {
      const isWritten = () => !typed.get(file) || segmentAt(typed.get(file), node.getStart()).role === "copy";
      const isDeclared =
        ts.isIdentifier(node) && node.parent.name === node && !ts.isPropertyAccessExpression(node.parent);
      if (isDeclared && !ts.isImportSpecifier(node.parent) && isWritten()) {
        const type = checker.typeToString(
          checker.getTypeAtLocation(node),
          undefined,
          ts.TypeFormatFlags.NoTruncation,
        );
        if (/\bany\b/.test(type)) loose.push(`${path.relative(project.folder, file)} ${node.text}: ${type}`);
      }
      node.forEachChild(visit);
    };
    visit(program.getSourceFile(file));
  }
  expect(loose).toEqual([`${path.join("src", "control.ts")} loose: any`]);
});
