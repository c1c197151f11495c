import * as helpers from "classy.macro/helpers/1";
import * as prelude from "classy.macro/prelude";
import * as reflect from "classy.macro/reflect";
import { checkLaws, LawError } from "../../../../src/tools/testing/laws/check-laws.ts";

const modules = new Map<string, object>([
  ["classy.macro/helpers/1", helpers],
  ["classy.macro/prelude", prelude],
  ["classy.macro/reflect", reflect],
  ["classy.macro/testing", { checkLaws, LawError }],
]);

/** The program's `require`. */
export function load(specifier: string): object {
  const found = modules.get(specifier);
  if (!found) {
    throw new Error(
      `Cannot import "${specifier}". The playground has classy.macro, and its prelude, reflect and testing.`,
    );
  }
  // An import has become a read of a property, so a misspelt one would just be undefined.
  return new Proxy(found, {
    get(module, name) {
      if (name in module || typeof name === "symbol" || name === "__esModule")
        return Reflect.get(module, name);
      throw new SyntaxError(`${specifier} has no export named ${name}.`);
    },
  });
}
