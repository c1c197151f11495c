import { type Declared, madeBy, type World } from "./model.ts";
import { expressionOf, textOf } from "./types.ts";

/** The type class, its instances, and a class that derives it from a field with no annotation. */
export function printWorld(name: string, { instances, hasChain }: World): string[] {
  const link = (proof: string, label: string) =>
    `\`for A; where A: ${proof}; ${methods(label)} make() { return null! }\``;
  return [
    `const ${name} = deftypeclass\`lawless;
      abstract one(a: T): string;
      abstract two(a: T, b: T): string;
      abstract many(items: T[]): string;
      abstract make(): T;
      @derive union() { return { two: () => "split", many: () => "split" } }
      @derive product({ fields: [field] }) {
        return { one: (a: T) => field!.instance.one(a.count), two: () => "", many: () => "", make: () => null };
      }\`;`,
    ...instances.map((declared) => `definst(${name})\`${printInstance(name, declared)}\`;`),
    ...(hasChain
      ? [`definst(${name})${link("NotNullable", "not nullable")}.else${link("Nullable", "nullable")};`]
      : []),
    `const ${name}Record = defclass\`deriving ${name}; count = 10;\`;`,
  ].flatMap((text) => text.split("\n"));
}

function methods(label: string, parts: string[] = []): string {
  const trace = (value: string) => `['${label}', ${parts.join(", ").replaceAll("VALUE", value)}].join(" ")`;
  // Each value is visited, so that a prerequisite that was taken on trust is missed.
  const visit = (values: string) =>
    `for (const each of ${values}) void [each, ${trace("each")}]; return '${label}';`;
  return `one(a) { return ${trace("a")} } two(a, b) { ${visit("[a, b]")} } many(items) { ${visit("items")} }`;
}

function printInstance(name: string, declared: Declared): string {
  const { label, heads, hasPrerequisites } = declared;
  const { kind } = heads[0];
  const parts =
    kind === "tuple"
      ? ["A.one(VALUE[0])", "B.one(VALUE[1])"]
      : [kind === "box" ? "A.one(VALUE.value)" : "...VALUE.map((item) => A.one(item))"];
  const where = hasPrerequisites ? `where A: ${name}${kind === "tuple" ? `, B: ${name}` : ""};` : "";
  const made = madeBy(declared);
  const make = `make() { return ${made ? expressionOf(made) : "null"} as never }`;
  return `for ${heads.map(textOf).join(" | ")}; ${where} ${methods(label, hasPrerequisites ? parts : [])} ${make}`;
}
