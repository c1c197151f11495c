import { spawnSync } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { beforeEach, describe, expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };

const cli = path.join(import.meta.dirname, "../..", manifest.bin.classy);
const point = (body = "x = 1;") =>
  `import { defclass } from "classy.macro";\nconst Point = defclass\`\n  ${body}\n\`;\n` +
  "console.log(JSON.stringify(Point.new()), Object.isFrozen(Point.new()));\n";

let cwd: string;
beforeEach(() => {
  cwd = mkdtempSync(path.join(tmpdir(), "classy-cli-"));
  write("point.js", point());
  return () => rmSync(cwd, { recursive: true });
});

const write = (name: string, content: string | Buffer) => writeFileSync(path.join(cwd, name), content);
const read = (name: string) => readFileSync(path.join(cwd, name), "utf8");
const node = (args: string[], input = "", env = {}) =>
  spawnSync(process.execPath, args, { cwd, input, encoding: "utf8", env });
const classy = (...args: string[]) => node([cli, ...args]);
const evaluate = (code: string) => node(["--input-type=module"], code).stdout;

describe("classy", () => {
  test("prints its version", () => {
    expect(classy("--version")).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
  });

  test.each(["expand", "check", "types", "laws"])("lists %s, which has help of its own", (command) => {
    expect(classy("--help")).toMatchObject({ status: 0, stdout: expect.stringContaining(`\n  ${command} `) });
    expect(classy(command, "--help")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`classy ${command}`),
    });
  });

  test.each([
    [[], "Usage: classy"],
    [["constructor"], '"constructor" is not a command'],
    [["expand"], "Name the file"],
    [["expand", "a.js", "b.js"], "one file"],
    [["expand", "--frieze", "point.js"], "Unknown option '--frieze'"],
    [["expand", "point.js", "--out"], "argument missing"],
  ])("exits with 2 for %j", (args, message) => {
    expect(classy(...args)).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });

  test("uses colour only on a terminal that wants it", () => {
    write("wrong.js", point("x: 1;"));
    write(
      "terminal.cjs",
      'Object.assign(process.stderr, { isTTY: true, hasColors: require("tty").WriteStream.prototype.hasColors, getColorDepth: require("tty").WriteStream.prototype.getColorDepth });',
    );
    const onTerminal = (env: object) =>
      node(["-r", "./terminal.cjs", cli, "expand", "wrong.js"], "", { TERM: "xterm", ...env }).stderr;
    expect(onTerminal({})).toContain("\x1b[31m");
    expect(onTerminal({ NO_COLOR: "1" })).not.toContain("\x1b");
    expect(node([cli, "expand", "wrong.js"], "", { TERM: "xterm" }).stderr).not.toContain("\x1b");
  });
});

describe("classy expand", () => {
  test("prints a program that runs, from a file or from standard input", () => {
    expect(evaluate(classy("expand", "point.js").stdout)).toBe('{"__struct__":"Point","x":1} false\n');
    expect(evaluate(node([cli, "expand", "--freeze", "-"], point()).stdout)).toContain("true");
  });

  test("prints a file with no template as it is", () => {
    write("plain.ts", "let a: number\r\n");
    expect(classy("expand", "plain.ts").stdout).toBe("let a: number\r\n");
  });

  test("reads a byte-order mark, a shebang and CRLF, and counts columns past them", () => {
    const saved = (text: string) => `\uFEFF#!/usr/bin/env node\n${text}`.replaceAll("\n", "\r\n");
    write("windows.js", saved(point('x = "é😀";')));
    expect(classy("expand", "windows.js", "-o", "out.mjs").status).toBe(0);
    expect(read("out.mjs")).toMatch(/^#!.*\r\n\/\/ Generated/);
    expect(node(["out.mjs"]).stdout).toContain('"x":"é😀"');
    expect(classy("expand", "windows.js", "-o", "out.mjs").status).toBe(0);

    write("windows.js", saved(point("x: 1;")));
    expect(classy("expand", "windows.js")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("windows.js:4:6"),
    });
  });

  test.each([
    ["missing.js", "Cannot read missing.js: no such file or directory."],
    [".", "Cannot read .: illegal operation on a directory."],
    ["latin1.js", "latin1.js is not UTF-8 text. Save it as UTF-8."],
  ])("says why it cannot read %s", (file, message) => {
    write("latin1.js", Buffer.from(point('x = "é";'), "latin1"));
    expect(classy("expand", file)).toMatchObject({ status: 1, stdout: "", stderr: `error: ${message}\n` });
  });

  test("replaces its own output, and keeps it when the source has an error", () => {
    classy("expand", "point.js", "--out", "out/point.mjs");
    write("point.js", point("x = 2;"));
    classy("expand", "point.js", "--out", "out/point.mjs");
    write("point.js", point("x: 3;"));
    expect(classy("expand", "point.js", "--out", "out/point.mjs").status).toBe(1);
    expect(node(["out/point.mjs"]).stdout).toContain('"x":2');
  });

  test("leaves no half-written file when the disk fills up", () => {
    classy("expand", "point.js", "--out", "out.js");
    const before = read("out.js");
    write("point.js", point(`x = "${"long ".repeat(10_000)}";`));
    const limited = [
      "-c",
      'ulimit -f 8 && exec "$@"',
      "sh",
      process.execPath,
      cli,
      "expand",
      "point.js",
      "-o",
      "out.js",
    ];
    expect(spawnSync("sh", limited, { cwd, encoding: "utf8" })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("Cannot write out.js"),
    });
    expect(read("out.js")).toBe(before);
    expect(readdirSync(cwd).sort()).toEqual(["out.js", "point.js"]);
  });

  test.each(["point.js", "link.js", "folder"])("does not overwrite %s, which it did not make", (target) => {
    symlinkSync("point.js", path.join(cwd, "link.js"));
    mkdirSync(path.join(cwd, "folder"));
    expect(classy("expand", "point.js", "--out", target)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("left alone"),
    });
    expect(read("point.js")).toBe(point());
  });
});
