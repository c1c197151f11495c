import type { JsonSchema } from "../json/standard.ts";
import { ROUNDS } from "./inspect.ts";

/** The named parts of one JSON Schema, through which a type may refer to itself. */
export class Definitions {
  private readonly bodies = new Map<string, JsonSchema>();
  private readonly names = new Map<unknown, string>();
  /** The names that were asked for more than once. */
  private readonly shared = new Set<string>();
  private readonly open: string[] = [];
  private readonly keyword: string;

  constructor(keyword: string) {
    this.keyword = keyword;
  }

  /** A reference to the definition of `key`. `make` is asked for that once, and is told where it will be. */
  refer(key: unknown, title: string, make: (pointer: string) => JsonSchema): JsonSchema {
    const known = this.names.get(key);
    if (known !== undefined) {
      this.shared.add(known);
      return { $ref: this.pointerTo(known) };
    }
    if (this.open.filter((each) => each === title).length > ROUNDS) {
      throw new TypeError(`codec: ${title} has no JSON Schema, since its type arguments grow as it recurs`);
    }
    const base = title.replace(/[^\w.-]+/g, "_");
    let name = base;
    for (let count = 2; this.bodies.has(name); count++) name = `${base}_${count}`;
    this.names.set(key, name);
    this.bodies.set(name, { pending: true });
    this.open.push(title);
    const body = make(this.pointerTo(name));
    this.open.pop();
    // Each field that mentions an interface has a copy of its own.
    if (
      name !== base &&
      !this.shared.has(name) &&
      JSON.stringify(body) === JSON.stringify(this.bodies.get(base))
    ) {
      this.bodies.delete(name);
      this.names.set(key, base);
      return this.refer(key, title, make);
    }
    this.bodies.set(name, body);
    return { $ref: this.pointerTo(name) };
  }

  /** For a type with no name, which needs a definition only if it contains itself. */
  inline(key: unknown, title: string, make: () => JsonSchema): JsonSchema {
    const reference = this.refer(key, title, make);
    const name = this.names.get(key)!;
    if (this.shared.has(name)) return reference;
    const body = this.bodies.get(name)!;
    this.bodies.delete(name);
    this.names.delete(key);
    return body;
  }

  /** Many readers want to see `type: "object"` at the top, so a root that is a reference is spelt out. */
  document(root: JsonSchema): JsonSchema {
    const name = Array.from(this.bodies.keys()).find((each) => this.pointerTo(each) === root.$ref);
    const top = name === undefined ? root : this.bodies.get(name)!;
    if (name !== undefined && !this.shared.has(name)) this.bodies.delete(name);
    return this.bodies.size > 0
      ? { ...top, [this.keyword]: Object.fromEntries(Array.from(this.bodies)) }
      : top;
  }

  private pointerTo(name: string): string {
    return `#/${this.keyword}/${name}`;
  }
}
