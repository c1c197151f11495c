import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, sep } from "node:path";

/** All that goes into the binary, relative to the checkout. */
const inputs = [
  "swc-plugin/Cargo.toml",
  "swc-plugin/Cargo.lock",
  "swc-plugin/core/Cargo.toml",
  "swc-plugin/core/build.rs",
  "swc-plugin/core/src",
  "swc-plugin/adapter/Cargo.toml",
  "swc-plugin/adapter/build.rs",
  "swc-plugin/adapter/src",
  "src/generated/helpers.json",
  "src/generated/messages.json",
];

const sectionName = "classy.sources.sha256:";
const hashLength = 64;

/** A hash of contents, since git keeps no modification times. Line endings do not count. */
export function hashSources(root: string): string {
  const hash = createHash("sha256");
  for (const file of inputs.flatMap((input) => filesUnder(root, input))) {
    hash.update(`${file}\0${readFileSync(join(root, file), "utf8").replaceAll("\r\n", "\n")}\0`);
  }
  return hash.digest("hex");
}

function filesUnder(root: string, input: string): string[] {
  if (!statSync(join(root, input)).isDirectory()) return [input];
  return readdirSync(join(root, input), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".rs"))
    .map((file) => `${input}/${file.replaceAll(sep, "/")}`)
    .sort();
}

/** Appends the hash as a custom section, so that it cannot be parted from the binary it describes. */
export function withSourceHash(wasm: Buffer, hash: string): Buffer {
  // Section id 0, then two lengths that are below 128 and so take one byte each.
  const header = Buffer.from([0, 1 + sectionName.length + hashLength, sectionName.length]);
  return Buffer.concat([wasm, header, Buffer.from(sectionName + hash)]);
}

export function recordedSourceHash(wasm: Buffer): string | undefined {
  const tail = wasm.subarray(-(sectionName.length + hashLength)).toString("latin1");
  return tail.startsWith(sectionName) ? tail.slice(sectionName.length) : undefined;
}
