// Node's rules for Windows paths, on any system: elsewhere //tmp/a/b is a valid path, and to those rules a share.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { expect, onTestFinished, test, vi } from "vitest";
import { Disk } from "../../../src/tools/typescript/lsp/disk.ts";
import { fileOf } from "../../../src/tools/typescript/lsp/document.ts";

vi.mock("node:path", async (original) => ({ default: (await original()).win32 }));
vi.mock("node:url", async (original) => {
  const url = await original();
  return { ...url, fileURLToPath: (address) => url.fileURLToPath(address, { windows: true }) };
});

test("a file on a share has one spelling", () => {
  expect(fileOf("file://Server/Share/src/dog.ts")).toBe("//server/Share/src/dog.ts");
  expect(fileOf("file://server/Share/")).toBe("//server/Share");
});

test.skipIf(process.platform === "win32")(
  "the files on a share are found and followed by that spelling",
  () => {
    const folder = realpathSync(mkdtempSync(`${tmpdir()}/classy-share-`));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    mkdirSync(`${folder}/src`);
    writeFileSync(`${folder}/src/dog.ts`, "one");
    const disk = new Disk({ isReported: () => true, onChanges() {}, onFailure() {} });
    const file = fileOf(`file:/${folder}/src/dog.ts`);
    expect(file).toBe(`/${folder}/src/dog.ts`);

    expect(disk.add(fileOf(`file:/${folder}`))).toEqual([{ file, kind: "created", text: "one" }]);
    writeFileSync(file, "two");
    expect(disk.refresh(file)).toEqual([{ file, kind: "changed", text: "two" }]);
  },
);
