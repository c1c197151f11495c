import { describe, expect, test } from "vitest";
import { transform } from "../../src/tools/transform.ts";
import { compile, ENGINES } from "../support/engines.ts";
import { runProgram } from "../support/programs.ts";

const SOURCE = `import { defclass } from "classy.macro";

const Animal = defclass\`
  face = "😀é"; born = [new Error("default")];
  sound(this, volume: number) {
    const text = \\\`\\\${volume} é😀\\\` as string; throw new Error("method");
  }
  speak(this) { return /* 😀 */ this.sound(1) }
  hole(this) { throw \${new Error("hole")} }
\`;

const frames = (error) => error.stack.match(/main\\.ts:\\d+:\\d+/g);
const caught = (action) => { try { action() } catch (error) { return frames(error) } };
const [method, ...callers] = caught(() => Animal.speak(Animal.new()));
console.log(method, callers.find((place) => place.startsWith("main.ts:8:")), frames(Animal.new().born[0])[0], caught(() => Animal.hole())[0]);
`;

function placeOf(text: string): string {
  const before = SOURCE.slice(0, SOURCE.indexOf(text)).split("\n");
  return `main.ts:${before.length}:${before.at(-1)!.length + 1}`;
}

const EXPECTED = ['new Error("method")', "this.sound(1)", 'new Error("default")', 'new Error("hole")'].map(
  placeOf,
);

describe.each([
  ["LF", SOURCE],
  ["CRLF and a byte-order mark", `\uFEFF${SOURCE.replaceAll("\n", "\r\n")}`],
])("a stack trace points into the template, with %s", (_, source) => {
  async function expectPlaces(code: string) {
    expect((await runProgram({ "main.js": code })).trim().split(" ")).toEqual(EXPECTED);
  }

  test.each(ENGINES)("from %s", (engine) => expectPlaces(compile(engine, source, { sourceMaps: true })));

  test("from the text transform", () => {
    const { code, map } = transform(source, { filename: "main.ts" })!;
    const inline = Buffer.from(JSON.stringify(map)).toString("base64");
    return expectPlaces(`${code}//# sourceMappingURL=data:application/json;base64,${inline}`);
  });
});
