import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { expect, inject, onTestFinished } from "vitest";
import { checkout } from "./paths.ts";

/** A folder of toolchains/, or "none". */
export type Toolchain = string;

/** A user's project: a new folder that sees one toolchain's packages and the installed tarball. */
export class Project {
  readonly directory: string;
  readonly modules: string;
  private readonly path: string;

  constructor(name: string, toolchain: Toolchain = "current") {
    const home = path.join(inject("workspace"), toolchain);
    this.directory = path.join(home, "projects", name.replace(/\W+/g, "-"));
    this.modules = path.join(home, "node_modules");
    // A toolchain may have a Node of its own among its commands.
    this.path = [path.join(this.modules, ".bin"), process.env.PATH].join(path.delimiter);
    rmSync(this.directory, { recursive: true, force: true });
    this.write({ "package.json": { private: true, type: "module" } });
    // SWC takes seconds to compile a Wasm plugin, so the projects share its cache.
    mkdirSync(path.join(home, ".swc"), { recursive: true });
    symlinkSync(path.join(home, ".swc"), this.file(".swc"));
  }

  /** Writes text as it is, and anything else as JSON. */
  write(files: Record<string, unknown>) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(path.dirname(this.file(name)), { recursive: true });
      writeFileSync(this.file(name), typeof content === "string" ? content : JSON.stringify(content));
    }
    return this;
  }

  /** Copies a folder of test/hosts/apps. */
  withApp(name: string, target = "src") {
    cpSync(path.join(checkout, "test/hosts/apps", name), this.file(target), { recursive: true });
    return this;
  }

  file(name: string) {
    return path.join(this.directory, name);
  }

  read(name: string) {
    return readFileSync(this.file(name), "utf8");
  }

  edit(name: string, before: string, after: string) {
    expect(this.read(name)).toContain(before);
    return this.write({ [name]: this.read(name).replace(before, () => after) });
  }

  /** Runs a shell command that must succeed, and gives its standard output. */
  async run(command: string) {
    const { status, stdout, output } = await this.start(command).finished;
    if (status !== 0) throw new Error(`\`${command}\` exited with ${status}:\n${output}`);
    return stdout;
  }

  /** Runs a shell command that must fail, and gives all that it printed. */
  async fail(command: string) {
    const { status, output } = await this.start(command).finished;
    if (status === 0) throw new Error(`\`${command}\` should have failed:\n${output}`);
    return output;
  }

  /** Starts a server for the rest of the test, and gives its address. The command takes the port last. */
  async serve(command: string) {
    const port = await freePort();
    const server = this.start(`${command} ${port}`, true);
    onTestFinished(async ({ task }) => {
      if (server.child.exitCode === null) process.kill(-server.child.pid!, "SIGKILL");
      const { output } = await server.finished;
      if (task.result?.state === "fail") console.error(output);
    });
    const url = `http://127.0.0.1:${port}`;
    await expect.poll(() => fetch(url).then((response) => response.status)).toBeTypeOf("number");
    return url;
  }

  private start(command: string, detached = false) {
    // What Vitest and npm set for this run would change how the hosts behave.
    const inherited = Object.entries(process.env).filter(
      ([name]) => !/^(VITEST|NODE_ENV|TEST$|MODE$|npm_)/.test(name),
    );
    const env = {
      ...Object.fromEntries(inherited),
      PATH: this.path,
      ASTRO_TELEMETRY_DISABLED: "1",
      DENO_NO_UPDATE_CHECK: "1",
      DO_NOT_TRACK: "1",
      NEXT_TELEMETRY_DISABLED: "1",
      NODE_OPTIONS: `--require ${JSON.stringify(path.join(import.meta.dirname, "offline.cjs"))}`,
    };
    const child = spawn(command, {
      cwd: this.directory,
      env,
      shell: true,
      detached,
      stdio: ["ignore", "pipe", "pipe"],
    });
    let stdout = "";
    let output = "";
    child.stdout.setEncoding("utf8").on("data", (text) => ((stdout += text), (output += text)));
    child.stderr.setEncoding("utf8").on("data", (text) => (output += text));
    const finished = once(child, "close").then(([status]) => ({
      status,
      stdout,
      output: stripVTControlCharacters(output),
    }));
    return { child, finished };
  }
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}
