import { expect, test } from "vitest";
import { fuzzDecoder } from "./decoder/check.ts";
import { checkWireOptions } from "./wire/check.ts";

test.each([[[]], [["--disallow-code-generation-from-strings"]]])(
  "no data hurts a decoder that has little heap and stack, under the flags %j",
  (flags) => {
    const { read, refused, isCompiled } = fuzzDecoder(1 + flags.length, 1500, flags);
    expect(Math.min(read, refused)).toBeGreaterThan(300);
    expect(isCompiled).toBe(flags.length === 0);
  },
);

// The host tests run this with Ajv.
test("a codec with any options reads what it writes, and so does compiled", () => {
  expect(Math.min(...Object.values(checkWireOptions(1, 60)))).toBeGreaterThan(150);
});
