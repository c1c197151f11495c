import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { hashSources, recordedSourceHash } from "../../scripts/wasm/source-hash.ts";
import { ROOT } from "../support/engines.ts";

const wasm = readFileSync(join(ROOT, "swc-plugin/classy.wasm"));

test("classy.wasm was built from today's sources (npm run build:wasm)", () => {
  expect(recordedSourceHash(wasm)).toBe(hashSources(ROOT));
});

test("classy.wasm names no folder of the machine that built it", () => {
  expect(wasm.toString("latin1")).not.toMatch(/\/(home|root|Users|usr)\/|\.cargo/);
  expect(wasm.includes(`${homedir()}/`)).toBe(false);
});
