import assert from "node:assert/strict";
import { Ajv } from "ajv";
import formats from "ajv-formats";
import { Ajv2020 } from "ajv/dist/2020.js";
import { order, orders } from "./model.js";

const written = orders.encode(order) as object;
const nested = (part: object) => ({
  ...written,
  content: { type: "Bundle", parts: [{ type: "Bundle", parts: [part] }] },
});
const samples: [data: object, isValid: boolean][] = [
  [written, true],
  [{ ...written, type: undefined, due: undefined, placed: "2030-01-31" }, true],
  [nested({ type: "Product", code: "tea" }), true],
  [nested({ type: "Item" }), false],
  [nested({ sku: "tea" }), false],
  [nested({ type: "Part" }), false],
  [nested({ type: "Item", sku: "tea", cost: "1" }), false],
  [nested({ type: "Item", sku: "tea", colour: "red" }), false],
  [{ ...written, type: "Item" }, false],
  [{ ...written, buyer: "ada" }, false],
  [{ ...written, placed: "2030-02-30" }, false],
  [{ ...written, due: "later" }, false],
  ...["2032-02-29 10:00z", "20320229T1000+01", "2030-01-01T24:00:00Z", "2016-12-31T23:59:60Z"].map(
    (placed): [object, boolean] => [{ ...written, placed }, true],
  ),
  ...["2100-02-29", "20320229", "2030-01-01T10:00", "2030-01-01T10:59:60Z"].map(
    (placed): [object, boolean] => [{ ...written, placed }, false],
  ),
];

const { jsonSchema, validate } = orders["~standard"];
for (const [target, ajv] of [
  ["draft-07", new Ajv({ strict: true })],
  ["draft-2020-12", new Ajv2020({ strict: true })],
] as const) {
  formats.default(ajv);
  const isInput = ajv.compile(jsonSchema.input({ target }));
  for (const [sample, isValid] of samples) {
    const data: unknown = JSON.parse(JSON.stringify(sample));
    assert.deepEqual([isInput(data), !validate(data).issues], [isValid, isValid], JSON.stringify(data));
  }
  const isOutput = ajv.compile(jsonSchema.output({ target }));
  assert.deepEqual([isOutput(written), isOutput(samples[1]![0])], [true, false]);
}
