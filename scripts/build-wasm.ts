/** Builds swc-plugin/classy.wasm. With `--out FILE` it writes there, and leaves the committed binary alone. */
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { writeWhole } from "../src/tools/write-whole.ts";
import { root } from "./build/output.ts";
import { hashSources, withSourceHash } from "./wasm/source-hash.ts";
import { findToolchain, target } from "./wasm/toolchain.ts";

const workspace = join(root, "swc-plugin");

function compile(): string {
  const toolchain = findToolchain();
  // Apart from the native build's folder, so that neither waits for or invalidates the other.
  const targetDirectory = join(workspace, "target/wasm");
  const rustFlags = [
    "--cfg=swc_ast_unknown",
    `--remap-path-prefix=${toolchain.sysroot}=rust`,
    `--remap-path-prefix=${process.env.CARGO_HOME ?? join(homedir(), ".cargo")}=cargo`,
    `--remap-path-prefix=${root}=classy.macro`,
    ...toolchain.rustFlags,
  ];
  const build = ["build", "--locked", "--package=classy-swc-plugin", "--release", `--target=${target}`];
  execFileSync(toolchain.cargo, [...build, `--target-dir=${targetDirectory}`, ...toolchain.cargoArguments], {
    cwd: workspace,
    stdio: "inherit",
    env: { ...process.env, ...toolchain.environment, CARGO_ENCODED_RUSTFLAGS: rustFlags.join("\x1f") },
  });
  return join(targetDirectory, target, "release", "classy_swc_plugin.wasm");
}

function optimise(compiled: string): string {
  const optimised = `${compiled}.optimised`;
  const wasmOpt = createRequire(import.meta.url).resolve("binaryen/bin/wasm-opt");
  // What rustc uses for this target; stripping removed the section that would have said so.
  const features = ["bulk-memory", "multivalue", "nontrapping-float-to-int", "reference-types", "sign-ext"];
  // Packing would cut the data into a thousand segments, each copied on its own for every file.
  const flags = ["-Os", "--skip-pass=memory-packing", ...features.map((feature) => `--enable-${feature}`)];
  execFileSync(process.execPath, [wasmOpt, ...flags, compiled, "-o", optimised], { stdio: "inherit" });
  return optimised;
}

const { values } = parseArgs({ options: { out: { type: "string" } } });
const output = resolve(values.out ?? join(workspace, "classy.wasm"));
const sourceHash = hashSources(root);
const wasm = withSourceHash(readFileSync(optimise(compile())), sourceHash);
writeWhole(output, wasm);
console.log(`${output}: ${(wasm.length / 1e6).toFixed(2)} MB`);
