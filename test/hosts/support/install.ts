// Installs the hosts and the packed tarball outside the checkout, as a user would have them.
// Set CLASSY_HOSTS_DIR to keep that folder and reuse its installs in the next run, and CLASSY_TOOLCHAINS
// to a list such as "current,other" to install only those.
import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import type { TestProject } from "vitest/node";
import { findChromium, findFirefox, findOnPath } from "./find-chromium.ts";
import { checkout, toolchains } from "./paths.ts";

declare module "vitest" {
  interface ProvidedContext {
    workspace: string;
    tarball: string;
  }
}

const execute = promisify(execFile);
const quietly = ["--no-audit", "--no-fund", "--prefer-offline"];

export default async function install({ provide }: TestProject) {
  const kept = process.env.CLASSY_HOSTS_DIR;
  if (kept) mkdirSync(kept, { recursive: true });
  const workspace = realpathSync(kept ?? mkdtempSync(path.join(tmpdir(), "classy-hosts-")));
  const packed = await execute("npm", ["pack", "--ignore-scripts", "--pack-destination", workspace], {
    cwd: checkout,
  });
  const tarball = path.join(workspace, packed.stdout.trim().split("\n").at(-1)!);
  const names = process.env.CLASSY_TOOLCHAINS?.split(",") ?? toolchains;
  await Promise.all([...names.map((name) => installToolchain(name, workspace, tarball)), installPrograms()]);
  provide("workspace", workspace);
  provide("tarball", tarball);
  return () => {
    if (!kept) rmSync(workspace, { recursive: true, force: true });
  };
}

async function installToolchain(name: string, workspace: string, tarball: string) {
  const from = path.join(checkout, "test/hosts/toolchains", name);
  const cwd = path.join(workspace, name);
  const lockIn = (directory: string) => readFileSync(path.join(directory, "package-lock.json"), "utf8");
  if (!existsSync(path.join(cwd, "node_modules/.package-lock.json")) || lockIn(cwd) !== lockIn(from)) {
    cpSync(from, cwd, { recursive: true });
    await execute("npm", ["ci", ...quietly], { cwd });
  }
  rmSync(path.join(cwd, "node_modules/classy.macro"), { recursive: true, force: true });
  await execute("npm", ["install", "--no-save", ...quietly, tarball], { cwd });
}

/** In one run, since apt holds a lock. */
async function installPrograms() {
  const found = { chromium: findChromium(), "firefox-esr": findFirefox(), neovim: findOnPath("nvim") };
  const missing = Object.entries(found)
    .flatMap(([name, file]) => (file ? [] : name))
    .join(" ");
  if (!missing) return;
  const script = `apt-get update && apt-get install -y --no-install-recommends ${missing}`;
  const [command, ...args] = [...(process.getuid?.() === 0 ? [] : ["sudo", "-n"]), "sh", "-c", script];
  try {
    await execute(command!, args, { maxBuffer: Infinity });
  } catch (cause) {
    throw new Error(
      `Could not install ${missing} with apt. Put each on the PATH. CHROMIUM and FIREFOX may name those.`,
      {
        cause,
      },
    );
  }
}
