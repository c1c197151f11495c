import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ENGINES } from "../support/engines.ts";
import { compileProgram, runProgram } from "../support/programs.ts";

const read = (name: string) => readFileSync(join(import.meta.dirname, "format-1-json", name), "utf8");

const MAIN = `
  import assert from "node:assert/strict";
  import { codec } from "classy.macro/prelude";
  import { booking, bookings } from "./classes.js";

  const stored = ${read("data.json")};
  assert.deepEqual(bookings.decode(stored), booking);
  assert.deepEqual(codec(bookings).decode(stored), booking);
  assert.deepEqual(bookings.decode(JSON.parse(JSON.stringify(bookings.encode(booking)))), booking);
  assert.throws(() => bookings.decode({ ...stored, stays: [{ ...stored.stays[0], from: 1 }] }), /stays\\[0\\].from/);
  console.log("same");`;

test.each(ENGINES)("what the first release encoded decodes to the same values, with %s", async (engine) => {
  const program = compileProgram(engine, { "classes.ts": read("classes.ts"), "main.ts": MAIN });
  expect(await runProgram(program)).toBe("same\n");
});

test("it does with frozen values too", async () => {
  const files = {
    "classes.ts": read("classes.ts"),
    "main.ts": `${MAIN} console.log(Object.isFrozen(bookings.decode(stored).guest.who));`,
  };
  expect(await runProgram(compileProgram(ENGINES, files, { options: { freeze: true } }))).toBe(
    "same\ntrue\n",
  );
});
