import { defclass } from "classy.macro";

/** Anything that lives and moves. */
export const Animal = defclass("Animal")`
  /** How many it stands on. */
  legs = 4;
  tricks: string[] = [];
  mood: "calm" | "wild" = "calm";
  owner?: string;
  onCall = (name: string) => name.length;

  /** What it says. */
  sound(this) { return "..." }
  describe(this) { return \`\${this.sound()} on \${this.legs} legs\` }
  learn(this, trick: string): this { return { ...this, tricks: [...this.tricks, trick] } }
  enrage(this) { return { ...this, mood: "wild" } }
  itself(this) { return this }
  kingdom() { return "Animalia" }
`;

export const Shape = defclass("geometry/Shape")`
  abstract area(this): number;
  abstract grow(this, by: number): this;
`;
