import type { JsonSchema } from "../json/standard.ts";

/** The named parts of one JSON Schema, through which a type may refer to itself. */
export class Definitions {
  private readonly bodies = new Map<string, JsonSchema>();
  private readonly names = new Map<unknown, string>();
  private readonly open: string[] = [];
  private readonly keyword: string;

  constructor(keyword: string) {
    this.keyword = keyword;
  }

  /** A reference to the definition of `key`, which `make` is asked for once. It gets that reference's path. */
  refer(key: unknown, title: string, make: (pointer: string) => JsonSchema): JsonSchema {
    if (!this.names.has(key)) {
      if (this.open.filter((each) => each === title).length > 8) {
        throw new TypeError(`codec: ${title} has no JSON Schema, since its type arguments grow as it recurs`);
      }
      const base = title.replace(/[^\w.-]+/g, "_");
      let name = base;
      for (let count = 2; this.bodies.has(name); count++) name = `${base}_${count}`;
      this.names.set(key, name);
      this.bodies.set(name, {});
      this.open.push(title);
      const body = make(this.pointerTo(name));
      this.open.pop();
      this.bodies.set(name, body);
      // Each field that mentions an interface has a copy of its own.
      if (name !== base && JSON.stringify(body) === JSON.stringify(this.bodies.get(base)) && !this.isUsed(name)) {
        this.bodies.delete(name);
        this.names.set(key, base);
      }
    }
    return { $ref: this.pointerTo(this.names.get(key)!) };
  }

  /** Many readers want to see `type: "object"` at the top, so a root that is a reference is spelt out. */
  document(root: JsonSchema): JsonSchema {
    const name = Array.from(this.bodies.keys()).find((each) => this.pointerTo(each) === root.$ref);
    const top = name === undefined ? root : this.bodies.get(name)!;
    if (name !== undefined && !this.isUsed(name)) this.bodies.delete(name);
    return this.bodies.size > 0 ? { ...top, [this.keyword]: Object.fromEntries(Array.from(this.bodies)) } : top;
  }

  private isUsed(name: string): boolean {
    const text = JSON.stringify(Array.from(this.bodies.values()));
    return ['"', "/"].some((end) => text.includes(`"${this.pointerTo(name)}${end}`));
  }

  private pointerTo(name: string): string {
    return `#/${this.keyword}/${name}`;
  }
}
