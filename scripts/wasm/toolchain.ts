import { execFileSync, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";

export const target = "wasm32-wasip1";

/** How to run a cargo that can build for Wasm. */
export interface Toolchain {
  cargo: string;
  cargoArguments: string[];
  rustFlags: string[];
  environment: Record<string, string>;
  /** Where the standard library's sources are, to keep that path out of the binary. */
  sysroot: string;
}

const debianPackages = ["rustc-web", "cargo-web", "rust-web-src", "lld-22", "wasi-libc"];

/** The user's own Rust if it has the Wasm target, else Debian's, else their own with the target added. */
export function findToolchain(): Toolchain {
  const toolchain = ownToolchain() ?? debianToolchain() ?? ownToolchainWithTargetAdded();
  if (toolchain) return toolchain;
  throw new Error(
    `No Rust toolchain for ${target} was found, and none could be installed.\n` +
      `Install Rust from https://rustup.rs and run \`rustup target add ${target}\`, ` +
      `or on Debian run \`apt-get install ${debianPackages.join(" ")}\` as root.`,
  );
}

function ownToolchain(): Toolchain | undefined {
  const sysroot = outputOf("rustc", ["--print", "sysroot"]);
  if (!sysroot || !existsSync(join(sysroot, "lib/rustlib", target))) return undefined;
  return { cargo: "cargo", cargoArguments: [], rustFlags: [], environment: {}, sysroot };
}

function ownToolchainWithTargetAdded(): Toolchain | undefined {
  spawnSync("rustup", ["target", "add", target], { stdio: "inherit" });
  return ownToolchain();
}

/** Debian ships no standard library for the target with this compiler, so cargo builds it from source. */
function debianToolchain(): Toolchain | undefined {
  if (!debianPackages.every(isInstalled)) {
    if (process.getuid?.() !== 0 || !outputOf("apt-get", ["--version"])) return undefined;
    const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
    execFileSync("apt-get", ["update"], { stdio: "inherit", env });
    const install = ["install", "--yes", "--no-install-recommends", ...debianPackages];
    if (spawnSync("apt-get", install, { stdio: "inherit", env }).status !== 0) return undefined;
  }
  return {
    cargo: "/usr/bin/cargo",
    cargoArguments: ["-Zbuild-std=std,panic_abort"],
    rustFlags: ["-Clinker=wasm-ld-22", "-Clink-self-contained=no", "-L/usr/lib/wasm32-wasi"],
    environment: { RUSTC: "/usr/bin/rustc", RUSTC_BOOTSTRAP: "1" },
    sysroot: "/usr",
  };
}

function isInstalled(debianPackage: string): boolean {
  return (
    outputOf("dpkg-query", ["--show", "--showformat=${db:Status-Status}", debianPackage]) === "installed"
  );
}

function outputOf(command: string, commandArguments: string[]): string | undefined {
  const result = spawnSync(command, commandArguments, { encoding: "utf8" });
  return result.status === 0 ? result.stdout.trim() : undefined;
}
