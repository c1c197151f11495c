// Loads one bundle and decodes one value of each of its classes, in a process of its own, and prints the time.
import { deepStrictEqual } from "node:assert";
import { readFileSync } from "node:fs";
import { runInThisContext } from "node:vm";

const bundle = readFileSync(process.argv[2], "utf8");
const data = JSON.parse(readFileSync("data.json", "utf8"));
const values = [];
globalThis.use = (decode) => values.push(decode(data[values.length]));

const start = performance.now();
runInThisContext(`(() => { "use strict"; ${bundle}\n})()`);
const milliseconds = performance.now() - start;

for (const value of values) delete value.__struct__;
deepStrictEqual(values, data);
console.log(milliseconds);
