// Runs tsc and the built `classy check` on each trial, in the working directory. Starting a compiler takes far longer
// than these projects do, so both run in this one process where they can.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import module from "node:module";
import path from "node:path";
import { setImmediate } from "node:timers/promises";
import url from "node:url";

const [trialsFile, cli] = process.argv.slice(2);
const require = module.createRequire(path.resolve("package.json"));
const lib = path.join(require.resolve("typescript/package.json"), "../lib");

async function loadTsc() {
  if (fs.existsSync(path.join(lib, "getExePath.js"))) {
    const { default: getExePath } = await import(url.pathToFileURL(path.join(lib, "getExePath.js")));
    const executable = getExePath({ fs, module, path, url });
    return (args) => {
      const { stdout, stderr, status } = spawnSync(executable, args, { encoding: "utf8" });
      return { output: stdout + stderr, code: status };
    };
  }
  const ts = require("typescript");
  return (args) => {
    const result = { output: "" };
    const system = {
      ...ts.sys,
      write: (text) => (result.output += text),
      exit: (code) => (result.code = code),
    };
    ts.executeCommandLine(system, () => {}, args);
    return result;
  };
}

let runs = 0;
async function classy(args) {
  let output = "";
  const writers = [process.stdout.write, process.stderr.write];
  process.stdout.write = process.stderr.write = (text) => Boolean((output += text));
  process.argv = [process.execPath, cli, "check", ...args];
  process.exitCode = undefined;
  await import(`${url.pathToFileURL(cli)}?${runs++}`);
  while (process.exitCode === undefined) await setImmediate();
  [process.stdout.write, process.stderr.write] = writers;
  process.stdout.removeAllListeners("error");
  return { output, code: process.exitCode };
}

function filesIn(folder) {
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const place = path.posix.join(folder, entry.name);
    if (place === "node_modules" || entry.isSymbolicLink()) return [];
    return entry.isDirectory() ? filesIn(place) : place;
  });
}

/** What the last of the commands printed and gave, and the files that they left. */
async function outcomeOf(run, files, commands) {
  for (const name of fs.readdirSync(".")) if (name !== "node_modules") fs.rmSync(name, { recursive: true });
  for (const [file, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
  }
  let result;
  for (const args of commands) result = await run(args);
  const written = filesIn(".")
    .map((file) => [file, fs.readFileSync(file, "utf8")])
    .filter(([file, text]) => text !== files[file] && !file.endsWith(".tsbuildinfo"));
  const output = result.output.replaceAll("\r\n", "\n").replaceAll(`${process.cwd()}/`, "");
  return { output, code: result.code, written: Object.fromEntries(written) };
}

const tsc = await loadTsc();
const outcomes = [];
for (const { files, commands } of JSON.parse(fs.readFileSync(trialsFile, "utf8"))) {
  const ours = await outcomeOf(classy, files, commands);
  // With a flag that is not acted on, such as --watchFile or --locale, the outcome is to be that with none.
  const named = /does not act on (--\w+)/.exec(ours.output)?.[1];
  const without = (args) => (args.includes(named) ? args.slice(0, args.indexOf(named)) : args);
  const isRefused = ours.output.includes("has nothing to do with templates");
  outcomes.push({ ours, theirs: isRefused ? undefined : await outcomeOf(tsc, files, commands.map(without)) });
}
fs.writeFileSync(trialsFile, JSON.stringify(outcomes));
process.exitCode = 0;
